package dev.lacuna.internal.arithmetic.linear;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.arithmetic.simplify.Blocks;
import dev.lacuna.internal.model.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Monniaux's method (2008), which never builds a disjunctive normal form. The solver finds a model outside the answer so far.
 * It is generalised to as few atoms as still imply the body, that polyhedron is projected, and the projection joins the
 * answer and is blocked.
 */
public final class ModelProjection {
    private final Algebra algebra;

    public ModelProjection(Algebra algebra) {
        this.algebra = algebra;
    }

    public Condition eliminate(Condition condition) {
        return Blocks.innermostFirst(condition, this::exists);
    }

    private Condition exists(List<Integer> variables, Condition body) {
        LinearSolver unexplained = new LinearSolver(false, algebra);
        LinearSolver tests = new LinearSolver(false, algebra);
        List<Condition> answer = new ArrayList<>();
        unexplained.assume(body);
        for (var model = unexplained.solution(Conditions.TRUE);
                model.isPresent();
                model = unexplained.solution(Conditions.TRUE)) {
            Condition polyhedron = generalised(Conditions.and(implicant(body, model.get())), body, tests);
            for (int variable : variables) {
                polyhedron = FourierMotzkin.method(algebra).exists(List.of(variable), polyhedron);
                polyhedron = generalised(polyhedron, polyhedron, tests);
            }
            answer.add(polyhedron);
            unexplained.assume(Conditions.not(polyhedron));
        }
        return Conditions.or(answer);
    }

    /** Atoms that hold in the model and together imply the condition. For {@code !=} it is the side that the model is on. */
    private List<Condition> implicant(Condition condition, Map<Integer, Rational> model) {
        if (condition instanceof Condition.Sign atom) {
            return List.of(
                    atom.relation() == Relation.UNEQUAL
                            ? Conditions.sign(atom.polynomial(), Relation.ofSign(sign(atom, model)))
                            : atom);
        }
        return condition.operands().stream()
                .filter(operand -> Conditions.holds(
                        operand,
                        atom -> ((Condition.Sign) atom).relation().accepts(sign((Condition.Sign) atom, model))))
                .limit(condition instanceof Condition.All ? Long.MAX_VALUE : 1)
                .flatMap(operand -> implicant(operand, model).stream())
                .toList();
    }

    private int sign(Condition.Sign atom, Map<Integer, Rational> model) {
        Polynomial value = atom.polynomial();
        while (!value.isConstant()) {
            value = value.substitute(
                    value.mainVariable(), model.getOrDefault(value.mainVariable(), Rational.ZERO), algebra.budget());
        }
        return value.constantTerm().signum();
    }

    /** Drops each conjunct without which the conjunction still implies the target. */
    private static Condition generalised(Condition conjunction, Condition target, LinearSolver tests) {
        Condition kept = conjunction;
        for (Condition conjunct : Conditions.conjuncts(conjunction)) {
            Condition fewer = Conditions.without(kept, conjunct);
            if (tests.solution(Conditions.and(fewer, Conditions.not(target))).isEmpty()) {
                kept = fewer;
            }
        }
        return kept;
    }
}
