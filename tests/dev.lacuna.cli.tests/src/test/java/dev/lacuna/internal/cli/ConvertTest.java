package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** {@code lacuna convert}. */
class ConvertTest extends InFolder {
    private static final String INTEGERS = """
            spec Z
              sort Z
              ctor 0 : Z
              ctor s, p : Z -> Z
              op neg : Z -> Z
              op unwritten : Z
              var x : Z
              rule s(p(x)) -> x
              rule p(s(x)) -> x
              rule neg(0) -> ?
            end
            """;

    @Test
    void writesLacunaUnlessToldOtherwise() throws IOException {
        assertEquals(
                new Run(0, """
                spec `two words`
                  sort S1
                  ctor + : S1, S1 -> S1 [assoc comm]
                  op `end` : S1 -> S1
                  var x, y : S1

                  rule `end`(x + y) -> x + x
                end
                """, ""),
                Run.of(
                        "convert",
                        write(
                                "two words.ari",
                                "(format ETRS) (fun + 2 :theory AC) (fun end 1) (rule (end (+ x y)) (+ x x))")));
    }

    @Test
    void statesTheRolesThatAriWouldInferOtherwise() throws IOException {
        assertEquals(new Run(0, """
                ; @declare (ctor s (-> Z Z))
                ; @declare (ctor p (-> Z Z))
                ; @declare (op unwritten Z)
                (format MSTRS)
                (sort Z)
                (fun |0| Z)
                (fun s (-> Z Z))
                (fun p (-> Z Z))
                (fun neg (-> Z Z))
                (fun unwritten Z)
                (fun ?Z Z)
                (rule (s (p x)) x)
                (rule (p (s x)) x)
                (rule (neg |0|) ?Z)
                """, ""), Run.of("convert", "--to", "ari", write("z.lac", INTEGERS)));
    }

    @Test
    void keepsTheKindOfConditionsAndRelativeRulesInAri() throws IOException {
        Path file = write("c.trs", "(CONDITIONTYPE JOIN) (VAR x) (RULES f(x) -> x | x == a  a ->= a)");
        assertEquals(new Run(0, """
                (format CTRS join)
                (fun f 1)
                (fun a 0)
                (rule (f x) x (= x a))
                (rule a a :cost 0)
                """, ""), Run.of("convert", "--to", "ari", file));
        Run lossy = Run.of("convert", file);
        assertEquals(1, lossy.status());
        assertTrue(
                lossy.err().contains("join conditions become guards")
                        && lossy.err().contains("relative rules"),
                lossy.err());
    }

    @Test
    void refusesWhatTheTargetCannotExpress() throws IOException {
        Run run = Run.of(
                "convert", "--to", "ari", write("z.lac", INTEGERS.replace("neg(0) -> ?", "neg(x) -> x otherwise")));
        assertEquals(List.of(2, ""), List.of(run.status(), run.out()));
        assertTrue(run.err().contains("ARI has no `otherwise`"), run.err());
        assertEquals(
                2, Run.of("convert", write("broken.ari", "(format TRS) (rule")).status());
    }

    /** Every example that ARI can express keeps its verdicts there, and again on its way back. */
    @Test
    void roundTripsKeepTheVerdictsOfTheExamples() throws IOException {
        int compared = 0;
        for (Path file : CasesTest.lacFiles()) {
            Run there = Run.of("convert", "--to", "ari", file);
            if (there.status() == 0) {
                Path ari = write("there.ari", there.out());
                List<String> expected = verdicts(file);
                assertTrue(verdicts(ari).containsAll(expected), file.toString());
                assertTrue(
                        verdicts(write("back/back.lac", Run.of("convert", ari).out()))
                                .containsAll(expected),
                        file.toString());
                compared++;
            }
        }
        assertTrue(compared >= 5, "only " + compared + " examples could be converted");
    }

    /** Without the names, which may change. */
    private static List<String> verdicts(Path file) {
        Verdicts verdicts = Verdicts.of(file);
        List<JsonObject> operations = new ArrayList<>(Run.objects(verdicts.spec(), "operations"));
        Collections.reverse(operations);
        return Stream.concat(
                        Stream.of(verdicts.whole()),
                        IntStream.range(0, operations.size())
                                .mapToObj(i -> i + " " + operations.get(i).get("covered")
                                        + operations.get(i).get("convertible")))
                .toList();
    }
}
