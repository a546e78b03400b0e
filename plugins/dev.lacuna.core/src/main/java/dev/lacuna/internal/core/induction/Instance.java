package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.Map;

/** Something true that the search has used on its way from one goal to the next. */
sealed interface Instance {
    /** The variant of a rule rewrites the call. */
    record OfRule(Rule variant, Application call, Map<Variable, Term> bindings) implements Instance {}

    /** The term is equal to its canonical form. */
    record OfAxioms(Term term) implements Instance {}

    /** The ground term has a normal form. */
    record OfEvaluation(Term term) implements Instance {}

    /** A theorem, for terms that come to values. */
    record OfLemma(Formula lemma, Map<Variable, Term> terms) implements Instance {}

    /** An induction hypothesis, for terms that come to values. */
    record OfHypothesis(Conjecture claim, Map<Variable, Term> terms) implements Instance {}
}
