package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.NumericGuard;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Proves that a critical pair does no harm in a terminating system. By induction, every smaller term has one normal
 * form, so it is enough to look at instances by normal forms, and a guard's terms have one meaning.
 */
final class Joinability {
    private static final int MAX_SPLITS = 3;
    private static final int MAX_CASES = 40;

    private final Theory theory;
    private final Calls calls;
    private final Predicate<Sort> hasOnlyValues;
    private final Budget budget;

    Joinability(Theory theory, Calls calls, Predicate<Sort> hasOnlyValues, Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.hasOnlyValues = hasOnlyValues;
        this.budget = budget;
    }

    boolean isProved(CriticalPair pair) {
        return isProved(pair, MAX_SPLITS);
    }

    private boolean isProved(CriticalPair pair, int splitsLeft) {
        if (isFalseArithmetic(pair.condition())) {
            return true;
        }
        Term first = simplified(pair.byOuter(), Map.of());
        Term second = simplified(pair.byInner(), Map.of());
        if ((Modulo.areEqual(first, second) && !Terms.hasHole(first))
                || isContradictory(pair.condition())
                || isRuledOutByNumbers(pair, first, second)) {
            return true;
        }
        List<Variable> variables = List.copyOf(Terms.variables(pair.peak()));
        if (!variables.stream().map(Variable::sort).allMatch(hasOnlyValues)) {
            return false;
        }
        Formula differ = Formulas.and(List.of(pair.condition(), Formulas.not(new Formula.Equation(first, second))));
        // The solver takes each term to have one normal form, which is known for what the peak rewrites to.
        return theory.isImpossible(List.copyOf(variables), translation -> translation.implied(differ), calls, budget)
                || (splitsLeft > 0 && variables.stream().anyMatch(variable -> bySplitting(pair, variable, splitsLeft)));
    }

    /** Whether arithmetic shows that the guards exclude each other or the results agree, even if some variables are stuck calls. */
    private boolean isRuledOutByNumbers(CriticalPair pair, Term first, Term second) {
        Numbers numbers = theory.system().numbers();
        Formula differ = Formulas.and(List.of(pair.condition(), Formulas.not(new Formula.Equation(first, second))));
        return numbers.arePresent()
                && !numbers.isSatisfiable(
                        NumericGuard.consequence(
                                differ, variable -> hasOnlyValues.test(variable.sort()), theory, budget),
                        budget);
    }

    private boolean bySplitting(CriticalPair pair, Variable variable, int splitsLeft) {
        Domain domain = theory.values().valuesOf(variable.sort(), budget);
        List<Profile> constructors = domain.symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(Profile::isConstructor)
                .toList();
        return domain.atoms().isEmpty()
                && constructors.size() <= MAX_CASES
                && constructors.stream()
                        .map(theory::generalCall)
                        .allMatch(shape ->
                                !theory.values().matching(shape, budget).intersects(domain)
                                        || isProved(pair.under(Map.of(variable, shape)), splitsLeft - 1));
    }

    /** Rewrites by the rules that apply to every instance, and by known results. */
    private Term simplified(Term term, Map<Term, Term> results) {
        budget.step();
        if (!(term instanceof Application application)) {
            return term;
        }
        Application call = application.map(argument -> simplified(argument, results));
        for (Rule rule : theory.system().rulesFor(call.symbol())) {
            Optional<Map<Variable, Term>> bindings = rule.isGuarded() || rule.otherwise()
                    ? Optional.empty()
                    : Matcher.match(rule.left(), call, theory.signature().order());
            if (bindings.isPresent()) {
                return simplified(Terms.substitute(rule.right(), bindings.get()), results);
            }
        }
        return results.getOrDefault(call, call);
    }

    /**
     * Whether the guards exclude each other whatever their variables are, stuck calls included. Each conjunct that gives
     * a call a result is taken as a rule for the later ones, so {@code x <= y} contradicts {@code not(x <= y)}.
     */
    private boolean isContradictory(Formula condition) {
        List<Formula> literals = Formulas.conjuncts(condition);
        Map<Term, Term> results = new HashMap<>();
        for (Formula literal :
                Stream.concat(literals.stream(), literals.stream()).toList()) {
            if (literal.equals(Formula.FALSE) || literals.contains(Formulas.not(literal))) {
                return true;
            } else if (literal instanceof Formula.Not not && not.operand() instanceof Formula.Equation equation) {
                if (simplified(equation.left(), results).equals(simplified(equation.right(), results))
                        || literals.contains(equation.mirrored())) {
                    return true;
                }
            } else if (literal instanceof Formula.Equation equation
                    && (clashes(equation, results) || clashes(equation.mirrored(), results))) {
                return true;
            }
        }
        return false;
    }

    private boolean clashes(Formula.Equation equation, Map<Term, Term> results) {
        if (!theory.isInert(equation.right())) {
            return false;
        }
        Term left = simplified(equation.left(), results);
        if (theory.isInert(left)) {
            return Patterns.clash(left, equation.right(), budget);
        }
        results.put(left, equation.right());
        return false;
    }

    /** A guard on literals alone is just run, which counts in a table of many rules. */
    private boolean isFalseArithmetic(Formula condition) {
        return theory.system().numbers().arePresent()
                && Formulas.allVariables(condition).isEmpty()
                && theory.system().numbers().isArithmetic(condition)
                && !theory.rewriter(budget).holds(condition, Map.of());
    }
}
