package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Shows that a terminating operation never leads to a stuck call (Comon 1988, section 5.1.1).
 *
 * <p>It follows call patterns. For each rule that can apply to a pattern, the right side is evaluated abstractly,
 * arguments first: a call must be covered, and stands for any value of its {@link ResultShape} from then on. An operation with gaps
 * may still be covered for the pattern at hand, so {@code safe(x) -> pred(s(x))} passes where {@code pred(x)} does not.
 * Patterns are cut at a fixed depth, so there are finitely many. By induction on the length of rewriting, each instance
 * of a pattern that passes reaches a value.
 */
final class CallSafety {
    private static final int PATTERN_DEPTH = 4;
    private static final int MAX_INLINED = 6;

    private final Theory theory;
    private final SortOrder order;
    private final Predicate<Symbol> isCovered;
    private final Predicate<Symbol> isSafe;
    private final Calls calls;
    private final Budget budget;
    private final Set<Term> seen = new HashSet<>();
    private final Deque<Application> pending = new ArrayDeque<>();

    /** What is known while a rule's right side is evaluated: its arguments are values, its guard is true, and some variables name the results of arithmetic. */
    private record Context(List<Term> values, List<Formula> facts) {}

    /**
     * Prepares one proof.
     *
     * @param isSafe tells the symbols whose every call is known to pass
     */
    CallSafety(Theory theory, Predicate<Symbol> isCovered, Predicate<Symbol> isSafe, Calls calls, Budget budget) {
        this.theory = theory;
        this.order = theory.signature().order();
        this.isCovered = isCovered;
        this.isSafe = isSafe;
        this.calls = calls;
        this.budget = budget;
    }

    /** Gives up unless every instance of the call, which must be covered, passes. */
    void require(Application call) {
        enqueue(call);
        while (!pending.isEmpty()) {
            Application pattern = pending.remove();
            for (Rule rule : theory.system().rulesFor(pattern.symbol())) {
                if (Patterns.couldMatchCall(rule.left())) {

                    Unifier.unify(rule.left(), pattern, order, budget).ifPresent(unifier -> follow(rule, unifier));
                }
            }
        }
    }

    private void follow(Rule rule, Map<Variable, Term> unifier) {
        List<Term> arguments = Terms.substitute(rule.left().arguments(), unifier);
        if (!rule.head().isAssociative()
                && arguments.stream()
                        .anyMatch(argument ->
                                theory.values().matching(argument, budget).isEmpty())) {
            return;
        }
        Formula guard = Formulas.substitute(Formulas.withFreshQuantifiers(rule.guard(), theory.fresh()), unifier);
        evaluate(
                Terms.substitute(rule.right(), unifier),
                new Context(arguments, new ArrayList<>(List.of(guard))),
                MAX_INLINED);
    }

    /** A constructor term that has the term's value as an instance. */
    private Term evaluate(Term term, Context context, int inlinedLeft) {
        budget.step();
        theory.system().requireRunnable(term);
        if (!(term instanceof Application application)
                || context.values().stream().anyMatch(value -> Terms.contains(value, term))) {
            return term;
        }
        Application call = application.map(argument -> evaluate(argument, context, inlinedLeft));
        Numbers numbers = theory.system().numbers();
        numbers.requireTotal(call);
        if (numbers.isExpression(call) || numbers.isComparison(call)) {
            Variable result = theory.fresh().next(call.sort());
            context.facts().add(new Formula.Equation(call, result));
            return result;
        }
        List<Rule> rules = theory.system().rulesFor(call.symbol()).stream()
                .filter(rule -> !Patterns.clash(rule.left(), call, budget))
                .toList();
        if (rules.isEmpty() && !numbers.mayCompute(call) && call.symbol().constructs(call.arguments())) {
            return call;
        }
        Optional<Map<Variable, Term>> only = rules.size() == 1
                        && !rules.get(0).left().hasAxioms()
                        && !rules.get(0).isGuarded()
                        && inlinedLeft > 0
                        && call.arguments().stream().anyMatch(Application.class::isInstance)
                ? Matcher.match(rules.get(0).left(), call, order)
                : Optional.empty();
        if (only.isPresent()) {
            Context inside = new Context(
                    Stream.concat(context.values().stream(), call.arguments().stream())
                            .toList(),
                    context.facts());
            return evaluate(Terms.substitute(rules.get(0).right(), only.get()), inside, inlinedLeft - 1);
        }
        if (call.sort().equals(Sort.NONE)
                || !(call.symbol().constructs(call.arguments())
                        || isCovered.test(call.symbol())
                        || isCoveredHere(call, context))) {
            throw GaveUp.because("it calls `" + call.symbol().name()
                    + "`, which is not known to be covered, and whether it ever meets a gap there is undecidable in general; complete `"
                    + call.symbol().name() + "`");
        }
        enqueue(call);
        Application apart = (Application) Terms.substitute(call, theory.fresh().renaming(Terms.variables(call)));
        Term shape = ResultShape.of(theory, apart, budget);
        return order.isBelow(shape.sort(), call.sort()) ? shape : theory.fresh().next(call.sort());
    }

    private boolean isCoveredHere(Application call, Context context) {
        List<Rule> rules = Stream.concat(
                        theory.system().rulesFor(call.symbol()).stream(),
                        theory.constructorsAsRules(call.symbol()).stream())
                .toList();
        return theory.isImpossible(
                Stream.concat(context.values().stream(), call.arguments().stream())
                        .toList(),
                translation -> Formulas.and(List.of(
                        translation.implied(Formulas.and(context.facts())), translation.noneApplies(rules, call))),
                calls,
                budget);
    }

    private void enqueue(Application call) {
        Application pattern = call.map(argument -> cut(argument, PATTERN_DEPTH - 1));
        if (!isSafe.test(call.symbol()) && seen.add(Patterns.shape(pattern))) {
            pending.add(pattern);
        }
    }

    private Term cut(Term term, int depth) {
        return term instanceof Application application
                        && (depth > 1
                                || term.arguments().isEmpty()
                                || term.sort().equals(Sort.NONE))
                ? application.map(argument -> cut(argument, depth - 1))
                : theory.fresh().next(term.sort());
    }
}
