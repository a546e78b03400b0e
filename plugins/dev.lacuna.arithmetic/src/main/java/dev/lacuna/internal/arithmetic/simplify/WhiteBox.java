package dev.lacuna.internal.arithmetic.simplify;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.condition.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The White-Box simplifier, extended to any nesting of "and" and "or".
 *
 * <p>In a conjunction each atom is simplified with the {@link Knowledge} of the others, and each other operand with that of
 * all atoms. A disjunction is the same with its atoms taken to be false. So in
 * {@code 2*x - 1 < 0 /\ (y^2 - x + 1 <= 0 \/ z > 0)} the first atom reaches into the disjunction and removes one side. An
 * atom is simplified by its factors: those with a known sign go, and an equation becomes one for each that is left.
 */
public final class WhiteBox {
    private static final int MAX_ROUNDS = 6;

    private final Algebra algebra;

    public WhiteBox(Algebra algebra) {
        this.algebra = algebra;
    }

    public Condition simplify(Condition condition) {
        return simplify(condition, Knowledge.NONE);
    }

    /** A condition that is equivalent wherever the knowledge holds. That must not mention a variable which is bound inside. */
    public Condition simplify(Condition condition, Knowledge known) {
        algebra.budget().step();
        if (condition instanceof Condition.Sign sign) {
            return atom(sign, known);
        } else if (condition.isAtom() || condition instanceof Condition.Quantified) {
            return Conditions.mapOperands(condition, body -> simplify(body, known));
        }
        boolean conjunction = condition instanceof Condition.All;
        Condition current = condition;
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<Condition> operands = conjunction ? Conditions.conjuncts(current) : Conditions.disjuncts(current);
            Condition next = junction(conjunction, operands, known);
            // Only a new atom can teach the other operands something.
            if ((conjunction ? Conditions.conjuncts(next) : Conditions.disjuncts(next))
                    .stream().filter(Condition::isAtom).allMatch(operands::contains)) {
                return next;
            }
            current = next;
        }
        return current;
    }

    private Condition junction(boolean conjunction, List<Condition> operands, Knowledge outer) {
        List<Condition> atoms = new ArrayList<>();
        List<Condition> compound = new ArrayList<>();
        operands.forEach(operand -> (operand.isAtom() ? atoms : compound)
                .add(conjunction || !operand.isAtom() ? operand : Conditions.not(operand)));
        Knowledge known = sift(atoms, outer);
        if (atoms.size() > 1 && !atoms.contains(Conditions.FALSE)) {
            // The other way round, but the signs of variables still first: most deductions need them.
            Collections.reverse(atoms);
            atoms.sort(Comparator.comparing(
                    atom -> !atom.isAtom() || Conditions.polynomial(atom).size() > 1));
            known = sift(atoms, outer);
        }
        if (atoms.contains(Conditions.FALSE)) {
            return Conditions.truth(!conjunction);
        }
        List<Condition> result = new ArrayList<>(atoms.stream()
                .map(atom -> conjunction ? atom : Conditions.not(atom))
                .toList());
        for (Condition operand : compound) {
            Condition simpler = simplify(operand, known);
            if (simpler.equals(Conditions.truth(!conjunction))) {
                return simpler;
            }
            result.add(simpler);
        }
        return withoutAbsorbed(Conditions.join(conjunction, result));
    }

    /** Simplifies each conjunct by those before it, and returns what is known after all of them. */
    private Knowledge sift(List<Condition> conjuncts, Knowledge outer) {
        Knowledge known = outer;
        for (int i = 0; i < conjuncts.size(); i++) {
            Condition simpler = conjuncts.get(i) instanceof Condition.Sign sign ? atom(sign, known) : conjuncts.get(i);
            conjuncts.set(i, simpler);
            if (simpler.equals(Conditions.FALSE)) {
                break;
            }
            known = simpler.equals(Conditions.TRUE) ? known : known.with(simpler, algebra.budget());
        }
        return known;
    }

    /** {@code A /\ B \/ A /\ B /\ C} is {@code A /\ B}. */
    private Condition withoutAbsorbed(Condition junction) {
        if (junction.isAtom() || junction instanceof Condition.Quantified) {
            return junction;
        }
        List<Condition> kept = new ArrayList<>();
        List<Set<Condition>> parts = new ArrayList<>();
        for (Condition operand : junction.operands()) {
            if (operand instanceof Condition.All || operand instanceof Condition.Any) {
                Set<Condition> own = new HashSet<>(operand.operands());
                algebra.budget().spend(1L + parts.size() / 2);
                if (parts.stream().anyMatch(own::containsAll)) {
                    continue;
                }
                parts.add(own);
            }
            kept.add(operand);
        }
        return kept.size() == junction.operands().size()
                ? junction
                : Conditions.join(junction instanceof Condition.All, kept);
    }

    private Condition atom(Condition.Sign original, Knowledge known) {
        Condition valued =
                Conditions.sign(known.withValues(original.polynomial(), algebra.budget()), original.relation());
        if (!(valued instanceof Condition.Sign atom)) {
            return valued;
        }
        Relation possible = known.signOf(atom.polynomial(), algebra.budget());
        Relation left = possible.and(atom.relation());
        if (left == possible || left == Relation.NEVER) {
            return Conditions.truth(left == possible);
        }
        Relation relation = left == Relation.EQUAL ? left : atom.relation();
        Map<Polynomial, Integer> factors = algebra.factors(atom.polynomial());
        return factors.containsKey(atom.polynomial())
                ? Conditions.sign(atom.polynomial(), relation)
                : byFactors(factors, relation, known);
    }

    private Condition byFactors(Map<Polynomial, Integer> factors, Relation relation, Knowledge known) {
        boolean ordering = relation.accepts(1) != relation.accepts(-1);
        Relation ofZero = relation.accepts(0) ? Relation.EQUAL : Relation.UNEQUAL;
        List<Condition> parts = new ArrayList<>();
        Polynomial signed = Polynomial.ONE;
        for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
            Relation sign = known.signOf(factor.getKey(), algebra.budget());
            boolean odd = factor.getValue() % 2 == 1;
            if (ordering && odd && Relation.UNEQUAL.implies(sign)) {
                signed = signed.times(factor.getKey(), algebra.budget());
            } else {
                signed = odd && !sign.accepts(1) ? signed.negate() : signed;
                boolean decided = sign == Relation.EQUAL || !sign.accepts(0);
                parts.add(decided ? Conditions.truth(sign.implies(ofZero)) : Conditions.sign(factor.getKey(), ofZero));
            }
        }
        parts.add(Conditions.sign(signed, relation));
        return Conditions.join(ofZero == Relation.UNEQUAL, parts);
    }
}
