package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells which terms and formulas are pure arithmetic, and hands those to the {@link Arithmetic}. */
public final class Numbers {
    private static final int MAX_REMEMBERED = 10_000;

    private final Signature signature;
    private final Set<Sort> plain = new HashSet<>();
    private final Map<Formula, Boolean> satisfiable = new HashMap<>();
    private final Supplier<Arithmetic> maker;
    private @Nullable Arithmetic arithmetic;

    /** The rules include the variants that identities give them, and the predicate tells the symbols whose terms a rule may rewrite. */
    Numbers(Signature signature, List<Rule> rules, Predicate<Symbol> mayBeRewritten, Supplier<Arithmetic> maker) {
        this.maker = maker;
        this.signature = signature;
        signature.sorts().stream()
                .filter(sort -> signature.isNumeric(sort)
                        && signature.order().below(sort).size() == 1)
                .forEach(plain::add);
        for (Sort sort : List.copyOf(plain)) {
            signature
                    .constructorsInKind(sort)
                    .forEach(symbol -> symbol.profiles().stream()
                            .filter(Profile::isConstructor)
                            .forEach(profile -> plain.remove(profile.result())));
        }
        if (!plain.isEmpty()) {
            rules.stream()
                    .filter(rule -> mayCompute(rule.left()))
                    .forEach(rule -> rule.head()
                            .profiles()
                            .forEach(profile -> profile.arguments().forEach(plain::remove)));
            // A comparison gives a truth value, which a rule would take further.
            if (signature.symbols().stream().anyMatch(symbol -> isTruthValue(symbol) && mayBeRewritten.test(symbol))) {
                plain.clear();
            }
        }
    }

    private static boolean isTruthValue(Symbol symbol) {
        return symbol.profiles().stream()
                .anyMatch(profile -> profile.isConstructor()
                        && profile.arguments().isEmpty()
                        && profile.result().equals(Sort.BOOL));
    }

    /** Whether some sort's values are just the numbers. */
    public boolean arePresent() {
        return !plain.isEmpty();
    }

    /** Whether the sort's values are just the numbers, and no rule competes with its built-in operations. */
    public boolean isPlain(Sort sort) {
        return plain.contains(sort);
    }

    /** It is made on first use, so that a spec without numbers loads none of it. */
    public Arithmetic arithmetic() {
        if (arithmetic == null) {
            arithmetic = maker.get();
        }
        return arithmetic;
    }

    public static boolean isBuiltIn(Term term) {
        return term instanceof Application call && call.symbol().has(Profile.Role.BUILT_IN);
    }

    /** Whether the call is of a built-in operation, and each argument could stand for a number. */
    public boolean mayCompute(Term term) {
        return isBuiltIn(term)
                && term.arguments().stream()
                        .allMatch(argument -> argument instanceof Application
                                ? mayCompute(argument)
                                : signature.order().below(argument.sort()).stream()
                                        .anyMatch(signature::isNumeric));
    }

    /** The result, if the call is of a built-in operation on literals. */
    Optional<Term> computed(Application call, Budget budget) {
        if (!isBuiltIn(call) || !call.arguments().stream().allMatch(Numeral.class::isInstance)) {
            return Optional.empty();
        }
        List<Sort> sorts = call.arguments().stream().map(Term::sort).toList();
        if (call.symbol().profiles().stream()
                .noneMatch(profile -> profile.role() == Profile.Role.BUILT_IN
                        && profile.arguments().equals(sorts))) {
            throw GaveUp.because(
                    "`" + call.symbol().name() + "` is applied to numbers of a sort that it is not built in for");
        }
        return Optional.of(arithmetic().compute(call, budget));
    }

    /** Gives up if the term's top is a built-in operation that may have no result on values. */
    public void requireTotal(Term term) {
        if (!isBuiltIn(term)) {
            return;
        }
        Application call = (Application) term;
        if (call.symbol().profiles().stream()
                .anyMatch(profile -> profile.role() == Profile.Role.BUILT_IN
                        && !isPlain(profile.arguments().get(0)))) {
            throw GaveUp.because("the spec adds values to a sort of numbers or rules to `"
                    + call.symbol().name() + "`, and then arithmetic says nothing about it");
        }
        requirePolynomial(call);
    }

