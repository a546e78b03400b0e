package dev.lacuna.internal.formats.maude.syntax;

import java.util.Set;

/** The words that give a file its outline. */
public final class Keywords {
    public static final Set<String> OPENING = words("fmod mod smod omod fth th sth oth view");
    public static final Set<String> CLOSING = words("endfm endm endsm endom endfth endth endsth endoth endv jbo");
    public static final Set<String> IMPORTS =
            words("pr protecting ex extending inc including us using gb generated-by");
    public static final Set<String> EQUATIONS = words("eq ceq cq mb cmb");
    public static final Set<String> SKIPPED = words("rl crl sd csd strat strats");
    public static final Set<String> DECLARATIONS =
            words("sort sorts subsort subsorts op ops var vars msg msgs class subclass subclasses attr attrs");
    public static final Set<String> LOADS = words("load sload in");
    public static final Set<String> STATEMENT_ATTRIBUTES =
            words("owise otherwise nonexec label metadata variant print narrowing dnt");

    static final Set<String> LINE_COMMANDS = words("cd pwd ls ll pushd popd");
    static final Set<String> STOPS = words("eof quit q");
    static final Set<String> COMMANDS = words("""
            red reduce cred creduce sred sreduce rew rewrite frew frewrite erew erewrite srew srewrite dsrew dsrewrite
            search smt-search narrow xg-narrow vu-narrow fvu-narrow match xmatch unify irred irredundant variant filtered
            get check test parse norm normalize loop cont continue select deselect show set do trace break print debug
            resume abort step where dump {
            """);

    private Keywords() {}

    public static boolean startsStatement(String word) {
        return IMPORTS.contains(word) || DECLARATIONS.contains(word) || hasTerms(word);
    }

    /** Whether a period before the word may be the end of a statement or command, and not an operator. */
    static boolean followsStatement(String word) {
        return startsStatement(word)
                || COMMANDS.contains(word)
                || OPENING.contains(word)
                || CLOSING.contains(word)
                || word.equals(")");
    }

    static boolean hasTerms(String word) {
        return EQUATIONS.contains(word) || SKIPPED.contains(word);
    }

    public static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+"));
    }
}
