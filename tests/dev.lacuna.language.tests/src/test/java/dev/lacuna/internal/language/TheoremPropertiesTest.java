package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.induction.TheoremResult;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random equations about random recursive definitions: what is proved holds for all small values, and a witness refutes. */
class TheoremPropertiesTest {
    private static final int SPECS = 25 * Integer.getInteger("lacuna.seeds", 1);
    private static final int CANDIDATES = 60;
    private static final int THEOREMS = 8;
    private static final int LARGEST = 7;

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** In the shapes, each # is a smaller term. */
    private static String term(Random random, int depth, List<String> leaves, List<String> shapes) {
        String text = depth == 0 || random.nextInt(5) == 0 ? pick(random, leaves) : pick(random, shapes);
        while (text.contains("#")) {
            text = text.replaceFirst("#", term(random, depth - 1, leaves, shapes));
        }
        return text;
    }

    /** Each operation recurs on its first argument, and may use the earlier ones. Some have a gap, a guard or a default. */
    private static String definitions(Random random) {
        StringBuilder text =
                new StringBuilder("spec A sort N ctor 0 : N ctor s : N -> N op f, g, h : N, N -> N var x, y, z : N\n");
        text.append(random.nextInt(6) == 0 ? "rule s(s(s(s(s(0))))) -> s(s(s(s(0))))\n" : "");
        List<String> shapes = new ArrayList<>(List.of("s(#)"));
        for (String name : List.of("f", "g", "h")) {
            Supplier<String> step = () -> term(
                    random,
                    1,
                    List.of("x", "y", name + "(x, y)", name + "(x, y)", name + "(x, s(y))", name + "(x, 0)"),
                    shapes);
            text.append(
                    random.nextInt(12) == 0
                            ? ""
                            : "rule " + name + "(0, y) -> " + term(random, 1, List.of("y", "y", "0"), shapes) + "\n");
            text.append(
                    switch (random.nextInt(7)) {
                        case 0 ->
                            "rule %s(s(x), y) -> %s if x = y\nrule %1$s(s(x), y) -> %s if x != y\n"
                                    .formatted(name, step.get(), step.get());
                        case 1 -> "rule %s(s(x), s(y)) -> %s\nrule %1$s(s(x), 0) -> s(x)\n".formatted(name, step.get());
                        case 2 ->
                            "rule %s(s(s(s(x))), y) -> %s\nrule %1$s(_, y) -> y otherwise\n"
                                    .formatted(name, step.get());
                        default -> "rule %s(s(x), y) -> %s\n".formatted(name, step.get());
                    });
            shapes.add(name + "(#, #)");
        }
        return text.toString();
    }

    /** The normal forms for all assignments of numbers up to the largest. Nothing if some run is too long. */
    private static Optional<List<Term>> table(Theory theory, Term term, int largest) {
        Symbol successor = theory.signature().symbolsNamed("s").get(0);
        List<Term> numbers = Stream.<Term>iterate(
                        theory.signature().symbolsNamed("0").get(0).apply(), successor::apply)
                .limit(largest + 1L)
                .toList();
        Sort sort = numbers.get(0).sort();
        return Budget.unlimited()
                .attempt(
                        300_000,
                        budget -> numbers.stream()
                                .flatMap(x -> numbers.stream()
                                        .flatMap(y -> numbers.stream()
                                                .limit(3)
                                                .map(z -> theory.rewriter(budget)
                                                        .normalForm(Terms.substitute(
                                                                term,
                                                                Map.of(
                                                                        new Variable("x", sort),
                                                                        x,
                                                                        new Variable("y", sort),
                                                                        y,
                                                                        new Variable("z", sort),
                                                                        z))))))
                                .toList());
    }

    /** Pairs of terms that agree on the very smallest numbers, so that many are theorems and the others are hard to tell from them. */
    private static String conjectures(String definitions, Random random) {
        List<String> terms = Stream.generate(() -> term(
                        random, 2, List.of("x", "x", "y", "z", "0"), List.of("s(#)", "f(#, #)", "g(#, #)", "h(#, #)")))
                .limit(CANDIDATES)
                .distinct()
                .toList();
        Specification spec = new LacunaProject()
                .read("a.lac", definitions + "eval " + String.join(" eval ", terms) + " end", Budget.unlimited())
                .specs()
                .get(0)
                .specification();
        Theory theory = new Theory(spec);
        Map<List<Term>, String> earlier = new HashMap<>();
        return IntStream.range(0, terms.size())
                .boxed()
                .flatMap(i -> table(theory, spec.own().queries().get(i).terms().get(0), 1)
                        .map(table -> earlier.put(table, terms.get(i)))
                        .map(other -> "prove " + terms.get(i) + " = " + other + "\n")
                        .stream())
                .limit(THEOREMS)
                .collect(Collectors.joining());
    }

