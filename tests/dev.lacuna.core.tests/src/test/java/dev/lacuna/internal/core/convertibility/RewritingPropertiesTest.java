package dev.lacuna.internal.core.convertibility;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.testing.BruteForce;
import dev.lacuna.internal.core.testing.RandomSpecs;
import dev.lacuna.internal.core.testing.RandomSpecs.Feature;
import dev.lacuna.internal.core.testing.Tally;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Termination, confluence and convertibility against brute force, on random specs whose rules call each other. */
class RewritingPropertiesTest {
    private static final long STEPS = 20_000_000;
    private static final int MAX_REDUCTS = 150;
    private static final int MAX_TERMS = 120;
    private static final Set<Feature> PLAIN = Set.of(Feature.CALLS, Feature.RELATED_CONSTRUCTORS);
    private static final Set<Feature> RICH =
            Set.of(Feature.CALLS, Feature.GUARDS, Feature.REPEATED_VARIABLES, Feature.SUBSORTS);

    @FunctionalInterface
    private interface Property {
        String check(Specification spec, Analysis analysis, BruteForce brute, Supplier<String> message);
    }

    private static double unknownShare(String title, Set<Feature> features, Property property) {
        return Tally.unknownShare(title + " " + features, 160, seed -> {
            RandomSpecs specs = new RandomSpecs(seed, features);
            List<Rule> rules = specs.specification().own().rules().stream()
                    .filter(rule -> !Terms.hasHole(rule.right()))
                    .toList();
            // Few rules terminate and are confluent more often.
            Specification spec = specs.with(IntStream.range(0, rules.size())
                    .filter(i -> seed % 2 == 0 || i % 3 == 0)
                    .mapToObj(rules::get)
                    .toList());
            return property.check(
                    spec, new Analysis(new Theory(spec)), new BruteForce(spec), () -> RandomSpecs.show(seed, spec));
        });
    }

    @Test
    void whatIsProvedToTerminateHasNoSmallLoop() {
        for (Set<Feature> features : List.of(PLAIN, RICH)) {
            assertTrue(unknownShare("terminating", features, RewritingPropertiesTest::termination) < 0.25);
        }
    }

    @Test
    void whatIsProvedConfluentHasNoSmallTermWithTwoNormalForms() {
        for (Set<Feature> features : List.of(PLAIN, RICH)) {
            assertTrue(unknownShare("confluent", features, RewritingPropertiesTest::confluence) < 0.55);
        }
    }

    @Test
    void whatIsProvedConvertibleTakesAllSmallCallsToValues() {
        for (Set<Feature> features : List.of(PLAIN, RICH)) {
            assertTrue(unknownShare("convertible", features, RewritingPropertiesTest::convertibility) < 0.4);
        }
    }

    private static String termination(
            Specification spec, Analysis analysis, BruteForce brute, Supplier<String> message) {
        Verdict<Loop> verdict = analysis.termination(Budget.ofSteps(STEPS));
        if (verdict.isProved()) {
            Set<Term> ending = new HashSet<>();
            groundTerms(spec, brute)
                    .forEach(
                            term -> assertTrue(ends(term, brute, new HashSet<>(), ending), () -> message.get() + term));
        }
        verdict.counterexample().map(Loop::trace).ifPresent(trace -> {
            assertTrue(trace.size() > 1 && trace.get(0).isGround(), message);
            for (int i = 1; i < trace.size(); i++) {
                assertTrue(brute.steps(trace.get(i - 1)).contains(trace.get(i)), () -> message.get() + trace);
            }
            assertFalse(brute.steps(trace.get(trace.size() - 1)).isEmpty(), message);
        });
        return verdict.word();
    }

    /** False if a reduction meets a term again inside a later one, or is implausibly long for such small terms. */
    private static boolean ends(Term term, BruteForce brute, Set<Term> path, Set<Term> ending) {
        if (ending.contains(term) || ending.size() > 20 * MAX_REDUCTS || term.size() > 200) {
            return true;
        } else if (path.size() > MAX_REDUCTS || path.stream().anyMatch(earlier -> Terms.contains(term, earlier))) {
            return false;
        }
        path.add(term);
        boolean ends = brute.steps(term).stream().allMatch(next -> ends(next, brute, path, ending));
        path.remove(term);
        ending.add(term);
        return ends;
    }

    private static String confluence(
            Specification spec, Analysis analysis, BruteForce brute, Supplier<String> message) {
        Verdict<Divergence> verdict = Confluence.of(analysis.theory(), analysis, Budget.ofSteps(STEPS))
                .verdict();
        if (verdict.isProved()) {
            groundTerms(spec, brute)
                    .forEach(term -> normalForms(term, brute)
                            .ifPresent(ends -> assertTrue(ends.size() <= 1, () -> message.get() + term + ends)));
        }
        verdict.counterexample().ifPresent(found -> {
            assertNotEquals(found.first(), found.second());
            normalForms(found.term(), brute)
                    .ifPresent(ends -> assertTrue(
                            ends.containsAll(List.of(found.first(), found.second())), () -> message.get() + found));
        });
        return verdict.word();
    }

    private static String convertibility(
            Specification spec, Analysis analysis, BruteForce brute, Supplier<String> message) {
        Profile operation = analysis.theory().operations().get(0);
        Verdict<StuckCall> verdict = analysis.convertibility(operation, Budget.ofSteps(STEPS));
        if (verdict.isProved()) {
            brute.tuples(operation.arguments(), 5).stream()
                    .limit(MAX_TERMS)
                    .map(spec.signature().symbol(operation)::apply)
                    .forEach(call -> normalForms(call, brute)
                            .ifPresent(ends -> assertTrue(
                                    ends.stream().anyMatch(Term::isConstructorTerm), () -> message.get() + call)));
        }
        verdict.counterexample().map(StuckCall::call).ifPresent(call -> {
            assertTrue(call.arguments().stream().allMatch(brute::isValue), message);
            normalForms(call, brute)
                    .ifPresent(ends ->
                            assertTrue(ends.stream().noneMatch(Term::isConstructorTerm), () -> message.get() + call));
        });
        return verdict.word();
    }

    private static Optional<List<Term>> normalForms(Term term, BruteForce brute) {
        return brute.reducts(term, MAX_REDUCTS)
                .map(all -> all.stream()
                        .filter(reduct -> brute.steps(reduct).isEmpty())
                        .toList());
    }

    /** Small ground terms, reducible or not, and small instances of the left sides. */
    private static List<Term> groundTerms(Specification spec, BruteForce brute) {
        Declarations own = spec.own();
        BruteForce free = new BruteForce(
                new Specification(
                        "Free",
                        spec.signature(),
                        List.of(),
                        new Declarations(own.sorts(), own.subsorts(), own.profiles(), List.of(), List.of(), List.of()),
                        Damage.NONE),
                true);
        List<Term> terms = new ArrayList<>();
        own.sorts()
                .forEach(sort -> free.values(sort, 4).stream()
                        .filter(term -> !brute.steps(term).isEmpty())
                        .limit(MAX_TERMS)
                        .forEach(terms::add));
        for (Rule rule : own.rules()) {
            List<Variable> variables = List.copyOf(Terms.variables(rule.left()));
            free.tuples(variables.stream().map(Variable::sort).toList(), Math.min(variables.size() + 2, 5)).stream()
                    .limit(MAX_TERMS / 4)
                    .forEach(tuple -> terms.add(Terms.substitute(rule.left(), Terms.zip(variables, tuple))));
        }
        return terms;
    }
}
