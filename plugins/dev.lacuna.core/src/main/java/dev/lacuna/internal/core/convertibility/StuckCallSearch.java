package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Runs an operation on small values, and on the smallest instances of its rules, until a call cannot reach a value. */
final class StuckCallSearch {
    private static final int SAMPLES = 150;
    private static final long STEPS_FOR_SAMPLES = 25_000;
    private static final int MAX_CALLS_TO_RUN_ALL = 2_000;
    private static final int SAMPLES_PER_RULE = 12;
    private static final int MAX_REDUCTS = 400;
    private static final int MAX_TRACE = 12;
    private static final int MAX_INCONCLUSIVE = 3;
    private static final long STEPS_PER_RUN = 12_000;

    private final Theory theory;
    private final Budget budget;

    StuckCallSearch(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** Nothing if the runs settle nothing. Else a stuck call, or none if the operation has few calls and each reaches a value. */
    Optional<Optional<StuckCall>> outcome(Application general) {
        Set<Term> calls = new TreeSet<>(Terms.SMALLEST_FIRST);
        Census census = new Census();
        double count = general.arguments().stream()
                .mapToDouble(argument -> census.count(theory.values().valuesOf(argument.sort(), budget)))
                .reduce(1, (product, next) -> product * next);
        Samples.of(theory, general, count <= MAX_CALLS_TO_RUN_ALL ? MAX_CALLS_TO_RUN_ALL : SAMPLES, budget)
                .forEach(sample -> calls.add(Terms.substitute(general, sample)));
        Set<Term> ofRules = new HashSet<>();
        for (Rule rule : theory.system().rulesFor(general.symbol())) {
            Stream.concat(Samples.of(theory, rule.left(), SAMPLES_PER_RULE, budget).stream(), leadingIntoGaps(rule))
                    .map(sample -> Terms.substitute(rule.left(), sample))
                    .filter(call -> Matcher.match(
                                    general, call, theory.signature().order())
                            .isPresent())
                    .forEach(ofRules::add);
        }
        calls.addAll(ofRules);
        int inconclusive = 0;
        long start = budget.steps();
        for (Term call : calls) {
            // Larger samples cost ever more, and seldom show what the small ones and the instances of each rule do not.
            if (count > MAX_CALLS_TO_RUN_ALL && budget.steps() - start > STEPS_FOR_SAMPLES && !ofRules.contains(call)) {
                continue;
            }
            Optional<Term> end =
                    budget.attempt(STEPS_PER_RUN, part -> theory.rewriter(part).normalForm(call));
            if (end.filter(Term::isConstructorTerm).isPresent()
                    || attempt(rewriter -> call.arguments().stream().anyMatch(rewriter::isReducible))
                    || attempt(rewriter -> rewriter.outermostNormalForm(call).isConstructorTerm())) {
                continue;
            }
            if (attempt(rewriter -> call.arguments().stream().allMatch(rewriter::isValue))
                    && (attempt(rewriter -> neverReachesValue(call, rewriter))
                            || (end.isPresent() && hasOneNormalForm(call)))) {
                return budget.attempt(
                        STEPS_PER_RUN, part -> Optional.of(new StuckCall(trace(call, theory.rewriter(part)), end)));
            } else if (++inconclusive == MAX_INCONCLUSIVE) {
                break;
            }
        }
        return inconclusive == 0 && count <= MAX_CALLS_TO_RUN_ALL ? Optional.of(Optional.empty()) : Optional.empty();
    }

    /** Instances of the rule in which a call of its right side gets numbers that no rule takes. */
    private Stream<Map<Variable, Term>> leadingIntoGaps(Rule rule) {
        return Occurrence.allIn(rule.right()).stream()
                .map(Occurrence::subterm)
                .filter(call -> !call.symbol().hasConstructor() && !Numbers.isBuiltIn(call))
                .flatMap(call -> Samples.meeting(
                        theory,
                        rule.left(),
                        translation ->
                                Formulas.and(List.of(translation.implied(rule.guard()), translation.isStuck(call))),
                        budget)
                        .stream());
    }

    private boolean attempt(Predicate<Rewriter> test) {
        return budget.attempt(STEPS_PER_RUN, part -> test.test(theory.rewriter(part)))
                .orElse(false);
    }

    /** One order of evaluation may get stuck where another does not, so all are followed. */
    private static boolean neverReachesValue(Term call, Rewriter rewriter) {
        Set<Term> seen = new HashSet<>(List.of(call));
        Deque<Term> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            Term term = pending.remove();
            List<Step> steps = rewriter.allSteps(term);
            if ((steps.isEmpty() && term.isConstructorTerm()) || seen.size() > MAX_REDUCTS) {
                return false;
            }
            steps.stream().map(Step::result).filter(seen::add).forEach(pending::add);
        }
        return true;
    }

    /** Where there are too many orders to follow, it is enough that the rules which can take part are confluent. */
    private boolean hasOneNormalForm(Term call) {
        Set<Symbol> involved = theory.callGraph().reachable(Terms.symbols(List.of(call)));
        return budget.attempt(20 * STEPS_PER_RUN, part -> Confluence.isEvident(theory, involved, part))
                .orElse(false);
    }

    private static List<Term> trace(Term call, Rewriter rewriter) {
        List<Term> trace = new ArrayList<>(List.of(call));
        for (Optional<Step> step = rewriter.innermostStep(call);
                step.isPresent() && trace.size() < MAX_TRACE;
                step = rewriter.innermostStep(step.get().result())) {
            boolean again = trace.contains(step.get().result());
            trace.add(step.get().result());
            if (again) {
                break;
            }
        }
        return trace;
    }
}
