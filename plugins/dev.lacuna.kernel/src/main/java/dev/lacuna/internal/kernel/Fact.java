package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.function.UnaryOperator;

/** Something that a goal supposes of its variables, which stand for ground normal forms. */
public sealed interface Fact {
    /** The same fact about other terms. */
    Fact map(UnaryOperator<Term> image);

    /** How a term is supposed to be. */
    enum Mode {
        /** As it stands, it is a value. */
        VALUE,
        /** As it stands, it is a normal form. */
        NORMAL,
        /** It is a call on values that is a normal form and no value. */
        STUCK,
        /** Its arguments are normal forms, and only an {@code otherwise} rule can rewrite it. */
        UNMATCHED,
        /** As it stands, it is no normal form. */
        REDUCIBLE,
        /** It rewrites to no value. */
        INCONVERTIBLE,
        /** It comes after the peak of an overlap, and so has one normal form. */
        REDUCT,
        /** It is the call whose evaluation is being followed. */
        EVALUATED
    }

    /** The term is as the mode says. */
    record Is(Mode mode, Term term) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Is(mode, image.apply(term));
        }
    }

    /** The term does not start with the symbol. */
    record Element(Term term, Symbol of) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Element(image.apply(term), of);
        }
    }

    /** Of the values that are instances of the pattern, the term is a smallest. */
    record Smallest(Term term, Term pattern) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Smallest(image.apply(term), pattern);
        }
    }

    /** The formula is true, with {@code =} comparing the results of evaluation. */
    record Holds(Formula formula) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Holds(Formulas.mapTerms(formula, image));
        }
    }

    /** Where the condition holds, evaluating the call that is being followed evaluates this term. */
    record Made(Term term, Formula condition) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Made(image.apply(term), Formulas.mapTerms(condition, image));
        }
    }

    /**
     * The formula holds for all values under which the first measure is smaller than it is now, and no other is larger.
     *
     * @param measures tuples over the formula's own variables, each measured by the sum of its sizes
     * @param now what those tuples are in this goal
     */
    record Hypothesis(Formula formula, List<List<Term>> measures, List<List<Term>> now) implements Fact {
        @Override
        public Fact map(UnaryOperator<Term> image) {
            return new Hypothesis(
                    formula,
                    measures,
                    now.stream()
                            .map(tuple -> tuple.stream().map(image).toList())
                            .toList());
        }
    }
}
