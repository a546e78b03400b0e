package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code certify} and {@code verify}. */
class CertificateTest extends InFolder {
    private static final Path SPEC = Path.of("src/test/resources/certificates/format-1.lac");
    private static final Path STORED = Path.of("src/test/resources/certificates/format-1.json");
    private static final String SQUARES =
            "spec Squares import Real op f : Real, Real -> Real var x, y : Real\nrule f(x, y) -> x if x^2 + y^2 >= 2 * x * y\nend";

    private Path certify(Path file) throws IOException {
        Run run = Run.of("certify", "--timeout", "120", file);
        assertEquals(0, run.status(), run.err());
        return write("certificate.json", run.out());
    }

    private Run verify(String text, Path certificate) throws IOException {
        return Run.of("verify", write("changed/spec.lac", text), certificate);
    }

    private static void assertRejected(Run run, String reason) {
        assertEquals(1, run.status(), run.out() + run.err());
        assertTrue(
                run.out().startsWith("rejected: ")
                        && run.out().contains(reason)
                        && run.out().lines().count() == 1,
                run.out());
    }

    private static long evidence(JsonElement json) {
        if (json instanceof JsonObject object) {
            return object.entrySet().stream()
                    .mapToLong(entry -> entry.getKey().equals("evidence")
                            ? entry.getValue().getAsJsonObject().size()
                            : evidence(entry.getValue()))
                    .sum();
        }
        return json instanceof JsonArray array
                ? array.asList().stream().mapToLong(CertificateTest::evidence).sum()
                : 0;
    }

