package dev.lacuna.internal.arithmetic.simplify;

import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The signs of some polynomials, and what follows from them at a glance (Brown and Strzeboński, 2010).
 *
 * <p>The signs of the variables give each monomial a sign. If all terms of {@code p + t*q} then agree for some rational
 * {@code t}, and {@code q} has a known sign, so has {@code p}. From {@code 2*x - 1 < 0} follows {@code y^2 - x + 1 > 0},
 * since {@code t = 1/2} leaves {@code y^2 + 1/2}.
 */
public final class Knowledge {
    public static final Knowledge NONE = new Knowledge(Map.of(), Map.of());

    private final Map<Polynomial, Relation> facts;
    private final Map<Integer, Relation> variables;

    private Knowledge(Map<Polynomial, Relation> facts, Map<Integer, Relation> variables) {
        this.facts = facts;
        this.variables = variables;
    }

    /** This, and those conjuncts of the condition that are about a sign. */
    public Knowledge with(Condition condition, Budget budget) {
        Knowledge more = new Knowledge(new LinkedHashMap<>(facts), new HashMap<>(variables));
        budget.spend(1 + facts.size() / 8);
        for (Condition conjunct : Conditions.conjuncts(condition)) {
            if (conjunct instanceof Condition.Sign fact) {
                more.facts.merge(fact.polynomial(), fact.relation(), Relation::and);
                fact.polynomial().terms().keySet().stream()
                        .filter(monomial -> monomial.degree() == 1)
                        .forEach(monomial -> more.variables.merge(
                                monomial.width() - 1,
                                more.deduced(
                                        Polynomial.variable(monomial.width() - 1),
                                        fact.polynomial(),
                                        fact.relation(),
                                        budget),
                                Relation::and));
            }
        }
        return more;
    }

    /** The facts that have no other variables than these. */
    public Condition about(BitSet allowed) {
        return Conditions.and(facts.entrySet().stream()
                .filter(fact -> fact.getKey().variables().stream().allMatch(allowed::get))
                .map(fact -> Conditions.sign(fact.getKey(), fact.getValue()))
                .toList());
    }

    /** The polynomial with the value of each variable that has a known one, times some positive number. */
    Polynomial withValues(Polynomial polynomial, Budget budget) {
        Polynomial result = polynomial;
        for (Map.Entry<Polynomial, Relation> fact : facts.entrySet()) {
            Polynomial equation = fact.getKey();
            int variable = equation.mainVariable();
            if (fact.getValue() == Relation.EQUAL
                    && equation.totalDegree() == 1
                    && equation.coefficient(variable, 0).isConstant()
                    && result.degree(variable) > 0) {
                result = result.substitute(
                        variable, new Rational(equation.constantTerm().negate(), equation.leadingInteger()), budget);
            }
        }
        return result;
    }

    /** The signs that the polynomial may have. */
    public Relation signOf(Polynomial polynomial, Budget budget) {
        int leading = polynomial.leadingInteger().signum();
        if (polynomial.isConstant()) {
            return Relation.ofSign(leading);
        }
        Polynomial primitive = polynomial.primitive();
        Relation known = facts.getOrDefault(primitive, Relation.ALWAYS)
                .and(deduced(primitive, Polynomial.ZERO, Relation.EQUAL, budget));
        for (Map.Entry<Polynomial, Relation> fact : facts.entrySet()) {
            if (!known.isOneSign() && fact.getValue() != Relation.UNEQUAL) {
                known = known.and(deduced(primitive, fact.getKey(), fact.getValue(), budget));
            }
        }
        return leading < 0 ? known.mirrored() : known;
    }

    private Relation deduced(Polynomial polynomial, Polynomial fact, Relation relation, Budget budget) {
        budget.step();
        Map<Monomial, BigInteger> own = polynomial.terms();
        Map<Monomial, BigInteger> other = fact.terms();
        for (Monomial monomial : own.keySet()) {
            if (!other.containsKey(monomial) && Relation.UNEQUAL.implies(signOf(monomial))) {
                return Relation.ALWAYS;
            }
        }
        budget.spend((long) own.size() + other.size());
        return positivity(own, other, relation)
                .and(positivity(polynomial.negate().terms(), other, relation).mirrored());
    }

    /** Whether some {@code t} makes all terms of {@code own + t*other}, and also {@code -t*other}, at least zero. */
    private Relation positivity(Map<Monomial, BigInteger> own, Map<Monomial, BigInteger> other, Relation relation) {
        Multipliers range = new Multipliers();
        range.require(BigInteger.ZERO, BigInteger.ONE.negate(), relation);
        own.forEach((monomial, coefficient) ->
                range.require(coefficient, other.getOrDefault(monomial, BigInteger.ZERO), signOf(monomial)));
        other.forEach((monomial, coefficient) -> {
            if (!own.containsKey(monomial)) {
                range.require(BigInteger.ZERO, coefficient, signOf(monomial));
            }
        });
        return range.outcome();
    }

    private Relation signOf(Monomial monomial) {
        Relation sign = Relation.GREATER;
        for (int variable = 0; variable < monomial.width(); variable++) {
            if (monomial.exponent(variable) > 0) {
                Relation own = variables.getOrDefault(variable, Relation.ALWAYS);
                sign = sign.times(
                        monomial.exponent(variable) % 2 == 0 ? own.times(own).and(Relation.AT_LEAST) : own);
            }
        }
        return sign;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Knowledge that && facts.equals(that.facts) && variables.equals(that.variables);
    }

    @Override
    public int hashCode() {
        return facts.hashCode();
    }
}
