package dev.lacuna.internal.arithmetic.simplify;

import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Removes what the other atoms imply together, which no look at two of them shows (Dillig, Dillig and Aiken, 2010). Each
 * atom is tested in the context in which it matters: its siblings true in a conjunction, and false in a disjunction.
 */
public final class Redundancy {
    private final Predicate<Condition> isImpossible;

    /** The test may fail to see that a condition has no solution, which only leaves an atom in. */
    public Redundancy(Predicate<Condition> isImpossible) {
        this.isImpossible = isImpossible;
    }

    public Condition removeFrom(Condition condition) {
        Condition current = condition;
        Condition next = gathered(within(current, Conditions.TRUE));
        while (Conditions.size(next) < Conditions.size(current)) {
            current = next;
            next = gathered(within(current, Conditions.TRUE));
        }
        return next;
    }

    private Condition within(Condition condition, Condition context) {
        if (condition.isAtom()) {
            return atom(condition, context);
        }
        boolean conjunction = condition instanceof Condition.All;
        List<Condition> operands = new ArrayList<>(condition.operands());
        for (int i = operands.size() - 1; i >= 0; i--) {
            Condition operand = operands.remove(i);
            Condition others = Conditions.join(conjunction, operands);
            operands.add(i, within(operand, Conditions.and(context, conjunction ? others : Conditions.not(others))));
        }
        return Conditions.join(conjunction, operands);
    }

    private Condition atom(Condition atom, Condition context) {
        if (isImpossible.test(Conditions.and(context, Conditions.not(atom)))) {
            return Conditions.TRUE;
        } else if (isImpossible.test(Conditions.and(context, atom))) {
            return Conditions.FALSE;
        } else if (atom instanceof Condition.Sign sign
                && sign.relation().accepts(0)
                && !sign.isEquation()
                && isImpossible.test(
                        Conditions.and(context, atom, Conditions.sign(sign.polynomial(), Relation.UNEQUAL)))) {
            return Conditions.sign(sign.polynomial(), Relation.EQUAL);
        }
        return atom;
    }

    /** {@code A /\ B \/ A /\ C} becomes {@code A /\ (B \/ C)}, and dually. */
    private static Condition gathered(Condition whole) {
        Condition condition = Conditions.mapOperands(whole, Redundancy::gathered);
        if (condition.operands().size() < 2) {
            return condition;
        }
        boolean conjunction = condition instanceof Condition.All;
        Function<Condition, List<Condition>> parts = conjunction ? Conditions::disjuncts : Conditions::conjuncts;
        List<Condition> common =
                new ArrayList<>(parts.apply(condition.operands().get(0)));
        condition.operands().forEach(operand -> common.retainAll(parts.apply(operand)));
        if (common.isEmpty()) {
            return condition;
        }
        Condition rest = Conditions.mapOperands(
                condition,
                operand -> Conditions.join(
                        !conjunction,
                        parts.apply(operand).stream()
                                .filter(part -> !common.contains(part))
                                .toList()));
        common.add(rest);
        return Conditions.join(!conjunction, common);
    }
}
