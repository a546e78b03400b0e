package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.formats.trs.Integers;
import dev.lacuna.internal.formats.trs.Spelling;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes terms and formulas as S-expressions, with SMT-LIB's names for arithmetic. */
final class AriSpelling extends Spelling {
    private static final Pattern SIMPLE = Pattern.compile("[A-Za-z~!@$%^&*_+=<>.?/-][A-Za-z0-9~!@$%^&*_+=<>.?/-]*");
    private static final int MAX_EXPONENT = 64;

    private final Function<Symbol, String> symbols;
    private final Function<Sort, String> holes;

    /** Takes the spellings of the declared symbols, and of the hole of each sort. */
    AriSpelling(Signature signature, Function<Symbol, String> symbols, Function<Sort, String> holes) {
        super(signature);
        this.symbols = symbols;
        this.holes = holes;
    }

    /** The name, between bars unless it is a simple symbol of SMT-LIB. */
    static String name(String name) {
        return SIMPLE.matcher(name).matches() && !Expressions.KEYWORDS.contains(name) && !name.equals("->")
                ? name
                : "|" + name + "|";
    }

    /** Whether the term is a power that can be written as a product. */
    static boolean isSmallPower(Term term) {
        return term instanceof Application call
                && call.symbol().has(Profile.Role.BUILT_IN)
                && call.symbol().name().equals("^")
                && call.arguments().get(1) instanceof Numeral exponent
                && exponent.text().matches("[0-9]{1,2}")
                && Integer.parseInt(exponent.text()) <= MAX_EXPONENT;
    }

    @Override
    protected void write(Term term, StringBuilder text) {
        if (isSmallPower(term)) {
            int exponent = Integer.parseInt(((Numeral) term.arguments().get(1)).text());
            if (exponent == 1) {
                write(term.arguments().get(0), text);
            } else {
                list(
                        exponent == 0 ? "1" : "*",
                        Collections.nCopies(exponent, term.arguments().get(0)),
                        text);
            }
        } else if (term instanceof Application call) {
            String name = call.symbol().name();
            boolean builtIn = call.symbol().has(Profile.Role.BUILT_IN);
            list(
                    builtIn ? name.replace("/", "div").replace("%", "mod") : symbols.apply(call.symbol()),
                    call.arguments(),
                    text);
        } else if (term instanceof Numeral numeral) {
            text.append(numeral.text().replaceFirst("^-(.*)", "(- $1)"));
        } else if (term instanceof Variable variable) {
            text.append(name(variable.name()));
        } else {
            text.append(term instanceof Hole ? holes.apply(term.sort()) : name(term.toString()));
        }
    }

    private void list(String head, List<Term> arguments, StringBuilder text) {
        text.append(arguments.isEmpty() ? "" : "(").append(head);
        for (Term argument : arguments) {
            write(argument, text.append(' '));
        }
        text.append(arguments.isEmpty() ? "" : ")");
    }

    @Override
    public String rule(Rule rule) {
        return "(rule " + term(rule.left()) + " " + term(rule.right())
                + (rule.isGuarded() ? beforeGuard() + formula(rule.guard()) : "") + ")";
    }

    @Override
    protected String beforeGuard() {
        return " :guard ";
    }

    @Override
    public String formula(Formula formula) {
        if (formula instanceof Formula.Truth truth) {
            return String.valueOf(truth.value());
        } else if (formula instanceof Formula.Equation equation) {
            return Numbers.isBuiltIn(equation.left())
                            && equation.right() instanceof Application constant
                            && constant.symbol().name().equals("true")
                    ? term(equation.left())
                    : "(= " + term(equation.left()) + " " + term(equation.right()) + ")";
        }
        String operands = Formulas.operands(formula).stream().map(this::formula).collect(Collectors.joining(" "));
        return "(" + connective(formula) + " " + operands + ")";
    }

    private String connective(Formula formula) {
        if (formula instanceof Formula.Not) {
            return "not";
        } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            return formula instanceof Formula.And ? "and" : "or";
        } else if (formula instanceof Formula.Implies || formula instanceof Formula.Iff) {
            return formula instanceof Formula.Iff ? "=" : "=>";
        }
        return (formula instanceof Formula.Exists ? "exists " : "forall ") + variables(Formulas.bound(formula));
    }

    String variables(List<Variable> variables) {
        return variables.stream()
                .map(variable ->
                        "(" + name(variable.name()) + " " + name(variable.sort().name()) + ")")
                .collect(Collectors.joining(" ", "(", ")"));
    }

    /** Whether a constrained rule can have this guard: it speaks of the theory alone. */
    static boolean isConstraint(Formula guard) {
        return Formulas.allVariables(guard).stream().allMatch(variable -> Integers.isSort(variable.sort()))
                && Terms.symbols(Formulas.terms(guard)).stream()
                        .allMatch(symbol -> symbol.has(Profile.Role.BUILT_IN)
                                || (symbol.arity() == 0
                                        && List.of("true", "false").contains(symbol.name())));
    }
}
