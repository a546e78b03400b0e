package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.formats.trs.Spelling;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes terms as WST does. It has no words for most guards, so those are written as in Lacuna, with {@code ==}. */
final class WstSpelling extends Spelling {
    private final Function<Sort, String> holes;

    WstSpelling(Signature signature, Function<Sort, String> holes) {
        super(signature);
        this.holes = holes;
    }

    @Override
    protected void write(Term term, StringBuilder text) {
        if (term instanceof Application call) {
            text.append(call.symbol().name());
            for (int i = 0; i < call.arguments().size(); i++) {
                write(call.arguments().get(i), text.append(i == 0 ? "(" : ", "));
            }
            text.append(call.arguments().isEmpty() ? "" : ")");
        } else if (term instanceof Variable variable) {
            text.append(variable.name());
        } else {
            text.append(term instanceof Hole ? holes.apply(term.sort()) : term.toString());
        }
    }

    @Override
    public String rule(Rule rule) {
        return term(rule.left()) + " -> " + term(rule.right())
                + (rule.isGuarded() ? beforeGuard() + formula(rule.guard()) : "");
    }

    @Override
    protected String beforeGuard() {
        return " | ";
    }

    @Override
    public String formula(Formula formula) {
        if (formula instanceof Formula.Truth truth) {
            return String.valueOf(truth.value());
        } else if (formula instanceof Formula.Equation equation) {
            return term(equation.left()) + " == " + term(equation.right());
        } else if (formula instanceof Formula.Not not) {
            return not.operand() instanceof Formula.Equation equation
                    ? term(equation.left()) + " != " + term(equation.right())
                    : "~(" + formula(not.operand()) + ")";
        } else if (!Formulas.bound(formula).isEmpty()) {
            return (formula instanceof Formula.Exists ? "exists " : "forall ")
                    + Formulas.bound(formula).stream().map(Variable::name).collect(Collectors.joining(", "))
                    + " . " + formula(Formulas.operands(formula).get(0));
        }
        return Formulas.operands(formula).stream()
                .map(operand -> operand instanceof Formula.Equation || operand instanceof Formula.Not
                        ? formula(operand)
                        : "(" + formula(operand) + ")")
                .collect(Collectors.joining(connective(formula)));
    }

    private static String connective(Formula formula) {
        if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            return formula instanceof Formula.And ? ", " : " \\/ ";
        }
        return formula instanceof Formula.Iff ? " <=> " : " => ";
    }
}
