package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import java.util.ArrayList;
import java.util.List;

/** Pseudo-remainders and resultants. Rings has both, but its loops cannot be cancelled. */
public final class Resultants {
    private Resultants() {}

    /** The remainder of the dividend times the divisor's leading coefficient to one more than the difference of their degrees. */
    public static Polynomial pseudoRemainder(Polynomial dividend, Polynomial divisor, int variable, Budget budget) {
        List<Polynomial> by = divisor.coefficients(variable);
        List<Polynomial> rest = new ArrayList<>(dividend.coefficients(variable));
        Polynomial leading = by.get(by.size() - 1);
        while (rest.size() >= by.size()) {
            int shift = rest.size() - by.size();
            Polynomial top = rest.remove(rest.size() - 1);
            rest.replaceAll(coefficient -> coefficient.times(leading, budget));
            for (int i = 0; i < by.size() - 1; i++) {
                rest.set(shift + i, rest.get(shift + i).minus(top.times(by.get(i), budget)));
            }
        }
        return Polynomial.of(variable, rest);
    }

    /** The resultant up to its sign, by the subresultant sequence (Collins, 1967). Both must have the variable. */
    public static Polynomial of(Polynomial first, Polynomial second, int variable, Budget budget) {
        boolean swap = first.degree(variable) < second.degree(variable);
        Polynomial larger = swap ? second : first;
        Polynomial smaller = swap ? first : second;
        Polynomial leading = Polynomial.ONE;
        Polynomial scale = Polynomial.ONE;
        while (smaller.degree(variable) > 0) {
            int gap = larger.degree(variable) - smaller.degree(variable);
            Polynomial next = quotient(
                    pseudoRemainder(larger, smaller, variable, budget),
                    leading.times(scale.power(gap, budget), budget),
                    budget);
            larger = smaller;
            smaller = next;
            leading = larger.coefficient(variable, larger.degree(variable));
            scale = gap == 0 ? scale : quotient(leading.power(gap, budget), scale.power(gap - 1, budget), budget);
        }
        int degree = larger.degree(variable);
        return quotient(smaller.power(degree, budget), scale.power(degree - 1, budget), budget);
    }

    private static Polynomial quotient(Polynomial dividend, Polynomial divisor, Budget budget) {
        return divisor.equals(Polynomial.ONE)
                ? dividend
                : dividend.exactlyOver(divisor, budget).orElseThrow();
    }
}
