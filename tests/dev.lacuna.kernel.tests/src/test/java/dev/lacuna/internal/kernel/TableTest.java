package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableTest {
    private static final String BITS = "sort B ctor o, i : B op f : B, B, B -> B ";

    private static Proof decisions(Spec spec, Proof.Decision... decisions) {
        return new Proof.ByDecisions(spec.profile("f"), spec.system().rules(), List.of(decisions));
    }

    private static Proof.Decision at(int place, Integer... cases) {
        return new Proof.Decision(place, List.of(cases));
    }

    private static Table table(Spec spec) {
        return new Table(spec.profile("f"), spec.system().rules(), spec.context());
    }

    @Test
    void nestedPatternsGiveRowsOfChoices() {
        Spec spec = Spec.naturals("op f : Nat -> Nat rule f(0) -> 0 rule f(s(0)) -> 0 rule f(s(s(x))) -> 0");
        assertEquals("[{0}, {1, 2}, {1, 3}]", table(spec).rows().toString());
        assertArrayEquals(new int[] {0, 2, 4}, table(spec).boundaries());
        assertEquals(
                "[[1, 2], [3, 4], [-1], [-2, -3], [-2, -4]]",
                Arrays.deepToString(table(spec).clauses().toArray()));
        spec.proves(decisions(spec, at(1, -1, -1), at(0, -1, 0)), spec.covered("f"));
        spec.proves(new Proof.ByClauses(spec.profile("f"), spec.system().rules(), List.of()), spec.covered("f"));
        spec.rejects(new Proof.ByClauses(spec.profile("f"), spec.rules(0, 1), List.of()), "not refuted");
        spec.rejects(decisions(spec), "no rule matches");
    }

    @Test
    void aRuleThatAsksForMoreGivesNoRow() {
        Spec spec = Spec.of(
                "sort A, B subsort A < B ctor a : A ctor c : A -> A ctor c : B -> B ctor d : B -> B op f, g : B, B -> B var x, y : B rule f(x, x) -> a rule f(x, y) -> a if x = a rule g(x, y) -> a rule f(_:A, y) -> a rule f(c(x), y) -> a rule f(g(x, _), y) -> a rule f(d(_:A), y) -> a");
        assertEquals(Set.of(), table(spec).rows());
        assertRejected(
                "no such rule",
                () -> new Table(
                        spec.profile("f"), List.of(new Rule(spec.call("f(x, y)"), spec.term("a"))), spec.context()));
    }

    @Test
    void theAtomsOfASortAreAChoice() {
        Spec spec = Spec.of("sort E, L subsort E < L ctor nil : L op f : L -> L rule f(nil) -> nil");
        spec.rejects(decisions(spec, at(0, -1)), "does not have the cases");
        spec.rejects(decisions(spec, at(0, -1, -1)), "no rule matches");
    }

    @Test
    void aDecisionIsOnAPlaceAndLeadsToEarlierOnes() {
        Spec spec = Spec.of(BITS + "rule f(o, _, _) -> o");
        spec.rejects(decisions(spec, at(1, -1, -1)), "no such place");
        spec.rejects(decisions(spec, at(-1, -1, -1)), "no such place");
        spec.rejects(decisions(spec, at(0, -1, 0)), "does not have the cases");
    }

    @Test
    void aSharedDecisionNeedsTheSameRows() {
        String rules = BITS + "rule f(o, o, _) -> o rule f(o, i, _) -> o rule f(i, o, _) -> o ";
        Spec whole = Spec.of(rules + "rule f(i, i, _) -> o");
        whole.proves(decisions(whole, at(1, -1, -1), at(0, 0, 0)), whole.covered("f"));
        Spec.of(rules).rejects(decisions(Spec.of(rules), at(1, -1, -1), at(0, 0, 0)), "no rule matches");
    }

    @Test
    void aFullDiagramIsAcceptedJustIfEveryCallMatches() {
        Spec bits = Spec.of(BITS);
        Random random = new Random(1);
        Set<Boolean> outcomes = new HashSet<>();
        for (int run = 0; run < 60 * Spec.SEEDS; run++) {
            List<List<Integer>> rows = new ArrayList<>(List.of(List.of(0, 0, 0)));
            IntStream.range(0, 5)
                    .forEach(row -> rows.add(random.ints(3, 0, 3).boxed().toList()));
            Spec spec = bits.withRules(rows.stream().map(row -> rule(bits, row)).toArray(Rule[]::new));
            boolean covered = IntStream.range(0, 8)
                    .allMatch(call -> rows.stream()
                            .anyMatch(row -> IntStream.range(0, 3)
                                    .allMatch(i -> row.get(i) == 2 || row.get(i) == ((call >> i) & 1))));
            List<Proof.Decision> tree = new ArrayList<>();
            decide(rows, 0, tree);
            Proof proof = decisions(spec, tree.toArray(Proof.Decision[]::new));
            if (covered) {
                spec.proves(proof, spec.covered("f"));
            } else {
                spec.rejects(proof, "no rule matches");
            }
            outcomes.add(covered);
        }
        assertEquals(2, outcomes.size());
    }
    /** A row has 0 or 1 for a constructor, and 2 for a variable. */
    private static Rule rule(Spec bits, List<Integer> row) {
        return new Rule(
                bits.symbol("f")
                        .apply(IntStream.range(0, 3)
                                .mapToObj(i -> row.get(i) == 2
                                        ? Variable.anonymous(i, new Sort("B"))
                                        : bits.term(row.get(i) == 0 ? "o" : "i"))
                                .toList()),
                bits.term("o"));
    }

    private static int decide(List<List<Integer>> rows, int place, List<Proof.Decision> tree) {
        if (place == 3
                || rows.stream().anyMatch(row -> row.subList(place, 3).stream().allMatch(asked -> asked == 2))) {
            return -1;
        }
        tree.add(at(
                place,
                Stream.of(0, 1)
                        .map(bit -> decide(
                                rows.stream()
                                        .filter(row -> row.get(place) != 1 - bit)
                                        .toList(),
                                place + 1,
                                tree))
                        .toArray(Integer[]::new)));
        return tree.size() - 1;
    }
}
