package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Instances;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Translation;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the smallest instance of a pattern to which none of some rules applies.
 *
 * <p>With a guard or a repeated variable under an associative symbol that is undecidable, and is approached from both sides. The
 * calls that the plain rules leave are run, smallest first: there may be none, or one may be stuck. A call that has not even the
 * shape of a rule is stuck for certain. Last, the other rules are taken to cover at least their written shapes.
 */
record StuckSearch(Theory theory, Calls calls) {
    private static final long STEPS_PER_SIDE = 1_000_000;

    /** A candidate that is stuck must also pass the test. */
    Optional<Application> smallest(
            Application pattern, List<Rule> rules, Predicate<Application> wanted, Budget budget) {

        BiFunction<Function<Translation, Formula>, Budget, Optional<Application>> search =
                (condition, part) -> smallest(pattern, condition, wanted, part);

        List<Rule> decidable = rules.stream()
                .filter(rule -> Patterns.isPlain(rule) || !Instances.isLoose(rule))
                .toList();
        if (decidable.size() == rules.size()) {
            return search.apply(translation -> translation.noneApplies(rules, pattern), budget);
        }
        Function<Translation, Formula> noShape = translation -> Formulas.and(rules.stream()
                .map(rule -> Formulas.not(
                        Instances.of(rule.left(), pattern, theory.signature().order(), budget)))
                .toList());
        return budget.attempt(
                        STEPS_PER_SIDE,
                        part -> search.apply(translation -> translation.noneApplies(decidable, pattern), part))
                .or(() -> budget.attempt(STEPS_PER_SIDE, part -> search.apply(noShape, part))
                        .filter(Optional::isPresent))
                .or(() ->
                        budget.attempt(
                                STEPS_PER_SIDE,
                                part -> new Unrolling(
                                                theory,
                                                rules.stream()
                                                        .filter(rule -> !decidable.contains(rule))
                                                        .toList(),
                                                part)
                                        .cases(pattern)
                                        .filter(each -> !theory.isImpossible(
                                                each.arguments(),
                                                translation -> translation.noneApplies(rules, each),
                                                calls,
                                                part))
                                        .flatMap(each -> smallest(
                                                each, translation -> translation.noneApplies(rules, each), wanted, part)
                                                .stream())
                                        .min(Terms.SMALLEST_FIRST)))
                .orElseThrow(
                        () -> GaveUp.because(
                                "a rule repeats a variable or has a guard under an associative symbol, which is undecidable in general"));
    }

    private Optional<Application> smallest(
            Application pattern,
            Function<Translation, Formula> condition,
            Predicate<Application> wanted,
            Budget budget) {
        Symbol symbol = pattern.symbol();
        Goal goal = new Goal(
                pattern.arguments(),
                condition,
                arguments -> Replay.isStuck(symbol.apply(arguments), theory.rewriter(budget))
                        && wanted.test(symbol.apply(arguments)));
        return theory.smallest(goal, calls, budget).map(symbol::apply);
    }
}