    @Test
    void noProvedEquationHasASmallCounterexample() {
        Map<String, Integer> outcomes = DeepStack.call(TheoremPropertiesTest::checkedOutcomes);
        System.out.println(outcomes);
        assertTrue(
                outcomes.getOrDefault("yes by induction", 0) > SPECS / 2 && outcomes.getOrDefault("no", 0) > SPECS / 4,
                outcomes.toString());
    }

    private static Map<String, Integer> checkedOutcomes() {
        Map<String, Integer> outcomes = new TreeMap<>();
        for (int seed = 0; seed < SPECS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            String definitions = definitions(random);
            String text = definitions + conjectures(definitions, random) + "end";
            Specification spec = new LacunaProject()
                    .read("a.lac", text, Budget.unlimited())
                    .specs()
                    .get(0)
                    .specification();
            Analysis analysis = new Analysis(new Theory(spec));
            List<Theorem> lemmas = new ArrayList<>();
            for (Query query : spec.own().queries()) {
                Formula.Equation equation =
                        new Formula.Equation(query.terms().get(0), query.terms().get(1));
                // Without the test of small values, so that the search itself meets the false conjectures.
                Optional<TheoremResult> theorem = Budget.unlimited().attempt(400_000, budget -> {
                    analysis.requireConvergence(budget);
                    return TheoremResult.search(analysis, equation, List.copyOf(lemmas), List.of(), budget);
                });
                outcomes.merge(
                        theorem.map(found -> found.verdict().word()
                                        + (found.proof().stream()
                                                        .anyMatch(step ->
                                                                step.action().contains("hypothesis"))
                                                ? " by induction"
                                                : ""))
                                .orElse("unknown"),
                        1,
                        Integer::sum);
                theorem.ifPresent(found -> assertRight(found.verdict(), equation, analysis.theory(), text));
                theorem.flatMap(found -> found.verdict().theorem()).ifPresent(lemmas::add);
            }
        }
        return outcomes;
    }

    private static void assertRight(
            Verdict<Map<Variable, Term>> verdict, Formula.Equation equation, Theory theory, String text) {
        Rewriter rewriter = theory.rewriter(Budget.unlimited());
        verdict.counterexample()
                .ifPresent(values -> assertFalse(rewriter.holds(equation, values), equation + " in " + text));
        for (int largest = 2; verdict.isProved() && largest <= LARGEST; largest += 2) {
            Optional<List<Term>> left = table(theory, equation.left(), largest);
            table(theory, equation.right(), largest)
                    .filter(right -> left.isPresent())
                    .ifPresent(right -> assertEquals(left.get(), right, equation + " in " + text));
        }
    }

    /** The values of {@code f} are worked out here, from its coefficients. */
    @Test
    void aProvedBoundOnARecursiveFunctionHoldsOnSmallTrees() {
        int proved = 0;
        for (int seed = 0; seed < SPECS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int[] k = random.ints(4, -1, 3).toArray();
            int bound = k[0] - random.nextInt(3);
            String text =
                    "spec A import Int sort T ctor leaf : T ctor node : T, T -> T op f : T -> Int var l, r : T rule f(leaf) -> %d rule f(node(l, r)) -> %d * f(l) + %d * f(r) + %d prove (f(l) >= %d) = true end"
                            .formatted(k[0], k[1], k[2], k[3], bound);
            Specification spec = new LacunaProject()
                    .read("a.lac", text, Budget.unlimited())
                    .specs()
                    .get(0)
                    .specification();
            List<Term> sides = spec.own().queries().get(0).terms();
            if (DeepStack.call(() -> Budget.unlimited()
                            .attempt(
                                    60_000,
                                    budget -> TheoremResult.search(
                                            new Analysis(new Theory(spec)),
                                            new Formula.Equation(sides.get(0), sides.get(1)),
                                            List.of(),
                                            List.of(),
                                            budget)))
                    .filter(theorem -> theorem.verdict().isProved())
                    .isPresent()) {
                proved++;
                Set<Integer> values = new HashSet<>(Set.of(k[0]));
                for (int height = 0; height < 4; height++) {
                    List<Integer> lower = List.copyOf(values);
                    lower.forEach(left -> lower.forEach(right -> values.add(k[1] * left + k[2] * right + k[3])));
                }
                assertTrue(Collections.min(values) >= bound, text);
            }
        }
        assertTrue(proved > SPECS / 5, proved + " proved");
    }
}
