package dev.lacuna.internal.language;

import java.util.List;
import java.util.Optional;

/** The specs that any project can import. They are parsed on first use, and shared. */
final class Library {
    private static final String BOOL = """
            // The truth values.
            spec Bool
              // The truth values.
              sort Bool
              ctor true, false : Bool
              // Negation.
              op not : Bool -> Bool
              // Conjunction.
              op && : Bool, Bool -> Bool
              // Disjunction.
              op || : Bool, Bool -> Bool
              var b : Bool

              rule not(true) -> false
              rule not(false) -> true
              rule true && b -> b
              rule false && _ -> false
              rule true || _ -> true
              rule false || b -> b
            end
            """;

    private static final String INT = """
            // The integers, of any size.
            spec Int
              import Bool
              // The integers, written `3` or `-2`.
              sort Int
              op - : Int -> Int
              op +, -, *, ^ : Int, Int -> Int
              // Division by a constant, and its remainder, which is never negative.
              op /, % : Int, Int -> Int
              op <, <=, >, >= : Int, Int -> Bool
            end
            """;

    private static final String REAL = """
            // The real numbers, with exact arithmetic.
            spec Real
              import Bool
              // The real numbers, written `3`, `0.25`, `1/3` or `root(x^2 - 2, 2)`.
              sort Real
              op - : Real -> Real
              op +, -, *, ^ : Real, Real -> Real
              // Division by a constant.
              op / : Real, Real -> Real
              op <, <=, >, >= : Real, Real -> Bool
            end
            """;

    static final List<SourceUnit> UNITS = List.of(
            new SourceUnit("<library>/Bool.lac", BOOL, false),
            new SourceUnit("<library>/Int.lac", INT, true),
            new SourceUnit("<library>/Real.lac", REAL, true));

    private Library() {}

    static Optional<SourceUnit> declaring(String spec) {
        return UNITS.stream().filter(unit -> unit.specNames().contains(spec)).findFirst();
    }

    static Optional<SourceUnit> at(String path) {
        return UNITS.stream().filter(unit -> unit.path().equals(path)).findFirst();
    }
}
