package dev.lacuna.internal.core.print;

import dev.lacuna.internal.model.Symbol;
import java.util.List;
import java.util.Set;

/** The spelling of one file format, so that a witness can be pasted into the file that it is about. */
public enum Notation {
    LACUNA(" != ", " /\\ "),
    /** The Rewrite Engines Competition's: no operators and no quoting. */
    REC(" <> ", " and-if ");

    private static final Set<String> RESERVED = Set.of(
            "spec",
            "end",
            "subsort",
            "ctor",
            "op",
            "var",
            "rule",
            "import",
            "extend",
            "otherwise",
            "forall",
            "exists",
            "_");
    private static final Set<String> RESERVED_UNLESS_A_SYMBOL =
            Set.of("sort", "if", "check", "solve", "eval", "prove", "valid", "reducible");

    private final String differs;
    private final String and;

    Notation(String differs, String and) {
        this.differs = differs;
        this.and = and;
    }

    String differs() {
        return differs;
    }

    String and() {
        return and;
    }

    Fixity fixity(Symbol symbol) {
        return this == LACUNA ? Fixity.of(symbol.name(), symbol.arity()) : Fixity.APPLICATION;
    }

    /** A symbol applied to texts that need no parentheses. */
    public String application(Symbol symbol, List<String> arguments) {
        return switch (fixity(symbol)) {
            case APPLICATION ->
                symbolName(symbol.name()) + (arguments.isEmpty() ? "" : "(" + String.join(", ", arguments) + ")");
            case NEGATION -> "-" + arguments.get(0);
            default -> String.join(" " + symbol.name() + " ", arguments);
        };
    }

    /** The name of a symbol that is not written as an operator, in backquotes if it needs them. */
    public String symbolName(String name) {
        boolean plain = !name.isEmpty() && !RESERVED.contains(name);
        for (int i = 0; plain && i < name.length(); i = name.offsetByCodePoints(i, 1)) {
            plain = isNamePart(name.codePointAt(i));
        }
        return plain || this != LACUNA ? name : "`" + name + "`";
    }

    /** The name of a sort, a variable or a spec, in backquotes if it needs them. */
    public String name(String name) {
        return this == LACUNA && RESERVED_UNLESS_A_SYMBOL.contains(name) ? "`" + name + "`" : symbolName(name);
    }

    /** Whether the character may stand in a name without backquotes. Many scripts need the combining marks. */
    public static boolean isNamePart(int character) {
        if (character < 0x80) {
            return (character >= 'a' && character <= 'z')
                    || (character >= 'A' && character <= 'Z')
                    || (character >= '0' && character <= '9')
                    || character == '_'
                    || character == '\'';
        }
        int type = Character.getType(character);
        return Character.isLetterOrDigit(character)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }
}
