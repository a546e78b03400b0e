package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Translates a nest of three or more operands under an associative symbol with rules. Its result may hang on which two go first, so
 * following the rules in the written grouping would prove too much. It is run, for each value of its variables if they have few, or else
 * it stands for an unknown value.
 *
 * @param doubt is told when the result says less than the nest
 */
record Nests(Theory theory, Quantifiers quantifiers, Names names, Calls calls, Consumer<String> doubt, Budget budget) {
    private static final String UNKNOWN =
            "it hangs on how the operands of an associative symbol with rules are grouped";

    /** What follows if {@code rest} holds of the normal form. The operands have been evaluated. */
    Formula evaluate(Application nest, Function<Term, Formula> rest) {
        budget.step();
        Set<Variable> variables = Terms.variables(nest);
        if (variables.isEmpty()) {
            return rest.apply(theory.rewriter(budget).onlyNormalForm(nest));
        } else if (variables.stream()
                .allMatch(variable -> quantifiers.fewValues(variable).isPresent())) {
            Variable first = variables.iterator().next();
            return Formulas.or(quantifiers.someValues(first).stream()
                    .map(value -> Formulas.and(List.of(
                            new Formula.Equation(first, value),
                            evaluate((Application) Terms.substitute(nest, Map.of(first, value)), rest))))
                    .toList());
        } else if (!yieldsValue(nest)) {
            throw GaveUp.because(UNKNOWN);
        }
        doubt.accept(UNKNOWN);
        return rest.apply(names.resultOf(nest));
    }

    /** It does in any grouping if all operands are values of a sort that the symbol always takes to a value of that sort. */
    private boolean yieldsValue(Application nest) {
        Variable any = Variable.anonymous(0, nest.sort());
        Application pair = nest.symbol().apply(any, any);
        return !nest.symbol().hasConstructor()
                && names.areFree(List.of(nest))
                && pair.sort().equals(nest.sort())
                && Modulo.operands(nest).stream()
                        .allMatch(operand -> theory.isInert(operand)
                                && theory.signature().order().isBelow(operand.sort(), nest.sort()))
                && calls.yieldsValue(pair);
    }
}
