package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * SMT-LIB's theory of the integers. Arithmetic and the order are built in. Whatever else a rule uses outside its guard,
 * such as {@code ite} or {@code and}, becomes an operation with rules. A calculation step needs values for all its
 * arguments, so those rules have guards that say so.
 */
public final class Integers {
    public static final Sort BOOL = new Sort("Bool");

    private static final Sort INT = Sort.INT;
    private static final List<String> ORDERS = List.of("<", "<=", ">", ">=");

    private Integers() {}

    public static boolean isSort(Sort sort) {
        return sort.equals(INT) || sort.equals(BOOL);
    }

    public static boolean isQuantifier(String name) {
        return name.equals("exists") || name.equals("forall");
    }

    /** Whether the theory gives the name a meaning. */
    public static boolean reserves(String name) {
        return isQuantifier(name)
                || builtIns().stream().anyMatch(profile -> profile.name().equals(name))
                || name.matches("-?[0-9]+")
                || IntStream.rangeClosed(0, 3)
                        .anyMatch(arity -> profile(name, arity).isPresent());
    }

    /** The places of the arguments, and last that of the result, if the theory has such a symbol. */
    static Optional<List<Slot>> profile(String name, int arity) {
        Slot number = new Slot(INT);
        Slot truth = new Slot(BOOL);
        Slot any = new Slot();
        return switch (name) {
            case "true", "false" -> uniform(arity == 0, arity, truth, truth);
            case "not" -> uniform(arity == 1, arity, truth, truth);
            case "and", "or", "xor", "=>" -> uniform(arity > 0, arity, truth, truth);
            case "+", "-", "*" -> uniform(arity > 0, arity, number, number);
            case "abs" -> uniform(arity == 1, arity, number, number);
            case "div", "mod" -> uniform(arity > 1, arity, number, number);
            case "<", "<=", ">", ">=" -> uniform(arity > 1, arity, number, truth);
            case "=", "distinct" -> uniform(arity > 1, arity, any, truth);
            case "ite" -> arity == 3 ? Optional.of(List.of(truth, any, any, any)) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static Optional<List<Slot>> uniform(boolean fits, int arity, Slot argument, Slot result) {
        List<Slot> slots = new ArrayList<>(Collections.nCopies(arity, argument));
        slots.add(result);
        return fits ? Optional.of(slots) : Optional.empty();
    }

    static Profile truth(boolean value) {
        return Profile.constructor(String.valueOf(value), List.of(), BOOL);
    }

    static List<Profile> builtIns() {
        List<Profile> profiles = new ArrayList<>(List.of(truth(true), truth(false), builtIn("-", 1)));
        Stream.concat(Stream.of("+", "-", "*", "^", "/", "%"), ORDERS.stream())
                .forEach(name -> profiles.add(builtIn(name, 2)));
        return profiles;
    }

    static Profile builtIn(String name, int arity) {
        return new Profile(
                name,
                Collections.nCopies(arity, INT),
                ORDERS.contains(name) ? BOOL : INT,
                Profile.Role.BUILT_IN,
                Set.of());
    }

    /** The operation that stands for a theory symbol which is not built in, given the sorts of its arguments. */
    static Profile helper(String name, List<Sort> arguments) {
        boolean chooses = name.equals("ite") || name.equals("abs");
        return Profile.operation(name, arguments, chooses ? arguments.get(arguments.size() - 1) : BOOL);
    }

    /** The formula that a symbol with a truth value says of its operands, which are terms or formulas as it needs. */
    static <T> Formula meaning(
            String name, List<T> operands, Function<T, Formula> formula, BiFunction<T, T, Formula> comparison) {
        List<Formula> parts = new ArrayList<>();
        if (name.equals("=") || name.equals("distinct") || ORDERS.contains(name)) {
            boolean distinct = name.equals("distinct");
            for (int i = 1; i < operands.size(); i++) {
                for (int j = distinct ? 0 : i - 1; j < i; j++) {
                    Formula atom = comparison.apply(operands.get(j), operands.get(i));
                    parts.add(distinct ? Formulas.not(atom) : atom);
                }
            }
            return Formulas.and(parts);
        }
        operands.forEach(operand -> parts.add(formula.apply(operand)));
        Formula last = parts.get(parts.size() - 1);
        return switch (name) {
            case "not" -> Formulas.not(last);
            case "and" -> Formulas.and(parts);
            case "or" -> Formulas.or(parts);
            case "=>" -> new Formula.Implies(Formulas.and(parts.subList(0, parts.size() - 1)), last);
            case "xor" ->
                parts.stream()
                        .reduce((first, second) -> Formulas.not(new Formula.Iff(first, second)))
                        .orElseThrow();
            default -> choice(parts.get(0), parts.get(1), last);
        };
    }

    static Formula choice(Formula condition, Formula then, Formula otherwise) {
        return Formulas.or(List.of(
                Formulas.and(List.of(condition, then)), Formulas.and(List.of(Formulas.not(condition), otherwise))));
    }

    static Formula isTrue(Term term, Signature signature) {
        return new Formula.Equation(term, signature.symbol(truth(true)).apply());
    }

    /** The guard that a variable of the theory stands for a value. A comparison is not true of a stuck call. */
    static Formula isValue(Term variable, Signature signature) {
        return variable.sort().equals(INT)
                ? isTrue(signature.symbol(builtIn("<=", 2)).apply(variable, variable), signature)
                : Formulas.or(List.of(
                        isTrue(variable, signature),
                        new Formula.Equation(
                                variable, signature.symbol(truth(false)).apply())));
    }

    /** The rule that calculates the result of a call whose variables stand for values that meet the condition. */
    static Rule calculation(Application call, Formula condition, Term result, Signature signature) {
        return new Rule(
                call, result, Formulas.and(Constraint.guard(condition, Terms.variables(call), call, signature)), false);
    }

    /** The rules of a call that says whether the condition holds. */
    static List<Rule> test(Application call, Formula condition, Signature signature) {
        return either(
                call,
                condition,
                signature.symbol(truth(true)).apply(),
                signature.symbol(truth(false)).apply(),
                signature);
    }

    /** The two rules of a {@link #helper}. */
    static List<Rule> rules(Profile helper, Signature signature) {
        List<Term> variables = new ArrayList<>();
        helper.arguments().forEach(sort -> variables.add(new Variable("x" + (variables.size() + 1), sort)));
        Application call = signature.symbol(helper).apply(variables);
        Term first = variables.get(0);
        if (helper.name().equals("ite")) {
            return Stream.of(true, false)
                    .map(holds -> calculation(
                            call.with(0, signature.symbol(truth(holds)).apply()),
                            Formula.TRUE,
                            variables.get(holds ? 1 : 2),
                            signature))
                    .toList();
        } else if (helper.name().equals("abs")) {
            Term negative = signature.symbol(builtIn("<", 2)).apply(first, new Numeral(INT, Rational.ZERO));
            return either(
                    call,
                    isTrue(negative, signature),
                    signature.symbol(builtIn("-", 1)).apply(first),
                    first,
                    signature);
        }
        Formula holds = meaning(
                helper.name(),
                variables,
                variable -> isTrue(variable, signature),
                (left, right) -> ORDERS.contains(helper.name())
                        ? isTrue(signature.symbol(builtIn(helper.name(), 2)).apply(left, right), signature)
                        : new Formula.Equation(left, right));
        return test(call, holds, signature);
    }

    private static List<Rule> either(
            Application call, Formula condition, Term then, Term otherwise, Signature signature) {
        return List.of(
                calculation(call, condition, then, signature),
                calculation(call, Formulas.not(condition), otherwise, signature));
    }
}
