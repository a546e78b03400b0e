package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.stream.Stream;

/** Builds terms with the built-in operations of a signature. */
record BuiltIns(Signature signature) {
    private static final Sort BOOL = new Sort("Bool");

    Application apply(String operator, Term... operands) {
        return signature.symbolsNamed(operator).stream()
                .filter(symbol -> symbol.profiles().stream()
                        .anyMatch(profile -> profile.role() == Profile.Role.BUILT_IN
                                && profile.arguments()
                                        .equals(Stream.of(operands)
                                                .map(Term::sort)
                                                .toList())))
                .findFirst()
                .orElseThrow()
                .apply(operands);
    }

    /** The constant {@code true} or {@code false} that a comparison can give. */
    Term truth(boolean value) {
        return signature
                .symbol(Profile.constructor(Boolean.toString(value), List.of(), BOOL))
                .apply();
    }

    Formula compare(Term left, Term right, Relation relation) {
        Formula equation = new Formula.Equation(left, right);
        return Calculator.operator(relation)
                .map(operator -> apply(operator, left, right))
                .<Formula>map(comparison -> new Formula.Equation(comparison, truth(true)))
                .orElse(relation == Relation.EQUAL ? equation : Formulas.not(equation));
    }
}
