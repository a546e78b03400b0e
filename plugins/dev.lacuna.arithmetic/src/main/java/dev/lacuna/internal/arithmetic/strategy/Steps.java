package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Knowledge;
import dev.lacuna.internal.arithmetic.virtual.VirtualSubstitution;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the next substitution for an existential block over a conjunction. A step gives cases, which are made on demand. */
final class Steps {
    private final List<Integer> variables;
    private final Condition body;
    private final Knowledge known;
    private final Algebra algebra;

    private record Equation(Condition.Sign atom, int variable) {
        int degree() {
            return atom.polynomial().degree(variable);
        }

        Polynomial leading() {
            return atom.polynomial().coefficient(variable, degree());
        }
    }

    Steps(List<Integer> variables, Condition body, Knowledge known, Algebra algebra) {
        this.variables = variables;
        this.body = body;
        this.known = known;
        this.algebra = algebra;
    }

    /** A step that leaves one case, in which a variable is gone or has a lower degree. */
    Optional<Stream<Supplier<Condition>>> safe() {
        Knowledge inside = known.with(body, algebra.budget());
        Predicate<Polynomial> nonZero = polynomial -> algebra.factors(polynomial).keySet().stream()
                .noneMatch(factor -> inside.signOf(factor, algebra.budget()).accepts(0));
        return solved(equation -> equation.degree() == 1 && nonZero.test(equation.leading()))
                .or(() -> variables.stream()
                        .flatMap(variable -> lowered(variable).stream())
                        .findFirst())
                .or(() -> variables.stream()
                        .filter(this::isLone)
                        .findFirst()
                        .map(variable -> new VirtualSubstitution(variable, algebra).byBounds(body, known))
                        .map(cases -> Stream.of(
                                () -> Conditions.or(cases.map(Supplier::get).toList()))));
    }

    /** A step that splits into cases. */
    Optional<Stream<Supplier<Condition>>> bold(Reduction.Reach reach) {
        return solved(equation -> equation.degree() == 1)
                .or(this::byCasesOfEquations)
                .or(() -> reach == Reduction.Reach.LINEAR_EQUATIONS
                        ? Optional.empty()
                        : solved(equation -> equation.degree() == 2))
                .or(() -> reach == Reduction.Reach.ALL ? byBounds() : Optional.empty());
    }

    private Optional<Stream<Supplier<Condition>>> solved(Predicate<Equation> usable) {
        return Conditions.conjuncts(body).stream()
                .filter(conjunct -> conjunct instanceof Condition.Sign sign && sign.isEquation())
                .flatMap(conjunct ->
                        variables.stream().map(variable -> new Equation((Condition.Sign) conjunct, variable)))
                .filter(usable)
                .min(Comparator.comparingLong(this::growth))
                .map(equation ->
                        new VirtualSubstitution(equation.variable(), algebra).byEquation(body, equation.atom()));
    }

    /** An estimate of how much larger the other atoms get. */
    private long growth(Equation equation) {
        Polynomial polynomial = equation.atom().polynomial();
        long uses = Conditions.atoms(body)
                        .mapToLong(atom -> Conditions.polynomial(atom).degree(equation.variable()))
                        .sum()
                - equation.degree();
        return (uses * polynomial.size() + 1)
                * polynomial.totalDegree()
                * polynomial.totalDegree()
                * (equation.leading().isConstant() ? 1 : 4);
    }

    /** If the variable occurs only in powers of its square, or of its cube, that power takes its place. */
    private Optional<Stream<Supplier<Condition>>> lowered(int variable) {
        int common = Conditions.atoms(body)
                .flatMap(atom -> Conditions.polynomial(atom).terms().keySet().stream())
                .map(term -> BigInteger.valueOf(term.exponent(variable)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .intValue();
        if (common < 2) {
            return Optional.empty();
        }
        Condition lowered = Conditions.mapPolynomials(
                body,
                variable,
                polynomial -> Polynomial.of(
                        variable,
                        IntStream.rangeClosed(0, polynomial.degree(variable) / common)
                                .mapToObj(power -> polynomial.coefficient(variable, power * common))
                                .toList()));
        return Optional.of(Stream.of(() -> Conditions.and(
                lowered,
                Conditions.sign(
                        Polynomial.variable(variable), common % 2 == 0 ? Relation.AT_LEAST : Relation.ALWAYS))));
    }

    /** Whether the whole body is one atom of low degree in the variable. */
    private boolean isLone(int variable) {
        return body.isAtom()
                && variables.size() == 1
                && Conditions.polynomial(body).degree(variable) <= 2;
    }

    /** Multiplies out a disjunction that has an equation in some case. */
    private Optional<Stream<Supplier<Condition>>> byCasesOfEquations() {
        Predicate<Condition> solvable = each -> Conditions.conjuncts(each).stream()
                .anyMatch(part -> part instanceof Condition.Sign sign
                        && sign.isEquation()
                        && variables.stream().anyMatch(variable -> Conditions.mentions(sign, variable)));
        return Conditions.conjuncts(body).stream()
                .filter(conjunct -> conjunct instanceof Condition.Any
                        && conjunct.operands().stream().allMatch(solvable))
                .min(Comparator.comparingInt(conjunct -> conjunct.operands().size()))
                .map(conjunct -> Stream.of(() -> Conditions.distributed(body, conjunct, conjunct.operands())));
    }

    private Optional<Stream<Supplier<Condition>>> byBounds() {
        return variables.stream()
                .map(variable -> new VirtualSubstitution(variable, algebra))
                .filter(substitution -> substitution.degree(body) <= 2)
                .map(substitution -> Map.entry(substitution, substitution.cost(body, known)))
                .min(Map.Entry.comparingByValue())
                .map(cheapest -> cheapest.getKey().byBounds(body, known));
    }
}
