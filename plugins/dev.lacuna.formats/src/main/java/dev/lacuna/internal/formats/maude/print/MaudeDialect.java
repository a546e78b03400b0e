package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Formula;
import dev.lacuna.internal.core.term.Formulas;
import dev.lacuna.internal.core.term.OpaqueValue;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.SortOrder;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.maude.lower.Symbols;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Strings;
import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes terms so that Maude reads them back in the module. An argument gets parentheses wherever its tokens could
 * otherwise join with those around it, and a name that several kinds share gets its sort. A value of a parameter sort
 * is written as a variable, which Maude treats as a new constant.
 */
public final class MaudeDialect implements Dialect {
    private static final int EQUALITY = 51;

    private final Symbols symbols;
    private final Map<String, String> variables;

    /** The variables are those that the module declares, with their sorts. */
    public MaudeDialect(Symbols symbols, Map<String, String> variables) {
        this.symbols = symbols;
        this.variables = variables;
    }

    @Override
    public String sort(Sort sort) {
        return sort.name();
    }

    @Override
    public String term(Term term) {
        return text(Terms.substitute(term, names(Terms.variables(term))));
    }

    @Override
    public String formula(Formula formula) {
        return condition(Formulas.rename(formula, names(Formulas.allVariables(formula))));
    }

    @Override
    public String missingCase(MissingCase missing) {
        MissingCase named = named(missing);
        return text(named.left()) + (named.guard().equals(Formula.TRUE) ? "" : " if " + condition(named.guard()));
    }

    @Override
    public String rule(Rule rule) {
        Set<Variable> all = Terms.variables(rule.left());
        all.addAll(Formulas.allVariables(rule.guard()));
        Map<Variable, Variable> names = names(all.stream().filter(Variable::isAnonymous).toList());
        return text(Terms.substitute(rule.left(), names)) + " = " + text(Terms.substitute(rule.right(), names))
                + (rule.isGuarded() ? " if " + condition(Formulas.rename(rule.guard(), names)) : "")
                + (rule.otherwise() ? " [owise]" : "");
    }

    /** An equation whose right side is still to be written, unless the guard is beyond Maude's conditions. */
    Optional<String> stub(MissingCase missing, String attributes) {
        MissingCase named = named(missing);
        boolean guarded = !named.guard().equals(Formula.TRUE);
        if (guarded
                && (!Formulas.isQuantifierFree(named.guard())
                        || !Terms.variables(named.left()).containsAll(Formulas.freeVariables(named.guard()))
                        || Formulas.terms(named.guard()).stream().anyMatch(this::hasOtherLiteral)
                        || symbols.vocabulary().hooked("_or_").isEmpty()
                        || symbols.vocabulary().hooked(Operator.BRANCH).isEmpty())) {
            return Optional.empty();
        }
        Sort sort = named.left().sort().equals(Sort.NONE)
                ? named.left().symbol().profiles().get(0).result()
                : named.left().sort();
        String left = text(named.left());
        return Optional.of((guarded ? "ceq " : "eq ")
                + (left.startsWith("[") || left.contains(" = ") ? "(" + left + ")" : left)
                + " = " + Expression.Var.OPEN + ":" + sort.name()
                + (guarded ? " if " + condition(named.guard()) : "")
                + " [" + attributes + "] .");
    }

    private boolean hasOtherLiteral(Term term) {
        return Terms.subterms(term).stream().anyMatch(part -> isOtherLiteral(part) && !part.isGround());
    }

    private boolean isOtherLiteral(Term term) {
        return term instanceof Application call
                && symbols.family(call.symbol())
                        .filter(family -> family.first().standsForLiterals())
                        .isPresent();
    }

    /** Names the variables, and says "any other string" with a variable that differs from those in the text. */
    private MissingCase named(MissingCase missing) {
        Map<Term, Variable> others = new LinkedHashMap<>();
        Terms.subterms(missing.left()).stream()
                .filter(part -> isOtherLiteral(part) && !part.isGround())
                .forEach(part -> others.putIfAbsent(part, Variable.anonymous(-1 - others.size(), part.sort())));
        List<Formula> guard =
                new ArrayList<>(List.of(Formulas.mapTerms(missing.guard(), side -> replaced(side, others))));
        SortOrder order = symbols.signature().order();
        for (Variable other : others.values()) {
            symbols.signature().constructorsInKind(other.sort()).stream()
                    .filter(symbol ->
                            symbol.arity() == 0 && order.isBelow(symbol.apply().sort(), other.sort()))
                    .forEach(symbol -> guard.add(Formulas.not(new Formula.Equation(other, symbol.apply()))));
        }
        Term left = replaced(missing.left(), others);
        Set<Variable> all = Terms.variables(left);
        all.addAll(Formulas.allVariables(Formulas.and(guard)));
        Map<Variable, Variable> names = names(all);
        return new MissingCase(
                (Application) Terms.substitute(left, names), Formulas.rename(Formulas.and(guard), names));
    }

