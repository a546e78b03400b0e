package dev.lacuna.internal.model;

import java.util.List;

/** A first-order formula over equations between terms. A Boolean term {@code t} is the equation {@code t = true}. */
public sealed interface Formula {
    Formula TRUE = new Truth(true);
    Formula FALSE = new Truth(false);

    /** The formula {@code true} or {@code false}. */
    record Truth(boolean value) implements Formula {}

    /** Both sides have the same normal form. Under a {@link Not} it is written {@code !=}. */
    record Equation(Term left, Term right) implements Formula {
        public Equation mirrored() {
            return new Equation(/* left= */ right, /* right= */ left);
        }
    }

    /** The term is an instance of the linear pattern modulo axioms. Only analyses make it, and the pattern's variables are its own. */
    record Matches(Term term, Term pattern) implements Formula {}

    /** Negation. */
    record Not(Formula operand) implements Formula {}

    /** Conjunction of two or more formulas. */
    record And(List<Formula> operands) implements Formula {
        public And {
            operands = List.copyOf(operands);
        }
    }

    /** Disjunction of two or more formulas. */
    record Or(List<Formula> operands) implements Formula {
        public Or {
            operands = List.copyOf(operands);
        }
    }

    /** Implication. */
    record Implies(Formula premise, Formula conclusion) implements Formula {}

    /** Equivalence. */
    record Iff(Formula left, Formula right) implements Formula {}

    /** Some values of the variables satisfy the body. */
    record Exists(List<Variable> variables, Formula body) implements Formula {
        public Exists {
            variables = List.copyOf(variables);
        }
    }

    /** All values of the variables satisfy the body. */
    record ForAll(List<Variable> variables, Formula body) implements Formula {
        public ForAll {
            variables = List.copyOf(variables);
        }
    }
}
