package dev.lacuna.internal.arithmetic.virtual;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.arithmetic.simplify.Knowledge;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Eliminates a variable in which all factors have degree one (Loos and Weispfenning, 1993) or two (Weispfenning, 1997).
 *
 * <p>The solutions are a union of intervals, and each starts at minus infinity, at a {@link Zero}, or just above one. Those are
 * the only values to try, and only the zeros at which an atom turns true. If a conjunct is an equation, its own zeros are
 * enough, and the other atoms may have any degree.
 */
public final class VirtualSubstitution {
    private final int variable;
    private final Algebra algebra;

    private record Trial(Condition guard, Zero zero, boolean justAbove) {}

    public VirtualSubstitution(int variable, Algebra algebra) {
        this.variable = variable;
        this.algebra = algebra;
    }

    /** The method for linear conditions. */
    public static Blocks loosWeispfenning(Algebra algebra) {
        return new Blocks(
                new WhiteBox(algebra)::simplify,
                (variable, body) -> {
                    VirtualSubstitution substitution = new VirtualSubstitution(variable, algebra);
                    return Conditions.or(Conditions.linearEquation(body, variable)
                            .map(equation -> substitution.byEquation(body, equation))
                            .orElseGet(() -> substitution.byBounds(body, Knowledge.NONE))
                            .map(Supplier::get)
                            .toList());
                },
                algebra.budget());
    }

    /** The cases of a conjunction with an equation of degree one or two. In the last, the equation is void and the variable stays. */
    public Stream<Supplier<Condition>> byEquation(Condition conjunction, Condition.Sign equation) {
        Condition rest = Conditions.without(conjunction, equation);
        Supplier<Condition> voided = () -> Conditions.and(
                rest,
                Conditions.and(equation.polynomial().coefficients(variable).stream()
                        .map(part -> Conditions.sign(part, Relation.EQUAL))
                        .toList()));
        return Stream.concat(
                trials(equation.polynomial(), Relation.UNEQUAL, false).map(trial -> () -> tried(trial, rest)),
                Stream.of(voided));
    }

    /** The highest degree of the variable in a factor of an atom. */
    public int degree(Condition body) {
        return Conditions.atoms(body)
                .map(Conditions::polynomial)
                .mapToInt(polynomial -> polynomial.degree(variable) <= 1
                        ? polynomial.degree(variable)
                        : algebra.factors(polynomial).keySet().stream()
                                .mapToInt(factor -> factor.degree(variable))
                                .max()
                                .orElse(0))
                .max()
                .orElse(0);
    }

    /** A measure of what {@link #byBounds} makes. */
    public long cost(Condition body, Knowledge known) {
        return Math.min(weight(trials(body, known)), weight(trials(mirrored(body), known)));
    }

    private long weight(List<Trial> trials) {
        return trials.stream()
                .map(trial -> trial.zero().polynomial())
                .mapToLong(polynomial -> (polynomial.degree(variable) == 1 ? 1L : 4L) * polynomial.totalDegree())
                .sum();
    }

    /** The cases of a quantifier-free body whose {@link #degree} is at most two, from the side that has fewer. */
    public Stream<Supplier<Condition>> byBounds(Condition body, Knowledge known) {
        Condition facing = weight(trials(body, known)) <= weight(trials(mirrored(body), known)) ? body : mirrored(body);
        Supplier<Condition> farLeft = () -> mapSigns(facing, this::farLeft);
        return Stream.concat(
                Stream.of(farLeft), trials(facing, known).stream().map(trial -> () -> tried(trial, facing)));
    }

    private Condition mirrored(Condition body) {
        return Conditions.mapPolynomials(
                body,
                variable,
                polynomial -> polynomial.substitute(
                        variable, Polynomial.variable(variable).negate(), Polynomial.ONE, algebra.budget()));
    }

    private List<Trial> trials(Condition body, Knowledge known) {
        Set<Trial> trials = new LinkedHashSet<>();
        for (Condition atom : Conditions.atoms(body)
                .filter(each -> Conditions.mentions(each, variable))
                .toList()) {
            Relation relation = ((Condition.Sign) atom).relation();
            Map<Polynomial, Integer> factors = algebra.factors(Conditions.polynomial(atom));
            boolean directed =
                    factors.containsKey(Conditions.polynomial(atom)) && relation.accepts(1) != relation.accepts(-1);
            factors.keySet()
                    .forEach(factor -> trials(
                                    factor,
                                    directed ? relation.and(Relation.UNEQUAL) : Relation.UNEQUAL,
                                    !relation.accepts(0))
                            .forEach(trials::add));
        }
        trials.removeIf(
                trial -> new WhiteBox(algebra).simplify(trial.guard(), known).equals(Conditions.FALSE));
        return List.copyOf(trials);
    }

    /** The zeros at which the polynomial's slope has one of the signs. */
    private Stream<Trial> trials(Polynomial polynomial, Relation slope, boolean justAbove) {
        List<Polynomial> parts = polynomial.coefficients(variable);
        if (parts.size() < 3) {
            return parts.stream()
                    .skip(1)
                    .map(leading -> new Trial(
                            Conditions.sign(leading, slope), new Zero(polynomial, variable, true), justAbove));
        }
        Stream<Trial> proper = IntStream.of(1, -1)
                .filter(slope::accepts)
                .mapToObj(sign -> new Zero(polynomial, variable, sign > 0))
                .map(zero -> new Trial(zero.guard(algebra.budget()), zero, justAbove));
        Stream<Trial> linear = trials(Polynomial.of(variable, parts.subList(0, 2)), slope, justAbove)
                .map(trial -> new Trial(
                        Conditions.and(trial.guard(), Conditions.sign(parts.get(2), Relation.EQUAL)),
                        trial.zero(),
                        justAbove));
        return Stream.concat(proper, linear).filter(trial -> !trial.guard().equals(Conditions.FALSE));
    }

    private Condition tried(Trial trial, Condition body) {
        return Conditions.and(
                trial.guard(),
                mapSigns(
                        body,
                        (polynomial, relation) -> trial.justAbove()
                                ? trial.zero().justAbove(polynomial, relation, algebra.budget())
                                : trial.zero().at(polynomial, relation, algebra.budget())));
    }

    private Condition mapSigns(Condition body, BiFunction<Polynomial, Relation, Condition> image) {
        return Conditions.mapAtoms(
                body,
                atom -> Conditions.mentions(atom, variable)
                        ? image.apply(Conditions.polynomial(atom), ((Condition.Sign) atom).relation())
                        : atom);
    }

    /** Towards minus infinity, the highest coefficient that is not zero gives the sign. */
    private Condition farLeft(Polynomial polynomial, Relation relation) {
        List<Polynomial> parts = polynomial.coefficients(variable);
        Condition result = Conditions.sign(parts.get(0), relation);
        for (int power = 1; power < parts.size(); power++) {
            Relation strict = (power % 2 == 0 ? relation : relation.mirrored()).and(Relation.UNEQUAL);
            result = Conditions.or(
                    Conditions.sign(parts.get(power), strict),
                    Conditions.and(Conditions.sign(parts.get(power), Relation.EQUAL), result));
        }
        return result;
    }
}
