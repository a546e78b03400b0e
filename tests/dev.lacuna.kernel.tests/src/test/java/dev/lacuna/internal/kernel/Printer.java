package dev.lacuna.internal.kernel;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Writes goals as the tests do. */
final class Printer {
    private Printer() {}

    static String show(Goal goal) {
        return goal.facts().stream().map(Printer::show).collect(Collectors.joining("; "));
    }

    static String name(Mode mode) {
        return mode.name().toLowerCase(Locale.ROOT);
    }

    private static String show(Fact fact) {
        if (fact instanceof Fact.Is is) {
            return name(is.mode()) + " " + show(is.term());
        } else if (fact instanceof Fact.Element element) {
            return show(element.term()) + " is no " + element.of();
        } else if (fact instanceof Fact.Smallest smallest) {
            return show(smallest.term()) + " is a smallest " + show(smallest.pattern());
        } else if (fact instanceof Fact.Made made) {
            return "made " + show(made.term())
                    + (made.condition().equals(Formula.TRUE) ? "" : " if " + show(made.condition()));
        } else if (fact instanceof Fact.Hypothesis hypothesis) {
            return show(hypothesis.formula()) + " below "
                    + hypothesis.now().stream()
                            .map(tuple -> "[" + show(tuple) + "]")
                            .collect(Collectors.joining());
        }
        return show(((Fact.Holds) fact).formula());
    }

    static String show(Formula formula) {
        List<String> parts =
                Formulas.operands(formula).stream().map(Printer::show).toList();
        if (formula instanceof Formula.Equation equation) {
            return show(equation.left()) + " = " + show(equation.right());
        } else if (formula instanceof Formula.Truth truth) {
            return String.valueOf(truth.value());
        } else if (formula instanceof Formula.Not not) {
            return not.operand() instanceof Formula.Equation ? parts.get(0).replace(" = ", " != ") : "~" + parts.get(0);
        } else if (!Formulas.bound(formula).isEmpty()) {
            return (formula instanceof Formula.Exists ? "(exists " : "(forall ") + show(Formulas.bound(formula)) + " . "
                    + parts.get(0) + ")";
        }
        String connective = formula instanceof Formula.And
                ? " ∧ "
                : formula instanceof Formula.Or ? " ∨ " : formula instanceof Formula.Iff ? " <=> " : " => ";
        return "(" + String.join(connective, parts) + ")";
    }

    private static String show(List<? extends Term> terms) {
        return terms.stream().map(Printer::show).collect(Collectors.joining(", "));
    }

    static String show(Term term) {
        if (term instanceof Variable variable) {
            return variable.name().replace("`", "");
        } else if (term instanceof Numeral numeral) {
            return numeral.text();
        } else if (isInfix(term)) {
            return term.arguments().stream()
                    .map(operand -> isInfix(operand) ? "(" + show(operand) + ")" : show(operand))
                    .collect(Collectors.joining(" " + ((Application) term).symbol() + " "));
        }
        return term.arguments().isEmpty()
                ? term.toString()
                : ((Application) term).symbol() + "(" + show(term.arguments()) + ")";
    }

    private static boolean isInfix(Term term) {
        return term instanceof Application call
                && call.arguments().size() == 2
                && !Character.isLetter(call.symbol().name().charAt(0));
    }
}