    static List<Path> files() throws IOException {
        return CasesTest.files().stream()
                .filter(file -> !file.toString().contains("arithmetic")
                        && !file.toString().contains("guessed"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyProofIsVerifiedAndExplained(Path file) throws IOException {
        Run certified = Run.of("certify", "--timeout", "120", file);
        Run explained = Run.of("explain", "--timeout", "120", file);
        assertFalse(explained.err().contains("Lacuna failed"), explained.err());
        if (certified.status() == 0) {
            Run verified = Run.of("verify", "--timeout", "120", file, write("certificate.json", certified.out()));
            assertEquals(0, verified.status(), verified.out());
            assertEquals(
                    explained
                            .out()
                            .lines()
                            .filter(line -> line.matches("\\s*[\\w :]+ \\((checked|trusted)\\): .*"))
                            .count(),
                    verified.out().lines().count() - 1);
        } else {
            assertEquals(List.of(2, 2), List.of(certified.status(), explained.status()));
        }
    }

    @Test
    void aStoredCertificateHasAllTheVerdictsWithEvidence() {
        Run run = Run.of("verify", SPEC, STORED);
        assertTrue(run.out().endsWith("accepted: " + evidence(Run.json(SPEC)) + " checked, 0 trusted\n"), run.out());
    }

    @Test
    void commentsLayoutOrderAndVariableNamesMayChange() throws IOException {
        List<String> lines = new ArrayList<>(Files.readString(SPEC)
                .replaceAll("//.*", "// changed")
                .replaceAll("\\bx\\b", "other")
                .lines()
                .toList());
        int first = lines.indexOf("  rule 0 + y -> y");
        Collections.reverse(lines.subList(first, first + 12));
        Run run = verify("\n\n" + String.join("\r\n\t", lines), STORED);
        assertEquals(0, run.status(), run.out());
    }

    @Test
    void itIsRejectedOnceAnyRuleIsRemovedWeakenedOrMadeToLoop() throws IOException {
        String text = Files.readString(SPEC);
        List<String> rules =
                text.lines().filter(line -> line.startsWith("  rule ")).toList();
        assertEquals(19, rules.size());
        for (String rule : rules) {
            String left = rule.substring("  rule ".length(), rule.indexOf(" -> "));
            String loop = "  rule " + left + " -> " + left;
            for (String instead : List.of(
                    "", rule + (rule.contains(" if ") ? " /\\ false" : " if false"), loop, rule + "\n" + loop)) {
                Run run = verify(text.replace(rule + "\n", instead + "\n"), STORED);
                assertEquals("", run.err(), instead);
                assertRejected(run, "theorem ");
            }
        }
    }

    @Test
    void aRejectionNamesTheStep() throws IOException {
        assertRejected(
                verify(Files.readString(SPEC).replace("  rule 0 + y -> y\n", ""), STORED),
                "(that `+` is covered): in the step Match, the spec has no such rule for: +(0, y:Nat)");
    }

    @Test
    void aNewValueOverlapOrQuestionIsRejected() throws IOException {
        String text = Files.readString(SPEC);
        assertRejected(
                verify(text.replace("ctor 0 : Nat", "ctor 0, infinity : Nat"), STORED), "does not have the cases");
        assertRejected(
                verify(text.replace("rule flip(o) -> next(o)", "rule flip(o) -> next(o) rule flip(o) -> o"), STORED),
                "overlap");
        assertRejected(verify(text.replace("op flip :", "op flip, undefined :"), STORED), "a premise is missing");
        assertRejected(
                verify(text.replace("check valid x != s(x)", "check valid x != s(y)"), STORED),
                "no query of the file asks this");
        assertRejected(verify(text.replace("spec Parity", "spec Other"), STORED), "the file has no spec Parity");
    }

    @Test
    void aVerdictThatTheFormatLeavesOpenIsRejected() throws IOException {
        String conditional = "(CONDITIONTYPE JOIN) (VAR x) (RULES a -> b  f(b) -> b | b == a)";
        Path certificate = certify(write("join.trs", conditional));
        assertEquals(
                0, Run.of("verify", write("same.trs", conditional), certificate).status());
        assertRejected(
                Run.of("verify", write("oriented.trs", conditional.replace("JOIN", "ORIENTED")), certificate),
                "the file's format leaves this open");
        String rules = "(VAR x) (RULES f(x) -> c(x)  a -> b)";
        assertRejected(
                Run.of(
                        "verify",
                        write("strategy.trs", "(STRATEGY CONTEXTSENSITIVE (f 1) (c) (a) (b))" + rules),
                        certify(write("plain.trs", rules))),
                "the file's format leaves this open");
    }

    @Test
    void aTrustedStepHoldsOnlyForTheSpecAsItWas() throws IOException {
        Path certificate = certify(write("squares.lac", SQUARES));
        assertTrue(verify("// moved\n" + SQUARES, certificate).out().contains("trusted: Squares: `f` is covered"));
        assertRejected(
                verify(SQUARES.replace(">=", ">"), certificate), "a trusted step holds only for the spec as it was");
        assertRejected(
                verify(
                        SQUARES,
                        write("forged.json", Files.readString(certificate).replace("\"trusted\"", "\"checked\""))),
                "the evidence is trusted");
    }

    @Test
    void aProofMayNotLeanOnItself() throws IOException {
        JsonObject json = JsonParser.parseString(Files.readString(STORED)).getAsJsonObject();
        json.getAsJsonArray("theorems")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("premises")
                .add(0);
        assertRejected(Run.of("verify", SPEC, write("circle.json", json.toString())), "no proof may go in a circle");
    }

    @Test
    void aMalformedCertificateGetsAClearRejection() throws IOException {
        String stored = Files.readString(STORED);
        Map<String, String> reasons = Map.of(
                "",
                "an object with the field \"format\"",
                "[1, 2",
                "it is not JSON from line 1",
                "{\"format\": 2}",
                "this release reads 1",
                "{\"format\": 1}",
                "the field \"systems\"",
                "[".repeat(100_000),
                "it is not JSON",
                stored.substring(0, stored.length() / 2),
                "it is not JSON",
                stored + "{}",
                "it is not JSON",
                stored.replace("\"Split\"", "\"Believe\""),
                "where it should have a Step");
        for (Map.Entry<String, String> malformed : reasons.entrySet()) {
            assertRejected(Run.of("verify", SPEC, write("malformed.json", malformed.getKey())), malformed.getValue());
        }
        assertEquals(2, Run.of("verify", SPEC, folder.resolve("absent.json")).status());
    }

    @Test
    void noChangedNumberEndsInAnythingButAnAnswer() throws IOException {
        String stored = Files.readString(STORED);
        Random random = new Random(1);
        int[] digits = IntStream.range(0, stored.length())
                .filter(i -> Character.isDigit(stored.charAt(i)))
                .toArray();
        int rejected = 0;
        for (int round = 0; round < 120; round++) {
            StringBuilder changed = new StringBuilder(stored);
            changed.setCharAt(digits[random.nextInt(digits.length)], (char) ('1' + random.nextInt(9)));
            Run run = Run.of("verify", SPEC, write("changed.json", changed.toString()));
            assertTrue(run.status() < 2 && run.err().isEmpty(), run.err());
            rejected += run.status();
        }
        assertTrue(rejected > 80, rejected + " rejected");
    }

    @Test
    void aLargeTableIsProvedByADiagramAndByClauses() throws IOException {
        for (Map.Entry<Integer, String> size :
                Map.of(12, "ByDecisions", 110, "ByClauses").entrySet()) {
            int flags = size.getKey();
            Random random = new Random(flags);
            StringBuilder text =
                    new StringBuilder("spec Table sort B ctor t, f : B op g : " + "B, ".repeat(flags - 1) + "B -> B\n");
            for (int row = 0; row < 60 + 5 * flags; row++) {
                List<String> patterns = new ArrayList<>(Collections.nCopies(flags, "_"));
                random.ints(0, flags)
                        .distinct()
                        .limit(3)
                        .forEach(place -> patterns.set(place, random.nextBoolean() ? "t" : "f"));
                text.append("rule g(").append(String.join(", ", patterns)).append(") -> t\n");
            }
            Path certificate = certify(write("table.lac", text + "end"));
            assertTrue(Files.readString(certificate).contains(size.getValue()));
            assertEquals(0, verify(text + "end", certificate).status());
            assertRejected(
                    verify(text.toString().replace("ctor t, f", "ctor t, f, u") + "end", certificate),
                    "that `g` is covered");
        }
    }
}
