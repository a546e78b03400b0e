package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;

/** An atom about numbers: the left side less the right one stands in the relation to zero. */
record Comparison(Term left, Term right, Relation relation) {
    static Comparison of(Formula.Equation atom) {
        return Calculator.comparison(atom.left())
                .map(found -> new Comparison(
                        atom.left().arguments().get(0), atom.left().arguments().get(1), found))
                .orElse(new Comparison(atom.left(), atom.right(), Relation.EQUAL));
    }
}