    private static Term replaced(Term term, Map<Term, Variable> others) {
        Variable other = others.get(term);
        return other != null
                ? other
                : term instanceof Application call ? call.map(part -> replaced(part, others)) : term;
    }

    /** Declared variables as far as they go, and then the initial of the sort with a number. */
    private Map<Variable, Variable> names(Collection<Variable> all) {
        Map<Variable, Variable> names = new HashMap<>();
        Set<String> taken = new HashSet<>();
        for (Variable variable : all) {
            String sort = variable.sort().name();
            Stream<String> declared = variables.keySet().stream()
                    .filter(name -> sort.equals(variables.get(name))
                            && symbols.signature().symbolsNamed(name).isEmpty());
            String initial = initial(variable.sort());
            Stream<String> invented = Stream.iterate(0, number -> number + 1)
                    .map(number -> number == 0 ? initial : initial + number)
                    .filter(name -> !variables.containsKey(name));
            names.put(
                    variable,
                    new Variable(
                            Stream.concat(declared, invented)
                                    .filter(taken::add)
                                    .findFirst()
                                    .orElseThrow(),
                            variable.sort()));
        }
        return names;
    }

    private static String initial(Sort sort) {
        return sort.name()
                .substring(sort.name().indexOf('$') + 1)
                .codePoints()
                .filter(Character::isLetter)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("X");
    }

    private String condition(Formula formula) {
        return Formulas.conjuncts(formula).stream().map(this::truth).collect(Collectors.joining(" /\\ "));
    }

    private String truth(Formula formula) {
        if (formula instanceof Formula.Truth truth) {
            return String.valueOf(truth.value());
        } else if (formula instanceof Formula.Equation equation) {
            return atom(equation, " == ");
        } else if (formula instanceof Formula.Not not) {
            return not.operand() instanceof Formula.Equation equation
                    ? atom(equation, " =/= ")
                    : "not (" + truth(not.operand()) + ")";
        }
        List<Variable> bound = Formulas.bound(formula);
        String quantifier = bound.isEmpty()
                ? ""
                : bound.stream()
                        .map(this::text)
                        .collect(Collectors.joining(
                                ", ", formula instanceof Formula.Exists ? "for some " : "for all ", ": "));
        String connective = formula instanceof Formula.And
                ? " and "
                : formula instanceof Formula.Or ? " or " : formula instanceof Formula.Iff ? " == " : " implies ";
        return Formulas.operands(formula).stream()
                .map(operand -> "(" + truth(operand) + ")")
                .collect(Collectors.joining(connective, quantifier, ""));
    }

    private String atom(Formula.Equation equation, String relation) {
        return Stream.of(equation.left(), equation.right())
                .map(side -> bare(side)
                                .filter(family -> family.precedence() >= EQUALITY
                                        || family.bounds().contains(Family.ANY_PRECEDENCE))
                                .isPresent()
                        ? "(" + text(side) + ")"
                        : text(side))
                .collect(Collectors.joining(relation));
    }

    private String text(Term term) {
        StringBuilder text = new StringBuilder();
        write(term, text);
        return text.toString();
    }

    private void write(Term term, StringBuilder text) {
        Optional<String> number = number(term);
        if (term instanceof Variable variable) {
            boolean declared = variable.sort().name().equals(variables.get(variable.name()));
            text.append(variable.name())
                    .append(declared ? "" : ":" + variable.sort().name());
        } else if (term instanceof OpaqueValue value) {
            text.append(initial(value.sort()))
                    .append('#')
                    .append(value.index())
                    .append(':')
                    .append(value.sort());
        } else if (!(term instanceof Application call)) {
            text.append(Expression.Var.OPEN).append(':').append(term.sort());
        } else if (isOtherLiteral(call)) {
            text.append(otherLiteral(call));
        } else {
            boolean qualified = isShared(call, number.isPresent());
            text.append(qualified ? "(" : "");
            number.ifPresentOrElse(text::append, () -> call(call, text));
            if (qualified) {
                text.append(").")
                        .append(Kinds.sortIn(
                                call.symbol().profiles().get(0).result().name()));
            }
        }
    }

    /** Whether another operator, or a variable, is written in the same way. */
    private boolean isShared(Application call, boolean number) {
        Optional<Family> own = symbols.family(call.symbol());
        String name = number ? number(call).orElseThrow() : call.symbol().name();
        Kinds kinds = symbols.vocabulary().kinds();
        List<String> arguments = number
                ? List.of()
                : call.symbol().profiles().get(0).arguments().stream()
                        .map(sort -> kinds.of(sort.name()))
                        .toList();
        return (arguments.isEmpty() && variables.containsKey(name))
                || symbols.vocabulary().named(name).stream()
                        .anyMatch(other -> !own.equals(Optional.of(other))
                                && other.first().arguments().stream()
                                        .map(kinds::of)
                                        .toList()
                                        .equals(arguments))
                || (!number
                        && own.isPresent()
                        && name.matches("[1-9][0-9]*")
                        && symbols.vocabulary().hooked(Operator.SUCCESSOR).isPresent());
    }

