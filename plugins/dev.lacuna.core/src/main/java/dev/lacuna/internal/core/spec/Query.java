package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;

/** A question that a spec asks about itself. */
public sealed interface Query {
    /** What the query is called in reports. */
    enum Kind {
        REDUCIBLE,
        VALID,
        SOLVE,
        EVAL,
        PROVE
    }

    /** The options in brackets before a formula. */
    record Options(boolean rationalTrees, Optional<String> method) {
        public static final Options NONE = new Options(false, Optional.empty());
    }

    Kind kind();

    /** The terms that it asks about. */
    default List<Term> terms() {
        if (this instanceof Valid valid) {
            return Formulas.terms(valid.formula());
        } else if (this instanceof Solve solve) {
            return Formulas.terms(solve.formula());
        } else if (this instanceof Prove prove) {
            return List.of(prove.left(), prove.right());
        } else if (this instanceof Eval eval) {
            return List.of(eval.term());
        }
        return this instanceof Reducible reducible ? List.of(reducible.term()) : List.of();
    }

    /** {@code check reducible t}. */
    record Reducible(Term term) implements Query {
        @Override
        public Kind kind() {
            return Kind.REDUCIBLE;
        }
    }

    /** {@code check valid φ}. */
    record Valid(Formula formula, Options options) implements Query {
        @Override
        public Kind kind() {
            return Kind.VALID;
        }
    }

    /** {@code solve φ}. */
    record Solve(Formula formula, Options options) implements Query {
        @Override
        public Kind kind() {
            return Kind.SOLVE;
        }
    }

    /** {@code eval t}. */
    record Eval(Term term) implements Query {
        @Override
        public Kind kind() {
            return Kind.EVAL;
        }
    }

    /** {@code prove l = r}. */
    record Prove(Term left, Term right) implements Query {
        @Override
        public Kind kind() {
            return Kind.PROVE;
        }
    }

    /** A query with an error in its text, which the reader has reported. */
    record Broken(Kind kind) implements Query {}
}
