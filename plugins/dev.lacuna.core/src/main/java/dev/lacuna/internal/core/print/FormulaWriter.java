package dev.lacuna.internal.core.print;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a formula with the fewest parentheses. */
final class FormulaWriter {
    /** From loosest to tightest. */
    private enum Level {
        IFF,
        IMPLIES,
        OR,
        AND,
        NOT
    }

    private final StringBuilder text;
    private final TermWriter terms;
    private final Notation notation;
    private final Set<Variable> declared;

    FormulaWriter(StringBuilder text, TermWriter terms, Notation notation, Set<Variable> declared) {
        this.text = text;
        this.terms = terms;
        this.notation = notation;
        this.declared = declared;
    }

    void write(Formula formula) {
        write(formula, Level.IFF, true);
    }

    /** A quantifier reaches as far right as it can, so it goes without parentheses only if it comes {@code last}. */
    private void write(Formula formula, Level loosest, boolean last) {
        boolean quantified = !Formulas.bound(formula).isEmpty();
        if (quantified ? !last : level(formula).compareTo(loosest) < 0) {
            text.append('(');
            write(formula);
            text.append(')');
        } else if (quantified) {
            quantifier(formula);
        } else if (formula instanceof Formula.Truth truth) {
            text.append(truth.value());
        } else if (formula instanceof Formula.Equation equation && isComparison(equation)) {
            terms.alone(equation.left());
        } else if (formula instanceof Formula.Equation equation) {
            equation(equation, " = ");
        } else if (formula instanceof Formula.Not not
                && not.operand() instanceof Formula.Equation equation
                && !isComparison(equation)) {
            equation(equation, notation.differs());
        } else if (formula instanceof Formula.Not not) {
            text.append('~');
            write(not.operand(), Level.NOT, last);
        } else {
            connective(formula, last);
        }
    }

    /** Whether it is {@code x < y = true} or the like, which is written without the {@code = true}. */
    private static boolean isComparison(Formula.Equation equation) {
        return equation.left() instanceof Application call
                && call.symbol().has(Profile.Role.BUILT_IN)
                && equation.right() instanceof Application constant
                && constant.arguments().isEmpty()
                && constant.symbol().name().equals("true");
    }

    private static Level level(Formula formula) {
        if (formula instanceof Formula.Iff) {
            return Level.IFF;
        } else if (formula instanceof Formula.Implies) {
            return Level.IMPLIES;
        } else if (formula instanceof Formula.Or) {
            return Level.OR;
        }
        return formula instanceof Formula.And ? Level.AND : Level.NOT;
    }

    private void connective(Formula formula, boolean last) {
        Level level = level(formula);
        List<Formula> operands = Formulas.operands(formula);
        for (int i = 0; i < operands.size(); i++) {
            boolean rightmost = i == operands.size() - 1;
            Level loosest =
                    switch (level) {
                        case IFF -> Level.IMPLIES;
                        case IMPLIES -> rightmost ? level : Level.OR;
                        default -> level;
                    };
            write(operands.get(i), loosest, last && rightmost);
            if (!rightmost) {
                text.append(
                        switch (level) {
                            case IFF -> " <=> ";
                            case IMPLIES -> " => ";
                            case OR -> " \\/ ";
                            default -> notation.and();
                        });
            }
        }
    }

    private void equation(Formula.Equation equation, String relation) {
        terms.alone(equation.left());
        text.append(relation);
        terms.inContext(equation.right());
    }

    /** One quantifier takes one sort, so variables of several sorts get a quantifier each. */
    private void quantifier(Formula formula) {
        List<Variable> bound = Formulas.bound(formula);
        Map<String, List<String>> namesBySuffix = new LinkedHashMap<>();
        for (Variable variable : bound) {
            String suffix = declared.containsAll(bound)
                    ? ""
                    : " : " + notation.name(variable.sort().name());
            namesBySuffix.computeIfAbsent(suffix, key -> new ArrayList<>()).add(notation.name(variable.name()));
        }
        namesBySuffix.forEach((suffix, names) -> text.append(formula instanceof Formula.Exists ? "exists " : "forall ")
                .append(String.join(", ", names))
                .append(suffix)
                .append(" . "));
        terms.within(bound, () -> write(Formulas.operands(formula).get(0)));
    }
}
