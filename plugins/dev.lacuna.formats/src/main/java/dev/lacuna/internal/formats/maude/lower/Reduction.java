package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.ModularMatcher;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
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
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reduces ground terms by a module's rules as Maude does: arguments first, arithmetic on numbers only, and {@code :=} by
 * matching, where a stuck call fits a variable of its sort. It gives up where the rules do not tell what Maude would do.
 */
final class Reduction {
    private static final int MAX_DEPTH = 5_000;
    private static final long MAX_SIZE = 2_000_000;

    private final RewriteSystem system;
    private final SortOrder order;
    private final Symbols symbols;
    private final Budget budget;
    private final Map<Term, Term> normalForms = new HashMap<>();
    private boolean metStuckConditional;
    private int depth;

    /** What one try of a guard has met. */
    private static final class Trial {
        final Set<Term> stuckTests = new HashSet<>();
        boolean negatesStuckTest;
    }

    private record Match(Term right, Map<Variable, Term> bindings) {}

    Reduction(RewriteSystem system, Symbols symbols, Budget budget) {
        this.system = system;
        this.order = system.signature().order();
        this.symbols = symbols;
        this.budget = budget;
    }

    Term normalForm(Term term) {
        return evaluate(term, Map.of());
    }

    /** Whether Maude would have gone on into both branches of a conditional, which these runs did not. */
    boolean metStuckConditional() {
        return metStuckConditional;
    }

