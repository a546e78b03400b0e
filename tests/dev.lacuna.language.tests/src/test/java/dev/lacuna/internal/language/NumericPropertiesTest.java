package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random specs that mix numbers with constructors, against running their rules on all small calls. */
class NumericPropertiesTest {
    private static final int SEEDS = 40 * Integer.getInteger("lacuna.seeds", 1);
    private static final List<String> NUMBERS = List.of("n", "n", "k", "m", "0", "1", "-2");

    private final Map<String, Integer> counts = new TreeMap<>();

    private static <T> T pick(Random random, List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private static String rule(Random random, boolean whole, boolean recursive) {
        String left = pick(random, NUMBERS) + ", "
                + pick(
                        random,
                        List.of("l", "l", "nil", pick(random, NUMBERS) + " :: l", "k :: l", "k :: nil", "k :: m :: l"));
        List<String> variables = Stream.of("n", "k", "m")
                .filter(name -> left.matches(".*\\b" + name + "\\b.*"))
                .toList();
        if (variables.isEmpty()) {
            return "rule f(" + left + ") -> " + random.nextInt(2);
        }
        Supplier<String> number = () -> pick(random, variables)
                + pick(random, List.of("", "", " + 1", " - 2", " * 2", whole ? " % 3" : " ^ 2", " / 2"));
        Supplier<String> atom = () -> left.endsWith(" l") && random.nextInt(4) == 0
                ? pick(
                        random,
                        List.of(
                                "l != nil",
                                "l = " + number.get() + " :: nil",
                                "l != " + number.get() + " :: nil",
                                "(exists j, t . l = j :: t /\\ j > " + number.get() + ")"))
                : number.get()
                        + pick(random, List.of(" < ", " <= ", " = ", " != ", " > ", " >= "))
                        + (random.nextBoolean() ? number.get() : random.nextInt(-1, 3));
        String guard = Stream.generate(atom)
                .limit(1L + random.nextInt(2))
                .collect(Collectors.joining(random.nextBoolean() ? " /\\ " : " \\/ "));
        String right = recursive && random.nextBoolean()
                ? "f(" + number.get() + ", " + pick(random, List.of("nil", number.get() + " :: nil")) + ")"
                : Integer.toString(random.nextInt(2));
        return "rule f(" + left + ") -> " + right + (random.nextInt(5) == 0 ? "" : " if " + guard);
    }

    private static SpecReport check(String sort, List<String> rules) {
        String text =
                "spec S import N sort L ctor nil : L ctor :: : N, L -> L op f : N, L -> N var n, k, m, j : N var l, t : L\n"
                                .replace("N", sort)
                        + String.join("\n", rules) + "\nend";
        CheckedFile file = new LacunaProject().check("test.lac", text, Budget.ofSteps(30_000_000));
        assertEquals("", Texts.errors(file), text);
        return Texts.last(file);
    }

    private static List<Application> smallCalls(Signature signature, Sort sort) {
        List<Term> numbers = IntStream.rangeClosed(-4, 5)
                .<Term>mapToObj(i -> new Numeral(sort, Rational.of(i, sort.equals(Sort.INT) ? 1 : 2)))
                .toList();
        List<Term> lists =
                new ArrayList<>(List.of(signature.symbolsNamed("nil").get(0).apply()));
        for (int i = 0; i <= numbers.size(); i++) {
            Term tail = lists.get(i);
            numbers.forEach(
                    head -> lists.add(signature.symbolsNamed("::").get(0).apply(head, tail)));
        }
        return numbers.stream()
                .flatMap(number -> lists.stream()
                        .map(list -> signature.symbolsNamed("f").get(0).apply(number, list)))
                .filter(call -> call.size() < 6 || call.hashCode() % 11 == 0)
                .toList();
    }

    private void forSeeds(boolean recursive, BiConsumer<String, List<String>> property) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            boolean whole = random.nextBoolean();
            List<String> rules = new ArrayList<>(Stream.generate(() -> rule(random, whole, recursive))
                    .limit(1L + random.nextInt(5))
                    .toList());
            if (random.nextBoolean()) {
                rules.add(
                        recursive
                                ? "rule f(n, l) -> 0 otherwise"
                                : "rule f(n, l) -> 0 if n " + pick(random, List.of("!= 1", "!= 0", ">= n", "> -1")));
            }
            try {
                DeepStack.call(() -> {
                    property.accept(whole ? "Int" : "Real", rules);
                    return rules;
                });
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "seed " + seed + ", " + (whole ? "Int" : "Real") + ": " + rules + ": " + failure, failure);
            }
        }
        System.out.println(counts);
    }

    @Test
    void missingCasesAreExactlyTheStuckCallsInAnyOrderOfRules() {
        forSeeds(false, (sort, rules) -> {
            SpecReport report = check(sort, rules);
            OperationReport operation = report.operations().get(0);
            counts.merge(operation.covered().word(), 1, Integer::sum);
            Theory theory = new Theory(report.spec().specification());
            Rewriter rewriter = theory.rewriter(Budget.unlimited());
            for (Application call : smallCalls(theory.signature(), new Sort(sort))) {
                List<Step> steps = rewriter.steps(call);
                long cases = operation.missing().stream()
                        .filter(missing -> Matcher.match(
                                        missing.left(), call, theory.signature().order())
                                .filter(bindings -> rewriter.holds(missing.guard(), bindings))
                                .isPresent())
                        .count();
                assertEquals(steps.isEmpty() ? 1 : 0, cases, () -> call + " in " + operation.missingText());
                assertTrue(
                        !report.confluent().isProved()
                                || steps.stream().map(Step::result).distinct().count() <= 1,
                        call::toString);
            }
            List<String> reversed = new ArrayList<>(rules);
            Collections.reverse(reversed);
            assertEquals(
                    operation.covered().toString(),
                    check(sort, reversed).operations().get(0).covered().toString());
        });
        assertEquals(Set.of("yes", "no"), counts.keySet());
    }

    @Test
    void whatIsProvedToTerminateDoes() {
        forSeeds(true, (sort, rules) -> {
            SpecReport report = check(sort, rules);
            counts.merge(report.terminating().word(), 1, Integer::sum);
            Theory theory = new Theory(report.spec().specification());
            for (Application call : report.terminating().isProved()
                    ? smallCalls(theory.signature(), new Sort(sort))
                    : List.<Application>of()) {
                Term end = theory.rewriter(Budget.ofSteps(5_000_000)).normalForm(call);
                assertTrue(!report.complete().isProved() || end instanceof Numeral, call::toString);
            }
        });
        assertTrue(
                counts.getOrDefault("yes", 0) > SEEDS / 4 && counts.getOrDefault("no", 0) > SEEDS / 20,
                counts::toString);
    }
}