    /** Gives up if the term's top is a power that may have no value, as {@code 2 ^ -1} has none. */
    public static void requirePolynomial(Term term) {
        if (term instanceof Application call && !isPolynomial(call)) {
            throw GaveUp.because(
                    "it has a power whose exponent is not a natural number written out, and no method decides those in general");
        }
    }

    private static boolean isPolynomial(Application call) {
        return !call.symbol().builtIn().equals(Optional.of(BuiltIn.POWER))
                || (call.arguments().get(1) instanceof Numeral exponent
                        && exponent.text().chars().allMatch(Character::isDigit));
    }

    /** Whether the term is made of numbers, variables for them and built-in operations that always give a number. */
    public boolean isExpression(Term term) {
        return isPlain(term.sort())
                && (term instanceof Variable || term instanceof Numeral || hasExpressionsInside(term));
    }

    /** Whether the term is a built-in comparison of two expressions. */
    public boolean isComparison(Term term) {
        return !signature.isNumeric(term.sort()) && hasExpressionsInside(term);
    }

    private boolean hasExpressionsInside(Term term) {
        return isBuiltIn(term)
                && isPolynomial((Application) term)
                && term.arguments().stream()
                        .allMatch(argument ->
                                argument.sort().equals(term.arguments().get(0).sort()) && isExpression(argument));
    }

    /** Whether the arithmetic understands all of the formula. */
    public boolean isArithmetic(Formula formula) {
        if (formula instanceof Formula.Equation equation) {
            return isComparison(equation.left())
                    ? equation.right().equals(arithmetic().truth(true))
                    : equation.left().sort().equals(equation.right().sort())
                            && isExpression(equation.left())
                            && isExpression(equation.right());
        }
        // A table of literals has a negation for each rule, and the streams below are slow on so many.
        if (formula instanceof Formula.Not not) {
            return arePresent() && isArithmetic(not.operand());
        }
        return arePresent()
                && !(formula instanceof Formula.Matches)
                && Formulas.bound(formula).stream().allMatch(this::isExpression)
                && Formulas.operands(formula).stream().allMatch(this::isArithmetic);
    }

    /** The formula with {@code x >= y} for {@code ~x < y}, and so on. On values it means the same. */
    public Formula withoutNegatedComparisons(Formula formula) {
        if (formula instanceof Formula.Not not
                && not.operand() instanceof Formula.Equation atom
                && isComparison(atom.left())
                && isArithmetic(atom)) {
            BuiltIn opposite =
                    switch (BuiltIn.of(atom.left()).orElseThrow()) {
                        case LESS -> BuiltIn.AT_LEAST;
                        case AT_MOST -> BuiltIn.GREATER;
                        case GREATER -> BuiltIn.AT_MOST;
                        default -> BuiltIn.LESS;
                    };
            return new Formula.Equation(
                    arithmetic()
                            .apply(
                                    opposite,
                                    atom.left().arguments().get(0),
                                    atom.left().arguments().get(1)),
                    arithmetic().truth(true));
        }
        return Formulas.mapOperands(formula, this::withoutNegatedComparisons);
    }

    /** A search asks the same at many of its branches, so the answers are kept. */
    public boolean isSatisfiable(Formula formula, Budget budget) {
        if (formula instanceof Formula.Truth truth) {
            return truth.value();
        }
        Boolean known = satisfiable.get(formula);
        if (known == null) {
            known = arithmetic().isSatisfiable(formula, Optional.empty(), budget);
            if (satisfiable.size() == MAX_REMEMBERED) {
                satisfiable.clear();
            }
            satisfiable.put(formula, known);
        }
        return known;
    }

    /** The simplest solutions for these variables, at most so many. */
    public List<Map<Variable, Term>> solutions(List<Variable> variables, Formula formula, int count, Budget budget) {
        List<Map<Variable, Term>> found = new ArrayList<>();
        Formula rest = formula;
        while (found.size() < count) {
            Optional<Map<Variable, Term>> next = arithmetic().simplestSolution(variables, rest, budget);
            if (next.isEmpty()) {
                break;
            }
            found.add(next.get());
            rest = Formulas.and(List.of(rest, Formulas.not(Formulas.assignment(next.get()))));
        }
        return found;
    }
}
