package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A project that has seen earlier versions of a text says the same about it as a new one, for less work. */
class IncrementalTest {
    private static final int SESSIONS = 2 * Integer.getInteger("lacuna.seeds", 1);
    private static final int EDITS = 25;
    private static final String BASE = """
            spec Base
              import Int
              sort Nat, Bag
              ctor z : Nat
              ctor s, p : Nat -> Nat
              ctor none : Bag
              ctor one : Nat -> Bag
              ctor ++ : Bag, Bag -> Bag [assoc comm id: none]
              op half, twice : Nat -> Nat
              op even : Nat -> Bool
              op size : Bag -> Nat
              op down : Int -> Int
              var x, y : Nat
              rule p(x) -> x
              rule half(z) -> z
              rule half(s(z)) -> z
              rule half(s(s(x))) -> s(half(x))
              rule twice(x) -> half(x) if even(x)
              rule twice(x) -> x if even(x) = false
              rule even(z) -> true
              rule even(s(x)) -> not(even(x))
              rule size(none) -> z
              rule size(one(_) ++ b:Bag) -> s(size(b))
              rule down(n:Int) -> down(n - 1) if n > 0
              rule down(n:Int) -> 0 if n <= 0
              eval twice(s(s(z)))
              check valid exists y . half(x) = y
              check reducible half(x)
            end
            spec Above
              import Base
              op top : Nat -> Nat
              rule top(z) -> twice(z)
              rule top(s(k:Nat)) -> half(top(k))
              solve top(k:Nat) = z /\\ k = z
            end
            """;
    private static final List<String> MORE = List.of(
            "rule half(s(z)) -> s(z)",
            "rule half(x) -> half(x)",
            "rule even(_) -> ?",
            "rule s(s(z)) -> z",
            "rule p(z) -> z if even(z)",
            "rule top(_) -> z otherwise",
            "rule down(0) -> 1",
            "rule twice(z) -> s(z)",
            "ctor w : Nat",
            "op unused : Int",
            "var k : Bool",
            "var x : Bool",
            "rule size(one(z)) -> z",
            "rule not(true) -> true",
            "// A comment.",
            "sort Nat");

    private static Budget budget() {
        return Budget.ofSteps(30_000_000);
    }

    @Test
    void anEditedFileGetsTheReportOfANewOne() {
        for (int seed = 0; seed < SESSIONS; seed++) {
            Random random = new Random(seed);
            LacunaProject project = new LacunaProject();
            List<String> versions = new ArrayList<>(List.of(BASE));
            for (int i = 0; i < EDITS; i++) {
                String text = edited(
                        versions.get(random.nextInt(3) == 0 ? versions.size() - 1 : random.nextInt(1 + i / 4)), random);
                versions.add(text);
                if (random.nextInt(5) == 0) {
                    // Neither a version that is only read nor one whose analyses are cut short may leave anything wrong
                    // behind.
                    project.check("a.lac", text, Budget.ofSteps(random.nextInt(3_000)));
                    continue;
                }
                assertEquals(
                        describe(new LacunaProject().check("a.lac", text, budget())),
                        describe(project.check("a.lac", text, budget())),
                        text);
            }
        }
    }

    private static String edited(String text, Random random) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        int at = random.nextInt(lines.size());
        switch (random.nextInt(5)) {
            case 0 -> lines.remove(at);
            case 1, 2 -> lines.add(at, MORE.get(random.nextInt(MORE.size())));
            case 3 -> Collections.swap(lines, at, random.nextInt(lines.size()));
            default -> {
                Tokens tokens = Tokens.of(text);
                int token = random.nextInt(tokens.size());
                return text.substring(0, tokens.start(token))
                        + tokens.written(random.nextInt(tokens.size()))
                        + text.substring(tokens.end(token));
            }
        }
        return String.join("\n", lines);
    }

    private static String describe(CheckedFile file) {
        StringJoiner lines = new StringJoiner("\n");
        file.report().problems().forEach(problem -> lines.add(problem.toString()));
        file.read().occurrences().forEach(name -> lines.add(name.toString()));
        for (SpecReport spec : file.report().specs()) {
            lines.add(List.of(spec.complete(), spec.terminating(), spec.confluent(), spec.queries())
                    .toString());
            spec.operations()
                    .forEach(operation ->
                            lines.add(List.of(operation.covered(), operation.convertible(), operation.missingText())
                                    .toString()));
        }
        return lines.toString();
    }

    private static long steps(LacunaProject project, String text) {
        Budget budget = budget();
        CheckedFile file = project.check("a.lac", text, budget);
        assertEquals(List.of(), file.read().problems());
        assertEquals(Optional.empty(), Texts.last(file).complete().whyUnknown());
        return budget.steps();
    }

    private static String operations(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> """
                        op f%1$d : Int -> Int
                        rule f%1$d(n) -> f%1$d(n - 1) if n > %1$d
                        rule f%1$d(n) -> 0 if n <= %1$d
                        """.formatted(i))
                .collect(Collectors.joining("", "spec A import Int var n : Int\n", "end"));
    }

    @Test
    void anEditCostsOnlyTheOperationsThatItTouches() {
        LacunaProject project = new LacunaProject();
        String text = operations(50);
        long whole = steps(project, text);
        long edit = steps(project, text.replace("n <= 7\n", "n < 7\n"));
        assertTrue(edit < whole / 10, edit + " of " + whole);
    }

    @Test
    void unchangedRulesAreNotReadAgain() {
        LacunaProject project = new LacunaProject();
        LinkedSpec before =
                project.read("a.lac", operations(2), budget()).specs().get(0);
        LinkedSpec after = project.read("a.lac", operations(2).replace("n <= 0", "n < 0 "), budget())
                .specs()
                .get(0);
        Set<Rule> shared = Collections.newSetFromMap(new IdentityHashMap<>());
        shared.addAll(before.specification().own().rules());
        assertEquals(
                List.of(true, false, true, true),
                after.specification().own().rules().stream()
                        .map(shared::contains)
                        .toList());
    }

    @Test
    void anImporterDoesNotDecideItsImportsAgain() {
        String hard = operations(20).replace("spec A", "spec S0").replaceAll("-> f\\d+\\(n - 1\\)", "-> 0");
        String importers = IntStream.rangeClosed(1, 10)
                .mapToObj(i -> " spec S%d import S%d op g%1$d : Int rule g%1$d -> f0(1) end".formatted(i, i - 1))
                .collect(Collectors.joining());
        long alone = steps(new LacunaProject(), hard);
        long chained = steps(new LacunaProject(), hard + importers);
        assertTrue(chained < 3 * alone, chained + " against " + alone);
    }

    @Test
    void anImporterThatAddsAValueHasVerdictsOfItsOwn() {
        String base = "spec A sort N ctor z : N op f : N -> N rule f(z) -> z end ";
        for (String importer : List.of(
                "spec B import A ctor w : N end",
                "spec C extend A ctor w : N end spec B import A, C end",
                "spec B import A sort M ctor w : M subsort M < N end")) {
            assertEquals(
                    Optional.of(new Witness("f(w)")),
                    Texts.last(new LacunaProject().check("a.lac", base + importer, budget()))
                            .complete()
                            .counterexample(),
                    importer);
        }
    }
}
