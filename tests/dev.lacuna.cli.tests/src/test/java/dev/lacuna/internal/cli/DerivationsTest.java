package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code free}, {@code negate}, and the examples of proofs and sets. */
class DerivationsTest extends InFolder {
    private static final Path EXAMPLES = Path.of("../../examples");
    private static final String NATURALS = "import Bool sort N ctor 0 : N ctor s : N -> N var x, y : N ";

    private static List<JsonObject> queries(Path file) {
        return Run.objects(Run.json(file), "specs").stream()
                .flatMap(spec -> Run.objects(spec, "queries").stream())
                .toList();
    }

    private static List<String> all(String field, Path file) {
        return queries(file).stream()
                .filter(query -> query.has(field))
                .map(query -> query.get(field).getAsString())
                .toList();
    }

    @Test
    void freeIntegersAreZeroPositiveOrNegativeAndAnswerAsBefore() throws IOException {
        Path integers = EXAMPLES.resolve("integers.lac");
        Run run = Run.of("free", integers);
        assertEquals(new Run(0, run.out(), ""), run);
        assertTrue(run.out().contains("subsort Z_0, Z_s, Z_p < Z"), run.out());
        Path free = write("free.lac", run.out());
        assertEquals(List.of(), Run.problems(free));
        assertEquals(all("answer", integers), all("answer", free));
        assertEquals(run.out(), Run.of("free", free).out());
    }

    @Test
    void valuesThatAreNoRegularLanguageStayAsTheyAre() throws IOException {
        String text = "spec Twins sort T ctor a, b : T ctor f : T, T -> T var x : T rule f(x, x) -> x end";
        Run run = Run.of("free", write("twins.lac", text));
        assertEquals(new Run(1, text, run.err()), run);
        assertTrue(run.err().contains("regular"), run.err());
    }

    @Test
    void oddComesFromEven() throws IOException {
        Run run = Run.of(
                "negate",
                "--name",
                "odd",
                write(
                        "even.lac",
                        "spec P " + NATURALS
                                + "op even : N -> Bool rule even(0) -> true rule even(s(s(x))) -> true if even(x) eval 0 end"),
                "even");
        assertEquals(0, run.status(), run.err());
        Path odd = write("odd/odd.lac", run.out().replace("eval 0", "eval odd(s(s(s(0)))) eval odd(s(s(0)))"));
        assertEquals(List.of("true", "false"), all("answer", odd));
    }

    @Test
    void aBadCallPrintsNoFile() throws IOException {
        Path file = write("p.lac", "spec P " + NATURALS + "op p : N -> Bool rule p(0) -> true end");
        Path broken = write("broken/b.lac", "spec B sort end");
        for (Run run : List.of(
                Run.of("negate", file, "q"),
                Run.of("negate", broken, "p"),
                Run.of("free", broken),
                Run.of("free", folder.resolve("none.lac")))) {
            assertEquals(new Run(2, "", run.err()), run);
        }
        Run taken = Run.of("negate", "--name", "p", file, "p");
        assertEquals(new Run(1, "", taken.err()), taken);
    }

    @Test
    void aProofHasStepsAndAMissingLemmaIsNamedByItsGoal() throws IOException {
        Path theorems = EXAMPLES.resolve("theorems.lac");
        assertEquals(List.of("yes", "yes", "yes", "yes"), all("result", theorems));
        assertTrue(queries(theorems).stream().allMatch(query -> query.has("proof")));

        Files.copy(EXAMPLES.resolve("naturals.lac"), folder.resolve("naturals.lac"));
        Path without = write("theorems.lac", Files.readString(theorems).replaceFirst("prove rotate.*", ""));
        assertEquals(List.of("yes", "yes", "unknown"), all("result", without));
        assertTrue(
                all("stuck", without).get(0).contains("rotate("),
                queries(without).toString());
    }

    @Test
    void setsOfStatesAreComputedBySolve() {
        assertEquals(
                List.of(
                        "(exists p, m . now = state(p, works(m))) \\/ exists m, p . now = state(works(m), p)",
                        "exists m, n . now = state(works(m), works(n))",
                        "(exists p . now = state(idle, p)) \\/ exists m, p . now = state(waits(m), p)",
                        "exists m . next = state(works(m), waits(s(m)))",
                        "(exists m . now = state(waits(m), idle)) \\/ exists m . now = state(waits(m), waits(s(m)))"),
                all("answer", EXAMPLES.resolve("transitions.lac")));
    }
}