    private boolean isHooked(Term term, String hook) {
        return term instanceof Application call
                && symbols.family(call.symbol())
                        .filter(family -> family.hook().equals(hook))
                        .isPresent();
    }

    private Optional<String> number(Term term) {
        boolean negative = isHooked(term, Operator.MINUS);
        Term rest = negative ? term.arguments().get(0) : term;
        int count = 0;
        for (; term.isGround() && isHooked(rest, Operator.SUCCESSOR); count++) {
            rest = rest.arguments().get(0);
        }
        return count > 0 && isHooked(rest, "0") ? Optional.of((negative ? "-" : "") + count) : Optional.empty();
    }

    /** A literal that is not in the text; different arguments give different ones. */
    private String otherLiteral(Application call) {
        Family family = symbols.family(call.symbol()).orElseThrow();
        boolean narrow = family.first().result().equals(call.sort().name());
        int index = call.arguments().get(0) instanceof OpaqueValue value ? value.index() : 1;
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> {
                    String letters = (char) ('a' + number % 26) + (number < 26 ? "" : String.valueOf(number / 26));
                    return switch (family.hook()) {
                        case Operator.QIDS -> "'" + letters;
                        case Operator.FLOATS -> number + ".0";
                        default -> narrow ? Strings.character('a' + number) : "\"" + letters + letters + "\"";
                    };
                })
                .limit(Character.MAX_VALUE)
                .filter(literal -> symbols.signature().symbolsNamed(literal).isEmpty())
                .skip(Math.max(0, index - 1))
                .findFirst()
                .orElse(call.symbol().name());
    }

    /** The family of a term that is written with an argument at one of its ends. */
    private Optional<Family> bare(Term term) {
        return term instanceof Application call && number(term).isEmpty()
                ? symbols.family(call.symbol())
                        .filter(family -> family.isMixfix()
                                && (family.precedence() > 0
                                        || family.name().startsWith(OperatorNames.HOLE)
                                        || family.name().endsWith(OperatorNames.HOLE)))
                : Optional.empty();
    }

    private void call(Application call, StringBuilder text) {
        Optional<Family> family = symbols.family(call.symbol());
        String name = call.symbol().name();
        if (family.isEmpty() && call.arguments().isEmpty()) {
            text.append(name);
        } else if (family.map(Family::isMixfix).orElse(true)) {
            mixfix(call, family, text);
        } else {
            text.append(OperatorNames.asToken(name));
            for (int i = 0; i < call.arguments().size(); i++) {
                Term argument = call.arguments().get(i);
                text.append(i == 0 ? "(" : ", ");
                enclosed(
                        argument,
                        bare(argument)
                                .filter(inner -> inner.precedence() > Family.IN_CALL
                                        || inner.name().contains(","))
                                .isPresent(),
                        text);
            }
            text.append(call.arguments().isEmpty() ? "" : ")");
        }
    }

    private void mixfix(Application call, Optional<Family> family, StringBuilder text) {
        List<String> items = OperatorNames.items(call.symbol().name());
        int hole = 0;
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            boolean tight = i == 0
                    || Set.of("(", "[", "{").contains(items.get(i - 1))
                    || Set.of(")", "]", "}", ",").contains(item);
            text.append(tight ? "" : " ");
            if (item.equals(OperatorNames.HOLE)) {
                int index = hole++;
                Term argument = call.arguments().get(index);
                boolean inside = i > 0
                        && i + 1 < items.size()
                        && !items.get(i - 1).equals(item)
                        && !items.get(i + 1).equals(item);
                enclosed(
                        argument,
                        bare(argument)
                                .filter(inner -> family.filter(outer -> !fitsBare(inner, outer, index, inside))
                                        .isPresent())
                                .isPresent(),
                        text);
            } else {
                text.append(item);
            }
        }
    }

    private static boolean fitsBare(Family inner, Family outer, int hole, boolean betweenTokens) {
        List<Integer> bounds = outer.bounds();
        if (inner.equals(outer)) {
            boolean chain = outer.has(Operator.Flag.ASSOC)
                    && bounds.stream()
                                    .filter(bound -> bound >= outer.precedence())
                                    .count()
                            == 1
                    && outer.name().startsWith(OperatorNames.HOLE)
                    && outer.name().endsWith(OperatorNames.HOLE);
            return chain || (bounds.size() == 1 && bounds.get(0) >= outer.precedence());
        }
        return betweenTokens
                && inner.precedence() <= bounds.get(hole)
                && OperatorNames.items(inner.name()).stream()
                        .noneMatch(item -> !item.equals(OperatorNames.HOLE)
                                && OperatorNames.items(outer.name()).contains(item));
    }

    private void enclosed(Term term, boolean parentheses, StringBuilder text) {
        text.append(parentheses ? "(" : "");
        write(term, text);
        text.append(parentheses ? ")" : "");
    }
}
