package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code explain}. */
class ExplainTest extends InFolder {
    private static final String NATURALS = """
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              op + : Nat, Nat -> Nat
              op pred : Nat -> Nat
              var x, y : Nat
              rule 0 + y -> y
              rule s(x) + y -> s(x + y)
              rule pred(s(x)) -> x
              rule pred(x) -> x if x = s(x)
              prove x + 0 = x
            end
            """;

    @Test
    void anOperationsVerdictsCiteItsRules() throws IOException {
        Run run = Run.of("explain", write("n.lac", NATURALS), "+");
        assertEquals("""
                spec Naturals
                  op + : Nat, Nat -> Nat
                    covered: yes (checked): no call escapes the rules in either case
                      take any call `x + y` on values, and suppose that no rule rewrites it
                        if `x` is `0`: a rule rewrites `0 + y`  [line 8]
                        if `x` is `s(z)`: a rule rewrites `s(z) + y`  [line 9]
                    convertible: yes (checked): it terminates, and all that it calls is covered
                      `+` terminates: the first argument shrinks
                        `s(x) + y` calls `x + y`: it gets smaller  [line 9]
                      this uses that `+` is covered
                """, run.out());
        assertEquals(1, run.status());
    }

    @Test
    void aSpecHasItsOwnVerdictsItsWitnessesAndItsQueries() throws IOException {
        String out = Run.of("explain", write("n.lac", NATURALS), "Naturals").out();
        for (String expected : List.of(
                "complete: no, as `pred(0)` shows",
                "terminating: yes (checked): in `+` the first argument shrinks",
                "unreachable rule (checked)",
                "`x = s(x)` is impossible",
                "prove: yes (checked): by induction",
                "`0 + 0 = 0`: both sides rewrite to the same term")) {
            assertTrue(out.contains(expected), expected + " in " + out);
        }
    }

    @Test
    void aTrustedStepIsNamedWhereverItCounts() throws IOException {
        Run run = Run.of(
                "explain",
                write(
                        "r.lac",
                        "spec R import Real op f, g : Real -> Real var x : Real rule f(x) -> x if x^2 + 1 > x rule g(x) -> f(x) end"),
                "g");
        assertTrue(
                run.out().contains("covered: yes (checked)") && run.out().contains("convertible: yes (trusted)"),
                run.out());
        assertTrue(
                run.out().contains("trusted: that `f` is covered rests on quantifier elimination over numbers"),
                run.out());
        assertEquals(0, run.status());
    }

    @Test
    void anUnknownNameIsAnErrorInTheCall() throws IOException {
        Run run = Run.of("explain", write("n.lac", NATURALS), "minus");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("has no spec or operation minus"), run.err());
    }
}
