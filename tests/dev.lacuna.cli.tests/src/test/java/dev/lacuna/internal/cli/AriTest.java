package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ARI files. */
class AriTest extends InFolder {
    private static final String HALF = """
            ; @author nobody
            (format TRS)
            (fun |0| 0)
            (fun s 1)
            (fun nil 0)
            (fun half 1)
            (rule (half |0|) |0|) ; base
            (rule (half (s (s x))) (s (half x)))
            """;

    @Test
    void infersSortsAndConstructorsAndAnswersInItsOwnSyntax() throws IOException {
        Path file = write("half.ARI", HALF);
        assertEquals(
                List.of("6 incomplete: `half` is not completely defined: no rule rewrites (half (s |0|))"),
                Run.problems(file));
        assertEquals("no yes yes", Verdicts.of(file).whole());
    }

    @Test
    void fixWritesAConstantThatReadsBackAsAHole() throws IOException {
        String fixed = HALF.replace("(fun half 1)\n", "(fun half 1)\n(fun ? 0)\n") + "(rule (half (s |0|)) ?)\n";
        assertEquals(new Run(0, fixed, ""), Run.of("fix", write("half.ari", HALF)));
        Path again = write("fixed.ari", fixed);
        assertEquals(List.of("half yes"), Verdicts.of(again).covered());
        assertTrue(Run.problems(again).contains("10 hole: this right side is still to be written"));
    }

    @Test
    void declaredSortsCountWhereNoRuleUsesAConstructor() throws IOException {
        Path file = write("list.ari", """
                (format MSTRS)
                (sort E) (sort L)
                (fun nil L) (fun cons (-> E L L)) (fun tail (-> L L))
                (rule (tail (cons x y)) y)
                """);
        assertEquals(List.of("tail no (tail nil)"), Verdicts.of(file).covered());
        assertTrue(
                Run.of("fix", file).out().endsWith("(fun ?L L)\n(rule (tail (cons x y)) y)\n(rule (tail nil) ?L)\n"));
    }

    @Test
    void constrainedRulesAreDecidedByArithmetic() throws IOException {
        Path file = write("numbers.ari", """
                (format LCTRS :smtlib 2.6)
                (theory Ints)
                (define-fun positive ((a Int)) Bool (exists ((k Int)) (and (> k 0) (= a k))))
                (fun sign (-> Int Int))
                (fun fact (-> Int Int))
                (fun max (-> Int Int Int))
                (fun odd (-> Int Bool))
                (rule (sign k) 1 :guard (positive k))
                (rule (sign x) (- 1) :guard (< x 0))
                (rule (fact x) 1 :guard (<= x 0))
                (rule (fact x) (* x (fact (- x 1))) :guard (not (<= x 0)))
                (rule (max x y) (ite (< x y) y x))
                (rule (odd x) (not false) :guard (distinct (mod x 2) 0))
                """);
        assertEquals(
                List.of("sign no (sign 0)", "fact yes", "max yes", "odd no (odd 0)"),
                Verdicts.of(file).covered());
        assertEquals("no yes yes", Verdicts.of(file).whole());
        assertEquals(
                List.of("sign yes", "fact yes", "max yes", "odd yes"),
                Verdicts.of(write("fixed.ari", Run.of("fix", file).out())).covered());
    }

