package dev.lacuna.internal.arithmetic.theory;

import dev.lacuna.internal.arithmetic.condition.Relation;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Term;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds terms with the built-in operations of a signature. */
record BuiltIns(Signature signature) {

    Application apply(BuiltIn operator, Term... operands) {
        return signature.symbolsNamed(operator.operator()).stream()
                .filter(symbol -> symbol.profiles().stream()
                        .anyMatch(profile -> profile.builtIn().equals(Optional.of(operator))
                                && profile.arguments()
                                        .equals(Stream.of(operands)
                                                .map(Term::sort)
                                                .toList())))
                .findFirst()
                .orElseThrow()
                .apply(operands);
    }

    Formula compare(Term left, Term right, Relation relation) {
        Formula equation = new Formula.Equation(left, right);
        return Calculator.operator(relation)
                .map(operator -> apply(operator, left, right))
                .<Formula>map(comparison -> new Formula.Equation(comparison, signature.truth(true)))
                .orElse(relation == Relation.EQUAL ? equation : Formulas.not(equation));
    }
}
