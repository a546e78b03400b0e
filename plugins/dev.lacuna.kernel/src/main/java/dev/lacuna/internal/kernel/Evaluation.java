package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The steps that follow a call to its result. */
final class Evaluation {
    private Evaluation() {}

    /** Whether the fact stays true when a part of its term is evaluated further. */
    static boolean isUnderway(Fact fact) {
        return fact instanceof Fact.Made
                || (fact instanceof Fact.Is is && (is.mode() == Mode.REDUCT || is.mode() == Mode.INCONVERTIBLE));
    }

    /** The goal in which evaluation has taken the term on to the result. */
    private static Goal advanced(Goal goal, Term term, Term result) {
        return goal.mapped(
                        fact -> fact instanceof Fact.Holds || isUnderway(fact),
                        whole -> Terms.replace(whole, term, result))
                .holding(new Equation(term, result));
    }

    static boolean isCallOnValues(Application call, Profile profile, Goal goal) {
        return call.symbol()
                        .applicable(call.arguments().stream().map(Term::sort).toList())
                        .contains(profile)
                && call.arguments().stream().allMatch(goal::isValue);
    }

    static List<Goal> name(Application call, Goal goal) {
        require(
                goal.isEvaluable(call) && !call.sort().equals(Sort.NONE),
                "it is not known that evaluation ends in",
                call);
        boolean total = Numbers.computes(call, goal::isValue, goal.system())
                || call.symbol().profiles().stream()
                        .anyMatch(profile -> profile.result().equals(call.sort())
                                && isCallOnValues(call, profile, goal)
                                && Totality.isTotal(profile, goal.context()));
        require(
                total
                        || (goal.system().isSortDecreasing()
                                && !goal.system().mayReachAHole(call)
                                && Terms.symbols(List.of(call)).stream().allMatch(goal.system()::isSettled)),
                "the result may have a hole, or another sort than",
                call);
        Goal named = goal.copy();
        Variable result = named.fresh(call.sort());
        return List.of(advanced(named, call, result).supposing(total ? Mode.VALUE : Mode.NORMAL, result));
    }

    /** A value does not start with an associative symbol that is no constructor, so such a call has just its two operands. */
    static List<Goal> unfold(Step.Unfold step, Goal goal) {
        Application call = step.call();
        Symbol symbol = call.symbol();
        require(
                goal.isEvaluable(call) && call.arguments().stream().allMatch(goal::isNormal),
                "this is no evaluable call on normal forms",
                call);
        require(
                symbol.builtIn().isEmpty()
                        && !symbol.hasIdentity()
                        && (!symbol.isAssociative()
                                || (!symbol.hasConstructor()
                                        && call.arguments().stream().allMatch(goal::isValue))),
                "its rules do not tell all that can happen to",
                call);
        List<Rule> rules = goal.system().rulesFor(symbol);
        Set<Rule> given = new HashSet<>(step.rules());
        require(new HashSet<>(rules).containsAll(given), "a rule is none of those for", symbol);
        for (Rule rule : rules) {
            require(
                    given.contains(rule)
                            || Unification.orders(rule.left()).stream()
                                    .allMatch(left -> Unification.clash(
                                            left,
                                            call,
                                            goal.system().signature().order())),
                    "there is no case for the rule for",
                    rule.left());
        }
        List<Goal> cases = new ArrayList<>();
        step.rules()
                .forEach(rule ->
                        Unification.orders(rule.left()).forEach(left -> cases.add(applied(rule, left, call, goal))));
        cases.add(goal.copy().supposing(Mode.NORMAL, call));
        return cases;
    }