    @Test
    void aConstraintDoesNotHoldOfAStuckCall() throws IOException {
        Path file = write("stuck.ari", """
                (format LCTRS) (theory Ints)
                (fun stuck Int) (fun f (-> Int Int)) (fun g Int)
                (rule (f x) 0 :guard (distinct x 0))
                (rule g (f stuck))
                """);
        assertTrue(Run.problems(file).stream().anyMatch(problem -> problem.contains("not-convertible: `g`")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(ite true 0 i)",
                "(ite false i 0)",
                "(abs i)",
                "(* 0 i)",
                "(first 0 i)",
                "(number (not b))",
                "(number (or true b))",
                "(number (and false b))",
                "(number (=> b true))",
                "(number (xor b true))",
                "(number (= i i))",
                "(number (distinct i 0))",
                "(number (< 1 0 i))",
                "(number (small i))",
                "(always i)",
                "(ignoring i)"
            })
    void aCalculationOrAConstraintNeedsValues(String term) throws IOException {
        String text = """
                (format LCTRS) (theory Ints)
                (define-fun first ((x Int) (y Int)) Int x)
                (define-fun small ((x Int)) Bool (not (> x 9)))
                (fun i Int) (fun b Bool) (fun number (-> Bool Int)) (fun go Int)
                (fun always (-> Int Int)) (fun ignoring (-> Int Int))
                (rule (number true) 1) (rule (number false) 0)
                (rule (always x) 0 :guard (or true (> x 0)))
                (rule (ignoring x) 0 :guard (= (first 0 x) 0))
                (rule go %s)
                """.formatted(term);
        assertTrue(Run.problems(write("stuck.ari", text)).stream()
                .anyMatch(problem -> problem.contains("not-convertible: `go`")));
        assertEquals(
                "yes yes yes",
                Verdicts.of(write("values.ari", text + "(rule i 3) (rule b true)"))
                        .whole());
    }

    @Test
    void aConstrainedRuleWaitsForItsArgument() throws IOException {
        String rules = """
                (format LCTRS) (theory Ints) (fun f (-> Int Int)) (fun g (-> Int Int)) (fun a Int)
                (rule (f x) (g x) :guard (> x 0)) (rule a 1)
                """;
        assertEquals(
                "no unknown unknown",
                Verdicts.of(write("waits.ari", rules + "(rule (g a) (f a))")).whole());
        assertTrue(Verdicts.of(write("loops.ari", rules + "(rule (g x) (f (+ x 0)))"))
                .whole()
                .startsWith("no no"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(rule (f x) x :guard (> (g 0) 0)); unsupported",
                "(rule (f x) x :guard (= x nil)); unsupported",
                "(rule (f x) x :guard (= x y)); unsupported",
                "(rule (f x) (ite true x nil)); unsupported",
                "(define-fun k () Int y) (rule (g y) k); unresolved",
                "(fun abs (-> Int Int)); duplicate",
                "(fun ^ (-> Int Int Int)); duplicate"
            })
    void theTheorySpeaksOfItsOwnSymbolsAndSortsAlone(String declaration, String code) throws IOException {
        Path file = write(
                "mixed.ari",
                "(format LCTRS) (theory Ints) (sort L) (fun nil L) (fun f (-> L L)) (fun g (-> Int Int))\n"
                        + declaration);
        assertTrue(Run.problems(file).stream().anyMatch(problem -> problem.startsWith("2 " + code + ": ")));
    }

    @Test
    void anEntryPointMayNotLeadToTheLoop() throws IOException {
        Path file = write("entry.ari", "(format TRS) (fun a 0) (fun b 0) (entrypoint b) (rule a a)");
        assertEquals("no unknown yes", Verdicts.of(file).whole());
    }

    @Test
    void aFreeVariableOnTheRightIsAWarningAndProvesNothingAboutRewriting() throws IOException {
        Path file = write("free.ari", "(format TRS) (fun f 1) (fun a 0) (rule (f a) y)");
        assertEquals(1, Run.of("check", file).status());
        assertTrue(Run.problems(file)
                .contains("1 bad-rule: the right side uses `y`, which does not occur in the left side"));
        assertEquals(List.of("f yes"), Verdicts.of(file).covered());
        assertEquals("unknown unknown unknown", Verdicts.of(file).whole());
    }

    @Test
    void aLoopOfRelativeRulesRefutesNothing() throws IOException {
        String rules = "(format TRS) (fun f 1) (rule (f x) (f x)";
        assertEquals("no no yes", Verdicts.of(write("plain.ari", rules + ")")).whole());
        assertEquals(
                "no unknown yes",
                Verdicts.of(write("relative.ari", rules + " :cost 0)")).whole());
    }

    @Test
    void anErrorSpoilsOnlyWhatDependsOnIt() throws IOException {
        Path file = write("broken.ari", """
                (format MSTRS)
                (sort N)
                (fun z N) (fun s (-> N N)) (fun f (-> N N)) (fun g (-> N N)) (fun h (-> N N))
                (rule (f (s x) x)
                (rule (g z) z)
                (rule (h z z) z)
                """);
        assertEquals(
                List.of("f unknown", "g no (g (s z))", "h unknown"),
                Verdicts.of(file).covered());
        assertTrue(Run.problems(file)
                .containsAll(List.of(
                        "4 syntax: this `(` is never closed", "6 sort-error: `h` takes 1 argument, here it has 2")));
    }

    @Test
    void refusesOtherKindsOfSystem() throws IOException {
        assertEquals(
                List.of("1 unsupported: a file with several rewrite systems is not supported"),
                Run.problems(write("two.ari", "(format TRS) (fun a 0) (fun b 0) (rule a b) (rule b a :index 2)")));
        assertEquals(
                List.of("1 unsupported: higher-order rewrite systems are not supported"),
                Run.problems(write("higher.ari", "(format higher-order) (fun app (-> (-> a a) a a))")));
        assertEquals(
                List.of("1 unsupported: of the theories, only `Ints` is supported"),
                Run.problems(write("bits.ari", "(format LCTRS) (theory FixedSizeBitVectors) (fun f (_ BitVec 8))")));
    }

    @Test
    void readsTermsUpToTheLimitOfDepth() throws IOException {
        IntFunction<String> nested = depth -> "(format TRS) (fun s 1) (fun z 0) (fun c 0) (rule c "
                + "(s ".repeat(depth - 1) + "z" + ")".repeat(depth);
        assertEquals(
                List.of("c yes"),
                Verdicts.of(write("deep.ari", nested.apply(10_000))).covered());
        assertTrue(Run.problems(write("deeper.ari", nested.apply(10_001)))
                .contains("1 limit: this term is nested more than 10,000 deep"));
    }

    @Test
    void aMessageQuotesTextOfSeveralLinesOnOne() throws IOException {
        assertEquals(
                List.of("1 syntax: expected `(fun` or `(rule`, but found `\"a (b\"`"),
                Run.problems(write("a.ari", "(format TRS) \"a\n(b\"\n(fun c 0)")));
    }
}
