package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.linear.Farkas;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Words a {@link Farkas} certificate for a formula that is a conjunction of linear constraints, perhaps under {@code exists}. */
final class Refutation {
    private final BuiltIns builtIns;
    private final Encoding encoding;
    private final Budget budget;
    private final Set<Variable> inUse;
    private final List<Farkas.Constraint> constraints = new ArrayList<>();

    private Refutation(BuiltIns builtIns, Formula formula, Budget budget) {
        this.builtIns = builtIns;
        this.inUse = Formulas.freeVariables(formula);
        this.encoding = new Encoding(List.copyOf(inUse), budget);
        this.budget = budget;
    }

    /** See {@link Arithmetic#refutation}. It is empty if the formula has another shape, or a solution. */
    static List<Formula> of(Formula formula, BuiltIns builtIns, Budget budget) {
        Refutation refutation = new Refutation(builtIns, formula, budget);
        refutation.collect(formula, true);
        return Farkas.multipliers(refutation.constraints, budget)
                .map(refutation::worded)
                .orElse(List.of());
    }

    /** Gathers the constraints that follow if the formula has that truth. Any part can be left out, since a refutation of fewer is one of all. */
    private void collect(Formula formula, boolean truth) {
        if (formula instanceof Formula.Equation equation) {
            Comparison comparison = Comparison.of(equation);
            Relation relation =
                    truth ? comparison.relation() : comparison.relation().not();
            encoding.difference(comparison)
                    .filter(difference -> difference.totalDegree() <= 1 && relation != Relation.UNEQUAL)
                    .ifPresent(difference -> constraints.add(
                            relation.accepts(1)
                                    ? new Farkas.Constraint(difference.negate(), relation.mirrored())
                                    : new Farkas.Constraint(difference, relation)));
        } else if (formula instanceof Formula.Not not) {
            collect(not.operand(), !truth);
        } else if (formula instanceof Formula.Implies implies && !truth) {
            collect(implies.premise(), true);
            collect(implies.conclusion(), false);
        } else if ((truth
                        ? formula instanceof Formula.And || formula instanceof Formula.Exists
                        : formula instanceof Formula.Or || formula instanceof Formula.ForAll)
                && Formulas.bound(formula).stream().allMatch(inUse::add)) {
            Formulas.operands(formula).forEach(operand -> collect(operand, truth));
        }
    }

    private List<Formula> worded(Map<Integer, BigInteger> multipliers) {
        Wording wording = new Wording(builtIns, encoding);
        Term zero = wording.sum(Polynomial.ZERO, Calculator.REAL);
        List<Formula> lines = new ArrayList<>();
        Polynomial total = Polynomial.ZERO;
        Relation overall = Relation.AT_MOST;
        for (Map.Entry<Integer, BigInteger> entry : multipliers.entrySet()) {
            Farkas.Constraint constraint = constraints.get(entry.getKey());
            Term side = wording.sum(constraint.polynomial(), Calculator.REAL);
            Term times = new Numeral(Calculator.REAL, Rational.of(entry.getValue()));
            lines.add(builtIns.compare(
                    entry.getValue().equals(BigInteger.ONE) ? side : builtIns.apply(BuiltIn.PRODUCT, times, side),
                    zero,
                    constraint.relation()));
            total = total.plus(constraint.polynomial().times(Polynomial.of(entry.getValue()), budget));
            overall = constraint.relation() == Relation.LESS ? Relation.LESS : overall;
        }
        lines.add(builtIns.compare(wording.sum(total, Calculator.REAL), zero, overall));
        return lines;
    }
}