    private static Goal applied(Rule rule, Application left, Application call, Goal goal) {
        Goal matched = goal.copy();
        Map<Variable, Term> bindings = new HashMap<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            align(left.arguments().get(i), call.arguments().get(i), bindings, matched);
        }
        Map<Variable, Term> chosen = matched.fresh(rule.guardOnlyVariables());
        bindings.putAll(chosen);
        matched.supposing(Mode.VALUE, chosen.values()).assuming(rule.guard(), bindings);
        if (rule.otherwise()) {
            matched.supposing(Mode.UNMATCHED, call);
        }
        Term right = Terms.substitute(rule.right(), bindings);
        if (!matched.isEvaluable(right)) {
            return matched;
        } else if (goal.terms(Mode.EVALUATED).contains(call)) {
            matched.adding(new Fact.Made(right, Formula.TRUE));
        }
        return advanced(matched, call, right);
    }

    /** Binds the pattern's variables so that it is the normal form, with an equation wherever that does not show enough. */
    private static void align(Term pattern, Term term, Map<Variable, Term> bindings, Goal goal) {
        if (pattern instanceof Variable variable
                && !bindings.containsKey(variable)
                && goal.context().fits(term, variable.sort())) {
            bindings.put(variable, term);
        } else if (Terms.sameSymbol(pattern, term)
                && !((Application) term).symbol().hasAxioms()) {
            for (int i = 0; i < term.arguments().size(); i++) {
                align(pattern.arguments().get(i), term.arguments().get(i), bindings, goal);
            }
        } else {
            Terms.variables(pattern)
                    .forEach(variable -> bindings.computeIfAbsent(variable, key -> goal.fresh(key.sort())));
            Term instance = Terms.substitute(pattern, bindings);
            goal.supposing(goal.isValue(term) ? Mode.VALUE : Mode.NORMAL, instance)
                    .holding(new Equation(term, instance));
        }
    }

    /** Notes the terms of the rule's guard that the left side determines. Each is a call of the rule, as for termination. */
    static void makeGuardCalls(Rule rule, Map<Variable, Term> bindings, Goal goal) {
        Formula condition = Formulas.substitute(Numbers.testedFirst(rule, goal.system()), bindings);
        Formulas.terms(rule.guard()).stream()
                .filter(side -> Terms.variables(rule.left()).containsAll(Terms.variables(side)))
                .forEach(side -> goal.adding(new Fact.Made(Terms.substitute(side, bindings), condition)));
    }

    /** A step keeps the result only where the term is known to have one normal form. */
    static List<Goal> rewrite(Step.Rewrite step, Goal goal) {
        Rule rule = step.rule();
        goal.system().requireRule(rule);
        require(!rule.otherwise() && !Terms.hasHole(rule.right()), "the rule has `otherwise` or a hole", rule.left());
        goal.requireBound(
                Terms.variables(rule.left()),
                step.bindings(),
                term -> Terms.variables(term).stream().allMatch(goal::isNormal));
        goal.requireBound(rule.guardOnlyVariables(), step.bindings(), goal::isValue);
        Term left = Terms.substitute(rule.left(), step.bindings());
        Term right = Terms.substitute(rule.right(), step.bindings());
        boolean keepsResult = goal.terms(Mode.REDUCT).stream().anyMatch(reduct -> Terms.contains(reduct, left))
                || (goal.terms(Mode.INCONVERTIBLE).isEmpty()
                        && goal.context().knows(new Claim.Terminating())
                        && goal.context().knows(new Claim.Confluent()));
        Goal rewritten = goal.mapped(
                fact -> (keepsResult && fact instanceof Fact.Holds) || (fact instanceof Fact.Is && isUnderway(fact)),
                whole -> Terms.replace(whole, left, right));
        if (keepsResult) {
            rewritten.assuming(new Equation(left, right), Map.of());
        }
        return rule.isGuarded()
                ? List.of(
                        rewritten.assuming(rule.guard(), step.bindings()),
                        goal.copy().assuming(Formulas.not(rule.guard()), step.bindings()))
                : List.of(rewritten);
    }

    static List<Goal> compute(Term term, Goal goal) {
        Term result = new Evaluator(goal.context()).result(term);
        return List.of(
                advanced(goal, term, result).supposing(result.isConstructorTerm() ? Mode.VALUE : Mode.NORMAL, result));
    }
}
