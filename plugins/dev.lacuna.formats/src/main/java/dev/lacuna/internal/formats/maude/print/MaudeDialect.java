package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.maude.lower.Symbols;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes terms, conditions and missing cases in a module's own syntax, with its own variables. */
public final class MaudeDialect implements Dialect {
    private static final int EQUALITY = 51;

    private final Symbols symbols;
    private final Mixfix terms;
    private final Map<String, String> variables;

    /** The variables are those that the module declares, with their sorts. */
    public MaudeDialect(Symbols symbols, Map<String, String> variables) {
        this.symbols = symbols;
        this.terms = new Mixfix(symbols, variables);
        this.variables = variables;
    }

    @Override
    public String sort(Sort sort) {
        return sort.name();
    }

    @Override
    public String term(Term term) {
        return terms.text(Terms.substitute(term, names(Terms.variables(term))));
    }

    @Override
    public String formula(Formula formula) {
        return condition(Formulas.rename(formula, names(Formulas.allVariables(formula))));
    }

    @Override
    public String missingCase(MissingCase missing) {
        MissingCase named = named(missing);
        return terms.text(named.left()) + (named.guard().equals(Formula.TRUE) ? "" : " if " + condition(named.guard()));
    }

    @Override
    public String rule(Rule rule) {
        Set<Variable> all = Terms.variables(rule.left());
        all.addAll(Formulas.allVariables(rule.guard()));
        Map<Variable, Variable> names =
                names(all.stream().filter(Variable::isAnonymous).toList());
        return terms.text(Terms.substitute(rule.left(), names)) + " = "
                + terms.text(Terms.substitute(rule.right(), names))
                + (rule.isGuarded() ? " if " + condition(Formulas.rename(rule.guard(), names)) : "")
                + (rule.otherwise() ? " [owise]" : "");
    }

    /** An equation whose right side is still to be written, unless the guard is beyond Maude's conditions. */
    Optional<String> stub(MissingCase missing, String attributes) {
        MissingCase named = named(missing);
        boolean guarded = !named.guard().equals(Formula.TRUE);
        if (guarded
                && (!Formulas.subformulas(named.guard()).stream()
                                .allMatch(part -> Formulas.bound(part).isEmpty()
                                        || sortTest(part).isPresent())
                        || !Terms.variables(named.left()).containsAll(Formulas.freeVariables(named.guard()))
                        || Formulas.terms(named.guard()).stream().anyMatch(this::hasOtherLiteral)
                        || symbols.vocabulary().hooked("_or_").isEmpty()
                        || symbols.vocabulary().hooked(Operator.BRANCH).isEmpty())) {
            return Optional.empty();
        }
        Sort sort = named.left().sort().equals(Sort.NONE)
                ? named.left().symbol().profiles().get(0).result()
                : named.left().sort();
        String left = terms.text(named.left());
        return Optional.of((guarded ? "ceq " : "eq ")
                + (left.startsWith("[") || left.contains(" = ") ? "(" + left + ")" : left)
                + " = " + Expression.Var.OPEN + ":" + sort.name()
                + (guarded ? " if " + condition(named.guard()) : "")
                + " [" + attributes + "] .");
    }

    /** The equation in {@code exists x . x = t}, which Maude writes as {@code t :: Sort}. */
    private static Optional<Formula.Equation> sortTest(Formula formula) {
        return formula instanceof Formula.Exists exists && exists.body() instanceof Formula.Equation equation
                ? Stream.of(equation, equation.mirrored())
                        .filter(test -> exists.variables().equals(List.of(test.left()))
                                && test.right() instanceof Variable
                                && !test.right().equals(test.left()))
                        .findFirst()
                : Optional.empty();
    }

    private boolean hasOtherLiteral(Term term) {
        return Terms.subterms(term).stream().anyMatch(part -> terms.isOtherLiteral(part) && !part.isGround());
    }

    /** Names the variables, and says "any other string" with a variable that differs from those in the text. */
    private MissingCase named(MissingCase missing) {
        Map<Term, Variable> others = new LinkedHashMap<>();
        Terms.subterms(missing.left()).stream()
                .filter(part -> terms.isOtherLiteral(part) && !part.isGround())
                .forEach(part -> others.putIfAbsent(part, Variable.anonymous(-1 - others.size(), part.sort())));
        List<Formula> guard = new ArrayList<>(
                List.of(Formulas.mapTerms(withoutEvaluations(missing.guard()), side -> replaced(side, others))));
        SortOrder order = symbols.signature().order();
        for (Variable other : others.values()) {
            Set<Sort> narrower = symbols.signature().constructorsInKind(other.sort()).stream()
                    .flatMap(symbol -> symbol.profiles().stream())
                    .map(Profile::result)
                    .filter(sort -> !sort.equals(other.sort()) && order.isBelow(sort, other.sort()))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            for (Sort sort : narrower) {
                Variable any = Variable.anonymous(Integer.MIN_VALUE, sort);
                guard.add(Formulas.not(new Formula.Exists(List.of(any), new Formula.Equation(any, other))));
            }
            symbols.signature().constructorsInKind(other.sort()).stream()
                    .filter(symbol ->
                            symbol.arity() == 0 && symbol.apply().sort().equals(other.sort()))
                    .forEach(symbol -> guard.add(Formulas.not(new Formula.Equation(other, symbol.apply()))));
        }
        Term left = replaced(missing.left(), others);
        Set<Variable> all = Terms.variables(left);
        all.addAll(Formulas.allVariables(Formulas.and(guard)));
        Map<Variable, Variable> names = names(all);
        return new MissingCase(
                (Application) Terms.substitute(left, names), Formulas.rename(Formulas.and(guard), names));
    }

    /** Lowering writes {@code t = t} to have a term evaluated, which tells a reader nothing. */
    private static Formula withoutEvaluations(Formula formula) {
        if (formula instanceof Formula.Equation equation) {
            return equation.left().equals(equation.right()) ? Formula.TRUE : formula;
        }
        Formula inner = Formulas.mapOperands(formula, MaudeDialect::withoutEvaluations);
        if (inner instanceof Formula.Not not) {
            return Formulas.not(not.operand());
        }
        return inner instanceof Formula.And and
                ? Formulas.and(and.operands())
                : inner instanceof Formula.Or or ? Formulas.or(or.operands()) : inner;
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
            String initial = Mixfix.initial(variable.sort());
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
        Optional<Formula.Equation> test = sortTest(formula);
        if (test.isPresent()) {
            return terms.text(test.get().right()) + " :: " + test.get().left().sort();
        }
        List<Variable> bound = Formulas.bound(formula);
        String quantifier = bound.isEmpty()
                ? ""
                : bound.stream()
                        .map(terms::text)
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
                .map(side -> terms.bare(side)
                                .filter(family -> family.precedence() >= EQUALITY
                                        || family.bounds().contains(Family.ANY_PRECEDENCE))
                                .isPresent()
                        ? "(" + terms.text(side) + ")"
                        : terms.text(side))
                .collect(Collectors.joining(relation));
    }
}