    /** The results of all equations at all positions, each on the normal forms of its arguments if it has a condition. */
    List<Term> reducts(Term term) {
        List<Term> reducts = new ArrayList<>();
        if (system.axioms().canonical(term) instanceof Application call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                for (Term inner : reducts(call.arguments().get(i))) {
                    reducts.add(call.with(i, inner));
                }
            }
            if (reducts.isEmpty()
                    || system.rulesFor(call.symbol()).stream()
                            .noneMatch(rule -> rule.isGuarded() || rule.otherwise())) {
                matches(call, true).forEach(match -> reducts.add(Terms.substitute(match.right(), match.bindings())));
            }
        }
        return reducts;
    }

    /** Whether two normal forms are the same. Maude orders and folds the arguments of a stuck built-in operator in its own way. */
    boolean areEqual(Term first, Term second) {
        if (!first.equals(second) && !first.isConstructorTerm() && !second.isConstructorTerm()) {
            requireNoStuckBuiltIn(first);
            requireNoStuckBuiltIn(second);
        }
        return first.equals(second);
    }

    private void requireNoStuckBuiltIn(Term normalForm) {
        if (!normalForm.isConstructorTerm()
                && Terms.has(
                        normalForm,
                        part -> part instanceof Application call
                                && !call.isConstructorTerm()
                                && symbols.isComputed(call.symbol()))) {
            throw GaveUp.because(
                    "it compares or matches a built-in operator that is stuck; complete the operations in its arguments first");
        }
    }

    private Term evaluate(Term term, Map<Variable, Term> bindings) {
        try {
            if (++depth > MAX_DEPTH) {
                throw tooLarge();
            }
            Match current = new Match(term, bindings);
            while (true) {
                budget.step();
                system.requireRunnable(current.right());
                Map<Variable, Term> known = current.bindings();
                if (!(current.right() instanceof Application open)) {
                    return Terms.substitute(current.right(), known);
                }
                List<Term> arguments = new ArrayList<>();
                for (Term argument : open.arguments()) {
                    arguments.add(evaluate(argument, known));
                }
                Term built = system.axioms().canonical(open.symbol().apply(arguments));
                if (built.size() > MAX_SIZE) {
                    throw tooLarge();
                }
                if (!(built instanceof Application call) || !call.symbol().equals(open.symbol())) {
                    return built;
                }
                List<Match> matches = matches(call, false);
                if (matches.isEmpty()) {
                    return stuck(call);
                }
                current = matches.get(0);
            }
        } finally {
            depth--;
        }
    }

    private static GaveUp tooLarge() {
        return GaveUp.because("running it as Maude does went past 5,000 nested calls or a term of 2,000,000 symbols");
    }

    private Term stuck(Application call) {
        if (call.sort().equals(Sort.NONE)) {
            call.arguments().forEach(argument -> system.requireUnderstood(argument.sort()));
        }
        metStuckConditional |= Symbols.isChoice(call);
        if (symbols.isConnective(call.symbol()) || Symbols.isChoice(call)) {
            note(Symbols.isChoice(call) ? call.arguments().get(0) : call, new Trial());
        }
        return call;
    }

    /** Maude decides {@code p or not p} whatever {@code p} is. Without a repeated test, it knows no more than the rules. */
    private void note(Term test, Trial trial) {
        if (test instanceof Application call && symbols.isConnective(call.symbol())) {
            call.arguments().forEach(operand -> note(operand, trial));
        } else if (!test.isConstructorTerm()
                && !test.sort().equals(Sort.NONE)
                && !Kinds.isKind(test.sort().name())) {
            if (trial.stuckTests.stream().anyMatch(other -> areEqual(test, other))) {
                throw GaveUp.because(
                        "it has the same stuck condition twice, which Maude may simplify away; complete the operation in it first");
            }
            trial.stuckTests.add(test);
        }
    }

    private List<Match> matches(Application call, boolean all) {
        List<Match> found = new ArrayList<>();
        boolean onValues = call.arguments().stream().allMatch(Term::isConstructorTerm);
        if (!onValues && symbols.isArithmetic(call.symbol())) {
            return found;
        }
        boolean written = false;
        for (Rule rule : system.candidates(call)) {
            if (!found.isEmpty() && (!all || (rule.otherwise() && written))) {
                break;
            }
            budget.step();
            if (!onValues && !symbols.isComputed(call.symbol())) {
                requireExactMatching(rule.left(), call.arguments());
            }
            ModularMatcher.matches(
                    rule.left(),
                    call,
                    bindings -> {
                        Trial trial = new Trial();
                        return solve(rule.guard(), bindings, trial, complete -> {
                                    requireRightBranch(rule, trial);
                                    return found.add(inPlace(rule, complete, call));
                                })
                                && !all;
                    },
                    order,
                    budget);
            written |= !found.isEmpty() && !rule.otherwise();
        }
        return found;
    }

    /** A stuck conditional has the sort of both its branches in Maude, and that of its {@code else} branch here. */
    private void requireExactMatching(Term pattern, List<Term> subjects) {
        for (Term subject : subjects) {
            budget.spend(subject.size() / 8);
            if (!Terms.isLinear(pattern)
                    || !pattern.arguments().stream().allMatch(Term::isConstructorTerm)
                    || (Terms.has(subject, Symbols::isChoice)
                            && order.kind(subject.sort()).size() > 1)) {
                requireNoStuckBuiltIn(subject);
            }
        }
    }

    /** The {@code else} case of a test on variables is lowered for values only, on which the test cannot get stuck. */
    private static void requireRightBranch(Rule rule, Trial trial) {
        if (trial.negatesStuckTest && !Terms.has(rule.right(), Symbols::isChoice)) {
            throw GaveUp.because("a stuck call reaches a test of `"
                    + rule.head().name() + "`; complete the operations in its arguments first");
        }
    }

    /** A left side with an associative top may have matched only some of the elements. */
    private Match inPlace(Rule rule, Map<Variable, Term> bindings, Application call) {
        Symbol head = call.symbol();
        if (!head.isAssociative()) {
            return new Match(rule.right(), bindings);
        }
        List<Term> elements = new ArrayList<>(Modulo.elements(call, head));
        List<Term> taken = Modulo.elements(system.axioms().canonical(Terms.substitute(rule.left(), bindings)), head);
        int start = head.isCommutative() ? 0 : Collections.indexOfSubList(elements, taken);
        if (head.isCommutative()) {
            taken.forEach(elements::remove);
        } else {
            elements.subList(start, start + taken.size()).clear();
        }
        elements.add(start, Terms.substitute(rule.right(), bindings));
        return new Match(Modulo.join(head, elements), Map.of());
    }

    /** Goes through a guard from left to right, and offers each way in which it holds until one is accepted. */
    private boolean solve(
            Formula guard, Map<Variable, Term> bindings, Trial trial, Predicate<Map<Variable, Term>> then) {
        if (guard instanceof Formula.Equation equation) {
            return bindings.keySet().containsAll(Terms.variables(equation.left()))
                    ? holds(equation, bindings, trial) && then.test(bindings)
                    : match(equation.left(), side(equation.right(), bindings), bindings, then);
        } else if (guard instanceof Formula.And and) {
            List<Formula> parts = and.operands();
            Formula rest = Formulas.and(parts.subList(1, parts.size()));
            return solve(parts.get(0), bindings, trial, more -> solve(rest, more, trial, then));
        } else if (guard instanceof Formula.Or or) {
            return or.operands().stream().anyMatch(part -> solve(part, bindings, trial, then));
        } else if (guard instanceof Formula.Exists exists) {
            return solve(exists.body(), bindings, trial, more -> true) && then.test(bindings);
        } else if (guard instanceof Formula.Not not) {
            int stuck = trial.stuckTests.size();
            boolean holds = solve(not.operand(), bindings, trial, more -> true);
            trial.negatesStuckTest |= trial.stuckTests.size() > stuck
                    && !bindings.values().stream().allMatch(Term::isConstructorTerm);
            return !holds && then.test(bindings);
        }
        return guard.equals(Formula.TRUE) && then.test(bindings);
    }

    private boolean holds(Formula.Equation equation, Map<Variable, Term> bindings, Trial trial) {
        Term left = side(equation.left(), bindings);
        if (symbols.isTruthValue(equation.right())) {
            note(left, trial);
        }
        return areEqual(left, side(equation.right(), bindings));
    }

    /** Results are remembered, since the cases of a conditional would otherwise double the work at each level. */
    private Term side(Term term, Map<Variable, Term> bindings) {
        Term instance = Terms.substitute(term, bindings);
        Term known = normalForms.get(instance);
        if (known == null) {
            known = evaluate(term, bindings);
            normalForms.put(instance, known);
        }
        return known;
    }

    private boolean match(
            Term pattern, Term subject, Map<Variable, Term> bindings, Predicate<Map<Variable, Term>> then) {
        if (Terms.has(subject, Symbols::isChoice)
                || !pattern.isConstructorTerm()
                || !Terms.isLinear(pattern)
                || !Collections.disjoint(Terms.variables(pattern), bindings.keySet())) {
            requireNoStuckBuiltIn(subject);
        }
        Term open = Terms.substitute(pattern, bindings);
        for (Map<Variable, Term> identities : system.axioms().collapses(open)) {
            Term collapsed = system.axioms().canonical(Terms.substitute(open, identities));
            Predicate<Map<Variable, Term>> whole = found -> {
                Map<Variable, Term> all = new HashMap<>(bindings);
                identities.forEach((variable, term) -> all.put(variable, Terms.substitute(term, found)));
                all.putAll(found);
                return system.axioms()
                                .canonical(Terms.substitute(collapsed, found))
                                .equals(subject)
                        && then.test(all);
            };
            if (collapsed instanceof Application left
                    ? system.axioms().variants(new Rule(left, left)).stream()
                            .filter(variant -> Terms.variables(variant.left()).equals(Terms.variables(left)))
                            .anyMatch(variant -> ModularMatcher.matches(variant.left(), subject, whole, order, budget))
                    : collapsed instanceof Variable variable
                            && order.isBelow(subject.sort(), variable.sort())
                            && whole.test(Map.of(variable, subject))) {
                return true;
            }
        }
        return false;
    }
}
