package dev.lacuna.internal.language.text;

import java.util.List;

/** What a token is. The first spelling of a kind is its plain one. */
public enum TokenKind {
    SPEC("spec"),
    END("end"),
    IMPORT("import"),
    EXTEND("extend"),
    SORT("sort"),
    SUBSORT("subsort"),
    CTOR("ctor"),
    OP("op"),
    VAR("var"),
    RULE("rule"),
    CHECK("check"),
    SOLVE("solve"),
    EVAL("eval"),
    PROVE("prove"),
    VALID("valid"),
    REDUCIBLE("reducible"),
    IF("if"),
    OTHERWISE("otherwise"),
    FORALL("forall", "∀"),
    EXISTS("exists", "∃"),
    IFF("<=>", "⇔"),
    IMPLIES("=>", "⇒"),
    OR("\\/", "∨"),
    AND("/\\", "∧"),
    NOT("~", "¬"),
    EQUALS("="),
    DIFFERS("!=", "≠", "=\u0338"),
    ARROW("->", "→"),
    OPERATOR("||", "&&", "==", "<=", ">", ">=", "::", "++", "+", "*", "/", "%", "^"),
    MINUS("-"),
    LESS("<"),
    OPEN("("),
    CLOSE(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    COMMA(","),
    COLON(":"),
    DOT("."),
    HASH("#"),
    HOLE("?"),
    WILDCARD("_"),
    NAME,
    DECIMAL,
    /** A keyword that stands where a name was plainly meant. */
    RESERVED,
    INVALID,
    /** What lies before the first token and after the last. */
    NOTHING;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    TokenKind(String... spellings) {
        this.spellings = List.of(spellings);
    }

    public List<String> spellings() {
        return spellings;
    }

    public boolean isKeyword() {
        return compareTo(EXISTS) <= 0;
    }

    public boolean startsDeclaration() {
        return compareTo(IMPORT) >= 0 && compareTo(PROVE) <= 0;
    }

    public boolean startsQuery() {
        return compareTo(CHECK) >= 0 && compareTo(PROVE) <= 0;
    }

    public boolean isQuantifier() {
        return this == FORALL || this == EXISTS;
    }

    /** Whether it is an operator that a spec may declare. */
    public boolean isOperator() {
        return this == OPERATOR || this == MINUS || this == LESS;
    }

    /** Whether the keyword is a name where an operand may stand. */
    boolean isSoft() {
        return this == SORT || (compareTo(CHECK) >= 0 && compareTo(IF) <= 0);
    }

    /** Whether what follows it is a formula. */
    public boolean takesFormulas() {
        return this == IF || (compareTo(FORALL) >= 0 && compareTo(NOT) <= 0);
    }

    /** Whether a term can end with it. */
    public boolean endsOperand() {
        return this == NAME || this == DECIMAL || this == CLOSE || this == HOLE || this == WILDCARD || this == RESERVED;
    }
}
