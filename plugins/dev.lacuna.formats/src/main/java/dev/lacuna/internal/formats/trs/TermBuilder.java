package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.arithmetic.theory.Calculator;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Makes terms and formulas of what {@link Inference} has resolved. */
final class TermBuilder {
    private static final long STEPS_PER_DIVISOR = 100_000;

    private final Signature signature;
    private final Map<String, Profile> profiles;
    private final Function<Slot, Sort> sorts;

    TermBuilder(Signature signature, Map<String, Profile> profiles, Function<Slot, Sort> sorts) {
        this.signature = signature;
        this.profiles = profiles;
        this.sorts = sorts;
    }

    /** Collects the operations that stand for theory symbols in a term, or in the terms of a formula. */
    static void helpers(Typed term, boolean isFormula, Function<Slot, Sort> sorts, Set<Profile> found) {
        if (!isFormula && needsHelper(term) && isOnTheorySorts(term, sorts)) {
            found.add(helper(term, sorts));
        }
        for (Typed argument : term.arguments()) {
            boolean connective = isFormula && term.kind() == Typed.Kind.THEORY;
            helpers(argument, connective && sorts.apply(argument.slot()).equals(Integers.BOOL), sorts, found);
        }
    }

    private static boolean needsHelper(Typed term) {
        return term.isTheory("not", "and", "or", "xor", "=>", "=", "distinct", "ite", "abs")
                || (term.isTheory("<", "<=", ">", ">=") && term.arguments().size() > 2);
    }

    private static boolean isOnTheorySorts(Typed term, Function<Slot, Sort> sorts) {
        return term.arguments().stream().map(Typed::slot).map(sorts).allMatch(Integers::isSort);
    }

    /** The operation that stands for a {@code define-fun}. */
    static Profile defined(String name, List<Typed> arguments, Slot result, Function<Slot, Sort> sorts) {
        return Profile.operation(
                name, arguments.stream().map(Typed::slot).map(sorts).toList(), sorts.apply(result));
    }

    /** The rules that calculate it. */
    List<Rule> rules(Inference.Definition definition) {
        Typed body = definition.body();
        Profile profile = defined(definition.name(), definition.parameters(), body.slot(), sorts);
        Application call = signature
                .symbol(profile)
                .apply(definition.parameters().stream().map(this::term).toList());
        return profile.result().equals(Integers.BOOL)
                ? Integers.test(call, formula(body), signature)
                : List.of(Integers.calculation(call, Formula.TRUE, term(body), signature));
    }

    /** A variable that must stand for a value of the theory. */
    Variable logical(Typed variable) {
        if (!Integers.isSort(sorts.apply(variable.slot()))) {
            throw new Mistake(
                    Code.UNSUPPORTED,
                    variable.span(),
                    "`" + variable.name() + "` stands in a guard, so its sort must be `Int` or `Bool`");
        }
        return (Variable) term(variable);
    }

    private static Profile helper(Typed term, Function<Slot, Sort> sorts) {
        return Integers.helper(
                term.name(),
                term.arguments().stream().map(Typed::slot).map(sorts).toList());
    }

    Term term(Typed term) {
        Sort sort = sorts.apply(term.slot());
        return switch (term.kind()) {
            // A backquote would mark the variable as anonymous.
            case VARIABLE -> new Variable(term.name().replace("`", "\u02CB"), sort);
            case HOLE -> new Hole(sort);
            case NUMBER -> new Numeral(sort, Rational.of(new BigInteger(term.name())));
            case SYMBOL ->
                signature
                        .symbol(Objects.requireNonNull(profiles.get(term.name())))
                        .apply(arguments(term));
            case THEORY -> theory(term);
            case DEFINED ->
                signature
                        .symbol(defined(term.name(), term.arguments(), term.slot(), sorts))
                        .apply(arguments(term));
        };
    }

    private List<Term> arguments(Typed term) {
        List<Term> arguments = new ArrayList<>();
        for (Typed argument : term.arguments()) {
            arguments.add(term(argument));
        }
        return arguments;
    }

    private Term theory(Typed term) {
        if (Integers.isQuantifier(term.name())) {
            throw new Mistake(
                    Code.UNSUPPORTED, term.span(), "a quantifier can stand only in a guard, outside its terms");
        } else if (!isOnTheorySorts(term, sorts)) {
            throw new Mistake(
                    Code.UNSUPPORTED, term.span(), "the theory has `" + term.name() + "` for `Int` and `Bool` only");
        }
        List<Term> arguments = arguments(term);
        if (arguments.isEmpty()) {
            return signature.symbol(Integers.truth(term.name().equals("true"))).apply();
        } else if (needsHelper(term)) {
            return signature.symbol(helper(term, sorts)).apply(arguments);
        } else if (arguments.size() == 1 && term.name().equals("-")) {
            return arguments.get(0) instanceof Numeral numeral && numeral.value() instanceof Rational value
                    ? new Numeral(numeral.sort(), value.negate())
                    : signature.symbol(Integers.builtIn("-", 1)).apply(arguments);
        }
        if (term.isTheory("div", "mod") && !arguments.stream().skip(1).allMatch(TermBuilder::isDivisor)) {
            throw new Mistake(
                    Code.UNSUPPORTED,
                    term.span(),
                    "`" + term.name() + "` is supported only by a constant other than 0");
        }
        Symbol operator = signature.symbol(
                Integers.builtIn(term.name().replace("div", "/").replace("mod", "%"), 2));
        return arguments.stream().reduce(operator::apply).orElseThrow();
    }

    private static boolean isDivisor(Term term) {
        return term.isGround()
                && !Terms.hasHole(term)
                && Terms.symbols(List.of(term)).stream().allMatch(symbol -> symbol.has(Profile.Role.BUILT_IN))
                && Budget.unlimited()
                        .attempt(
                                STEPS_PER_DIVISOR,
                                budget -> Calculator.value(term, budget).signum() != 0)
                        .orElse(false);
    }

    Formula formula(Typed term) {
        List<Typed> operands = term.arguments();
        if (term.kind() != Typed.Kind.THEORY) {
            return Integers.isTrue(term(term), signature);
        } else if (operands.isEmpty()) {
            return new Formula.Truth(term.name().equals("true"));
        } else if (Integers.isQuantifier(term.name())) {
            List<Variable> bound = operands.subList(0, operands.size() - 1).stream()
                    .map(this::logical)
                    .toList();
            Formula body = formula(operands.get(operands.size() - 1));
            return term.name().equals("exists") ? new Formula.Exists(bound, body) : new Formula.ForAll(bound, body);
        }
        return Integers.meaning(term.name(), operands, this::formula, (left, right) -> comparison(term, left, right));
    }

    private Formula comparison(Typed relation, Typed left, Typed right) {
        if (!relation.isTheory("=", "distinct")) {
            return Integers.isTrue(
                    signature.symbol(Integers.builtIn(relation.name(), 2)).apply(term(left), term(right)), signature);
        }
        return sorts.apply(left.slot()).equals(Integers.BOOL)
                ? new Formula.Iff(formula(left), formula(right))
                : new Formula.Equation(term(left), term(right));
    }
}
