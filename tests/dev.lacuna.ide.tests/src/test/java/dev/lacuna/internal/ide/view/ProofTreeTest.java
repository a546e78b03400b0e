package dev.lacuna.internal.ide.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.explain.ProofNode;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.outline.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofTreeTest {
    private static final String NATURALS = """
            // Outside.
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              var x, y : Nat
              op plus : Nat, Nat -> Nat
              rule plus(0, y) -> y
              rule plus(s(x), y) -> s(plus(x, y))
              op pred : Nat -> Nat
              rule pred(s(x)) -> x
            end
            """;
    private static final String THEOREM = "spec T import Naturals var n : Nat prove plus(n, 0) = n end";

    @TempDir
    Path folder = Path.of("");

    private static KnownFile lacuna(String text, String... others) {
        Caret caret = Caret.in(text, others);
        return new LacunaFile(caret.project(), caret.check());
    }

    private KnownFile foreign(String name, String text) {
        return ForeignFile.read(Format.of(name).orElseThrow(), folder.resolve(name), text, Caret.budget())
                .check(Caret.budget());
    }

    private static ProofTree at(KnownFile file, String place) {
        return ProofTree.at(file, file.text().indexOf(place), Caret.budget()).orElseThrow();
    }

    private static Stream<ProofRow> all(List<ProofRow> rows) {
        return rows.stream().flatMap(row -> Stream.concat(Stream.of(row), all(row.parts())));
    }

    /** The rows that show at first. */
    private static String shown(List<ProofRow> rows) {
        return rows.stream()
                .map(row -> row.words().text()
                        + row.rule().map(rule -> "  [" + rule + "]").orElse("") + "\n"
                        + (row.open() ? shown(row.parts()).indent(2) : ""))
                .collect(Collectors.joining());
    }

    private static List<String> links(KnownFile file, String place) {
        return all(at(file, place).rows())
                .flatMap(row -> row.link().stream())
                .map(span -> file.text().substring(span.offset(), span.end()))
                .distinct()
                .sorted()
                .toList();
    }

    @Test
    void anOperationHasItsCasesAndItsRecursion() {
        assertEquals("""
                covered: yes (checked): no call escapes the rules in either case
                  take any call plus(x, y) on values, and suppose that no rule rewrites it
                    if x is 0: a rule rewrites plus(0, y)  [plus(0, y) -> y]
                    if x is s(z): a rule rewrites plus(s(z), y)  [plus(s(x), y) -> s(plus(x, y))]
                convertible: yes (checked): it terminates, and all that it calls is covered
                  plus terminates: the first argument shrinks
                    plus(s(x), y) calls plus(x, y): it gets smaller  [plus(s(x), y) -> s(plus(x, y))]
                  this uses that plus is covered
                """, shown(at(lacuna(NATURALS), "plus :").rows()));
    }

    @Test
    void theCaretChoosesAQueryAnOperationOrTheSpec() {
        KnownFile file = lacuna(NATURALS + THEOREM);
        Map.of(
                        "plus :", "op plus : Nat, Nat -> Nat",
                        "rule pred", "op pred : Nat -> Nat",
                        "-> y", "op plus : Nat, Nat -> Nat",
                        "plus(n, 0)", "prove plus(n, 0) = n",
                        "sort Nat", "spec Naturals",
                        "var n", "spec T")
                .forEach((place, subject) ->
                        assertEquals(subject, at(file, place).subject()));
        assertEquals(Optional.empty(), ProofTree.at(file, NATURALS.indexOf("Outside"), Caret.budget()));
        assertEquals(
                List.of(Status.NO, Status.YES, Status.YES),
                at(file, "sort Nat").rows().stream().map(ProofRow::status).toList());
    }

    @Test
    void codeIsStyledAndNotQuoted() {
        List<Hover.Run> runs = all(at(lacuna(NATURALS + THEOREM), "prove").rows())
                .flatMap(row -> row.words().runs().stream())
                .toList();
        assertEquals(2, Collections.frequency(runs, new Hover.Run("plus(n, 0) = n", Hover.Style.CODE)), "" + runs);
        assertTrue(runs.stream().noneMatch(run -> run.text().contains("`")), "" + runs);
    }

    @Test
    void aRuleOfTheFileIsLinkedAndOneOfAnotherIsText() {
        assertTrue(links(lacuna(NATURALS + THEOREM), "prove").contains("rule plus(s(x), y) -> s(plus(x, y))"));

        KnownFile alone = lacuna(THEOREM, "n.lac", NATURALS);
        assertEquals(List.of(), links(alone, "prove"));
        assertTrue(shown(at(alone, "prove").rows()).contains("-> s(plus("));
    }

    @Test
    void aStepWithTwoRulesListsThem() {
        KnownFile file = lacuna("spec A import Int op f : Int -> Int var n : Int"
                + " rule f(n) -> 0 if n <= 0 rule f(n) -> 1 if n > 0 end");
        assertEquals(
                2,
                all(at(file, "spec").rows())
                        .filter(row -> row.words().text().startsWith("f(n) -> "))
                        .count());
        assertEquals(List.of("rule f(n) -> 0 if n <= 0", "rule f(n) -> 1 if n > 0"), links(file, "spec"));
    }

    @Test
    void everyFormatHasProofsThatLeadToItsRules() {
        Map.of(
                        "a.maude",
                        List.of(
                                "fmod A is sort N . op z : -> N [ctor] . op s : N -> N [ctor] . op f : N -> N .\n"
                                        + "var X : N . eq f(z) = z . eq f(s(X)) = f(X) . endfm",
                                "eq f(s(X)) = f(X) ."),
                        "a.rec",
                        List.of(
                                "REC-SPEC A\nSORTS\n N\nCONS\n z : -> N\n s : N -> N\nOPNS\n f : N -> N\nVARS\n X : N\n"
                                        + "RULES\n f(z) -> z\n f(s(X)) -> f(X)\nEND-SPEC\n",
                                "f(s(X)) -> f(X)"),
                        "a.ari",
                        List.of(
                                "(format TRS) (fun z 0) (fun s 1) (fun f 1) (rule (f z) z) (rule (f (s x)) (f x))",
                                "(rule (f (s x)) (f x))"),
                        "a.trs",
                        List.of("(VAR x) (RULES f(z) -> z f(s(x)) -> f(x))", "f(s(x)) -> f(x)"))
                .forEach((name, sample) -> {
                    KnownFile file = foreign(name, sample.get(0));
                    String rule = sample.get(1);
                    assertTrue(at(file, rule).subject().startsWith("op f : "), name);
                    assertTrue(links(file, rule).contains(rule), name + links(file, rule));
                    assertTrue(at(file, "").subject().startsWith("spec"), name);
                    assertEquals(List.of(rule), links(file, ""), name);
                });
    }

    @Test
    void anIncludedRuleIsText() throws IOException {
        String sections = "SORTS\n N\nCONS\n z : -> N\n s : N -> N\nOPNS\n f : N -> N\nVARS\n X : N\n"
                + "RULES\n f(z) -> z\n f(s(X)) -> f(X)\n";
        Files.writeString(folder.resolve("base.rec"), "REC-SPEC Base\n" + sections + "END-SPEC\n");
        Files.writeString(folder.resolve("part.rec"), sections);
        for (String start : List.of("REC-SPEC A : Base", "REC-SPEC A\n#include \"part.rec\"")) {
            KnownFile file = foreign("a.rec", start + "\nOPNS\n g : -> N\nRULES\n g -> f(z)\nEND-SPEC\n");
            assertTrue(
                    shown(at(file, "END").rows()).contains("[f(s(X)) -> f(X)]"),
                    start + file.report().problems());
            assertEquals(List.of(), links(file, "END"), start);
        }
    }

    @Test
    void aHugeProofIsCutShortAndSaysSo() {
        ProofNode wide = new ProofNode("step", List.of(), List.of());
        for (int level = 0; level < 4; level++) {
            wide = new ProofNode("step", List.of(), Collections.nCopies(1_000, wide));
        }
        ProofNode deep = new ProofNode("step", List.of(), List.of());
        for (int level = 0; level < 100_000; level++) {
            deep = new ProofNode("step".repeat(200), List.of(), List.of(deep));
        }
        for (ProofNode proof : List.of(wide, deep)) {
            List<ProofRow> rows = ProofRows.of(List.of(proof), List.of(), Map.of());
            assertTrue(all(rows).count() < 5_000);
            assertTrue(shown(rows).lines().count() < 50);
            assertTrue(all(rows).anyMatch(row -> row.words().text().startsWith("… and ")));
            assertFalse(all(rows).anyMatch(row -> row.words().text().length() > 401));
        }
    }

    @Test
    void itMindsTimeAndCancellation() {
        KnownFile file = lacuna(NATURALS);
        int offset = NATURALS.indexOf("plus");
        assertThrows(
                CancellationException.class,
                () -> ProofTree.at(file, offset, Budget.of(Duration.ofMinutes(1), () -> true)));
        ProofTree late =
                ProofTree.at(file, offset, Budget.of(Duration.ofSeconds(-1))).orElseThrow();
        assertTrue(late.failure().orElseThrow().startsWith("the time budget ran out"));
    }
}
