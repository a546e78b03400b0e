package dev.lacuna.internal.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.file.ForeignFile;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReasonsTest {
    private static final String NATURALS = """
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              var x, y : Nat
              op plus : Nat, Nat -> Nat
              rule plus(0, y) -> y
              rule plus(s(x), y) -> s(plus(x, y))
              prove plus(x, 0) = x
              solve s(x) = 0
            end
            """;

    @TempDir
    Path folder = Path.of("");

    private static Hover hover(String text, String place) {
        return Hovers.at(Caret.in(text).check(), text.indexOf(place), path -> Optional.empty())
                .orElseThrow();
    }

    private String foreign(String name, String text, String place) {
        return ForeignFile.read(Format.of(name).orElseThrow(), folder.resolve(name), text, Caret.budget())
                .check(Caret.budget())
                .hover(text.indexOf(place), path -> Optional.empty())
                .orElseThrow()
                .text();
    }

    @Test
    void anOperationSaysWhyItIsCoveredAndWhyItTerminates() {
        assertEquals("""
                op plus : Nat, Nat -> Nat

                Covered: yes, since no call escapes the rules in either case
                Convertible: yes, since it terminates, and all that it calls is covered
                Terminates: the first argument shrinks""", hover(NATURALS, "plus").text());
    }

    @Test
    void aSpecGivesItsReasonsWithNamesAsCode() {
        Hover hover = hover(NATURALS, "Naturals");
        assertEquals("""
                spec Naturals

                Complete: yes, since every operation is convertible
                Terminating: yes, since in plus the first argument shrinks
                Confluent: yes, since no two rules compete for a call""", hover.text());
        assertTrue(hover.lines().get(3).runs().contains(new Hover.Run("plus", Hover.Style.CODE)));
    }

    @Test
    void aQueryGivesTheReasonOfItsTheorem() {
        assertEquals("Theorem: yes, by induction", hover(NATURALS, "prove").text());
        assertEquals(
                "Has a solution: no, since supposing otherwise leads to a contradiction\nSolved form: false",
                hover(NATURALS, "solve").text());
    }

    @Test
    void whatIsTrustedIsNamedOnce() {
        String text = """
                spec Signs import Real
                  op f : Real -> Real
                  var x : Real
                  rule f(x) -> 0 if x^3 - x > 0
                  rule f(x) -> 1 if x <= -1 \\/ (0 <= x /\\ x <= 1)
                end
                """;
        assertEquals("""
                op f : Real -> Real

                Covered: yes (trusted), by quantifier elimination over numbers
                Convertible: yes (trusted), since it terminates, and all that it calls is covered
                Terminates: no call leads to another of its kind""", hover(text, "f :").text());
        String spec = hover(text, "Signs").text();
        assertTrue(spec.contains("Complete: yes (trusted), since every operation is convertible\n"), spec);
        assertTrue(spec.endsWith("\n\nTrusted: quantifier elimination over numbers"), spec);
    }

    @Test
    void otherFormatsHaveTheSameReasons() {
        Map.of(
                        "a.maude",
                        "fmod A is sort N . op z : -> N [ctor] . op s : N -> N [ctor] . op g : N -> N ."
                                + " var X : N . eq g(z) = z . eq g(s(X)) = g(X) . endfm",
                        "a.rec",
                        "REC-SPEC A\nSORTS\n N\nCONS\n z : -> N\n s : N -> N\nOPNS\n g : N -> N\nVARS\n X : N\n"
                                + "RULES\n g(z) -> z\n g(s(X)) -> g(X)\nEND-SPEC\n",
                        "a.ari",
                        "(format TRS) (fun z 0) (fun s 1) (fun g 1) (rule (g z) z) (rule (g (s x)) (g x))",
                        "a.trs",
                        "(VAR x) (RULES g(z) -> z g(s(x)) -> g(x))")
                .forEach((name, text) -> {
                    String hover = foreign(name, text, "g");
                    assertTrue(hover.contains("\nCovered: yes, since no call escapes"), hover);
                    assertTrue(hover.endsWith("\nTerminates: the argument shrinks"), hover);
                });
    }

    @Test
    void aNameWithParenthesesOrMarkupStaysAName() {
        String hover = foreign(
                "a.ari",
                "(format TRS) (fun z 0) (fun s 1) (fun |(<b>*)| 1) (rule (|(<b>*)| (s x)) (|(<b>*)| x))",
                "TRS");
        assertTrue(hover.contains("Terminating: yes, since in (<b>*) the argument shrinks"), hover);
    }
}
