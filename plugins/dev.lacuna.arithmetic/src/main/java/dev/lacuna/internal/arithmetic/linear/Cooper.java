package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * Eliminates a variable over the integers (Cooper, 1972). Apart from its bounds the body is periodic in the variable, so it
 * is enough to try one period beyond all bounds and one period from each bound on one side. Before that come the two cheap
 * cases of the Omega test (Pugh, 1991): an equation, and bounds whose real shadow equals the dark one.
 *
 * <p>Inequalities must be weak. The other variables may occur in any way.
 */
public final class Cooper {
    private static final BigInteger MAX_CASES = BigInteger.valueOf(100_000);

    private final int variable;
    private final Condition body;
    private final Budget budget;

    private Cooper(int variable, Condition body, Budget budget) {
        this.variable = variable;
        this.body = body;
        this.budget = budget;
    }

    /** The simplifier must {@linkplain IntegerAtoms#tightened tighten} the atoms. */
    public static Blocks method(UnaryOperator<Condition> simplifier, Algebra algebra) {
        return new Blocks(
                simplifier, (variable, body) -> new Cooper(variable, body, algebra.budget()).step(), algebra.budget());
    }

    private Condition step() {
        if (Conditions.atoms(body)
                .map(Conditions::polynomial)
                .anyMatch(polynomial -> polynomial.degree(variable) > 1
                        || !polynomial.coefficient(variable, 1).isConstant())) {
            throw GaveUp.because(
                    "it has a quantifier over a product of integer variables, and no method decides those in general");
        }
        List<Bound> bounds = Bound.all(body, variable);
        return Conditions.linearEquation(body, variable)
                .map(equation -> at(Bound.of(equation, variable)))
                .or(() -> exactShadow(bounds))
                .or(() -> Conditions.conjuncts(body).stream()
                        .filter(conjunct -> !conjunct.isAtom()
                                && bounds.stream()
                                        .anyMatch(bound -> bound.denominator().bitLength() > 2))
                        .map(conjunct -> Conditions.distributed(body, conjunct, conjunct.operands()))
                        .findFirst())
                .orElseGet(() -> byPeriods(bounds));
    }

    private Optional<Condition> exactShadow(List<Bound> bounds) {
        if (!Conditions.conjuncts(body).stream()
                .allMatch(conjunct -> conjunct instanceof Condition.Sign sign && sign.relation() != Relation.UNEQUAL)) {
            return Optional.empty();
        }
        Condition real =
                Bound.pairs(bounds, budget, (lower, upper) -> atLeast(lower.distanceTo(upper), BigInteger.ZERO));
        Condition dark = Bound.pairs(
                bounds,
                budget,
                (lower, upper) -> atLeast(
                        lower.distanceTo(upper),
                        lower.denominator()
                                .subtract(BigInteger.ONE)
                                .multiply(upper.denominator().subtract(BigInteger.ONE))));
        return Optional.of(real).filter(dark::equals);
    }

    private static Condition atLeast(Polynomial polynomial, BigInteger least) {
        return IntegerAtoms.tightened(Conditions.sign(polynomial.minus(Polynomial.of(least)), Relation.AT_LEAST));
    }

    private Condition byPeriods(List<Bound> bounds) {
        BigInteger period = BigInteger.ONE;
        for (Condition atom : Conditions.atoms(body).toList()) {
            if (atom instanceof Condition.Divides divides) {
                BigInteger own = divides.modulus()
                        .divide(divides.modulus()
                                .gcd(divides.polynomial()
                                        .coefficient(variable, 1)
                                        .constantTerm()));
                period = period.multiply(own.divide(own.gcd(period)));
            }
        }
        IntFunction<List<Bound>> facing = inward -> bounds.stream()
                .filter(bound -> bound.relation().accepts(inward) || bound.relation() == Relation.EQUAL)
                .toList();
        IntFunction<BigInteger> count =
                inward -> facing.apply(inward).stream().map(Bound::denominator).reduce(BigInteger.ONE, BigInteger::add);
        int inward = count.apply(1).compareTo(count.apply(-1)) <= 0 ? 1 : -1;
        if (count.apply(inward).multiply(period).compareTo(MAX_CASES) > 0) {
            throw GaveUp.because("its divisors split it into more than 100,000 cases, which is past the budget");
        }
        List<Condition> cases = new ArrayList<>();
        Condition beyond = Bound.atInfinity(body, variable, -inward);
        for (int residue = 0; residue < period.intValue(); residue++) {
            cases.add(Conditions.substitute(beyond, variable, Rational.of(residue), budget));
        }
        for (Bound bound : facing.apply(inward)) {
            int first = bound.isWeak() ? 0 : 1;
            for (int offset = first;
                    offset < first + bound.denominator().multiply(period).intValue();
                    offset++) {
                cases.add(at(bound.plus(BigInteger.valueOf((long) inward * offset))));
            }
        }
        return Conditions.or(cases);
    }

    /** The value is whole, and satisfies the body. */
    private Condition at(Bound value) {
        return Conditions.and(
                Conditions.divides(value.denominator(), value.numerator()), Conditions.mapAtoms(body, atom -> {
                    if (!Conditions.mentions(atom, variable)) {
                        return atom;
                    }
                    return Conditions.about(
                            atom instanceof Condition.Divides divides
                                    ? new Condition.Divides(
                                            divides.modulus().multiply(value.denominator()),
                                            divides.polynomial(),
                                            divides.truth())
                                    : atom,
                            value.into(Conditions.polynomial(atom), budget));
                }));
    }
}
