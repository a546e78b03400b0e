package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.formats.maude.model.Condition;
import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns equations into rules: one for each case of their conditionals. */
final class Rules {
    private static final long MAX_SIZE = 1_000_000;

    private final Scope scope;
    private final Symbols symbols;
    private final Doubts doubts;
    private final Set<Family> widening;
    private final Set<String> choiceKinds = new LinkedHashSet<>();
    private final List<Rule> support = new ArrayList<>();

    /** A rule, the part of its guard that is the equation's condition, and the branch of a conditional that it stands for. */
    record Lowered(Rule rule, Formula condition, Optional<Expression> branch) {}

    /**
     * One way through the conditions.
     *
     * @param due evaluates the recursive terms that {@code :=} has named since the last test; Maude does so even if the
     *     next test fails
     */
    private record Path(Map<Expression.Var, Term> values, Formula guard, List<Term> computed, Formula due) {
        Path and(Formula more) {
            return more.equals(Formula.TRUE)
                    ? this
                    : new Path(values, Formulas.and(List.of(guard, due, more)), computed, Formula.TRUE);
        }
    }

    /** The widening families are those whose calls may come to a larger sort than they have, or to an error term. */
    Rules(Scope scope, Symbols symbols, Doubts doubts, Set<Family> widening) {
        this.scope = scope;
        this.symbols = symbols;
        this.doubts = doubts;
        this.widening = widening;
    }

    Set<String> choiceKinds() {
        return choiceKinds;
    }

    private Guards guards(Map<Expression.Var, Term> values) {
        return guards(values, Optional.empty());
    }

    private Guards guards(Map<Expression.Var, Term> values, Optional<Family> head) {
        Guards.Hazards hazards = new Guards.Hazards(
                this::widens,
                term -> head.filter(family -> scope.leadsTo(term, family)).isPresent());
        return new Guards(scope, symbols, doubts, choiceKinds, values, hazards);
    }

    private boolean widens(Expression term) {
        return !widening.isEmpty() && scope.heads(term).anyMatch(widening::contains);
    }

    /** No rule, if the equation has no meaning here; its operator is then in doubt. */
    List<Lowered> of(Equation equation) {
        List<Lowered> rules = new ArrayList<>();
        String head = equation.left().head().map(Operator::name).orElse("");
        GaveUp.reasonOf(() -> rules.addAll(lower(equation))).ifPresent(reason -> doubts.name(head, reason));
        for (Expression part : equation.parts()) {
            if (part instanceof Expression.Var variable) {
                doubts.inherit(head, scope.sort(variable.sort()));
            } else if (part instanceof Expression.SortTest test) {
                doubts.inherit(head, scope.sort(test.sort()));
            } else if (part instanceof Expression.Literal literal && Symbols.isTooLarge(literal)) {
                doubts.name(literal.text(), tooLarge(literal));
            }
        }
        return rules;
    }

    private static String tooLarge(Expression.Literal literal) {
        return "numbers above 1,000, such as " + literal.text() + ", are not computed with";
    }

    private List<Lowered> lower(Equation equation) {
        equation.terms().forEach(term -> guards(Map.of()).requireShallow(term, 0));
        Map<Expression.Var, Term> values = bind(equation.left(), Map.of());
        if (!(guards(values).plain(equation.left()) instanceof Application left)) {
            throw GaveUp.because("a view has made the left side of an equation a variable");
        }
        requireNoCollapse(equation.left(), true);
        Optional<Family> head = scope.vocabulary.head(equation.left());
        List<Path> paths = List.of(new Path(values, Formula.TRUE, List.of(), Formula.TRUE));
        for (Condition condition : equation.conditions()) {
            paths = Guards.few(paths.stream()
                    .flatMap(path -> after(condition, path, head).stream())
                    .toList());
        }
        List<Lowered> rules = new ArrayList<>();
        for (Path path : paths) {
            List<Guards.Case> cases = guards(path.values(), head).cases(equation.right());
            for (Guards.Case each : cases) {
                Formula guard = evaluating(path.computed(), Guards.both(path.guard(), each.guard()), each.term());
                rules.add(new Lowered(
                        new Rule(left, bounded(each.term()), guard, equation.otherwise()),
                        path.guard(),
                        each.branch()));
            }
            if (cases.size() > 1
                    && !equation.otherwise()
                    && !Formulas.terms(cases.get(0).guard()).stream().allMatch(Term::isConstructorTerm)) {
                filler(left).ifPresent(right -> support.add(new Rule(left, right, path.guard(), true)));
            }
        }
        return rules;
    }

    /** Maude matches {@code X & Y} against any term {@code t} if {@code t & t} is {@code t}; core does not. */
    private void requireNoCollapse(Expression pattern, boolean rewrites) {
        for (Expression part : pattern.parts()) {
            if (isIdempotent(part)
                    && mayBeEqual(part.arguments().get(0), part.arguments().get(1))) {
                Family family = scope.vocabulary.head(part).orElseThrow();
                String reason = "`" + family.name() + "` is idem, so a pattern with it also matches terms without it";
                if (rewrites && part.equals(pattern)) {
                    doubts.kind(family.kind(), reason);
                    scope.families().stream()
                            .filter(other -> other.kind().equals(family.kind()))
                            .forEach(other -> doubts.name(other.name(), reason));
                }
                throw GaveUp.because(reason);
            }
        }
    }

    private boolean isIdempotent(Expression term) {
        return term.arguments().size() == 2
                && scope.vocabulary
                        .head(term)
                        .filter(family -> family.has(Operator.Flag.IDEM))
                        .isPresent();
    }

    private boolean mayBeEqual(Expression first, Expression second) {
        return scope.vocabulary.head(first).equals(scope.vocabulary.head(second))
                || Stream.of(first, second)
                        .anyMatch(term -> scope.vocabulary
                                .head(term)
                                .map(family -> family.has(Operator.Flag.IDEM)
                                        || scope.identity(family).isPresent())
                                .orElse(true));
    }

    /**
     * A right side for a rule that can never apply, because the cases of a conditional leave nothing over. As an
     * {@code otherwise} rule, it shows that they do without a proof that the condition terminates.
     */
    private Optional<Term> filler(Application left) {
        SortOrder order = symbols.signature().order();
        Stream<Term> constants = symbols.signature().symbols().stream()
                .filter(symbol -> symbol.arity() == 0 && symbol.hasConstructor())
                .filter(symbol -> symbols.family(symbol)
                        .map(scope::equations)
                        .orElse(List.of())
                        .isEmpty())
                .map(symbol -> symbol.apply());
        return Stream.concat(constants, Terms.variables(left).stream())
                .filter(term -> order.isBelow(term.sort(), left.sort()))
                .findFirst();
    }

    private static Term bounded(Term term) {
        if (term.size() > MAX_SIZE) {
            throw GaveUp.because("an equation comes to more than 1,000,000 symbols once its conditions are put in");
        }
        return term;
    }

    /** Maude evaluates {@code X := t} even if nothing uses {@code X}, which matters if it loops. */
    private static Formula evaluating(List<Term> computed, Formula guard, Term right) {
        Formula all = guard;
        for (Term term : computed) {
            if (!term.isConstructorTerm()
                    && !Terms.contains(right, term)
                    && Formulas.terms(guard).stream().noneMatch(side -> Terms.contains(side, term))) {
                all = Guards.both(all, new Formula.Equation(term, term));
            }
        }
        return all;
    }

    private Map<Expression.Var, Term> bind(Expression pattern, Map<Expression.Var, Term> known) {
        Map<Expression.Var, Term> values = new LinkedHashMap<>(known);
        for (Expression part : pattern.parts()) {
            if (part instanceof Expression.Literal literal && Symbols.isTooLarge(literal)) {
                throw GaveUp.because(tooLarge(literal));
            } else if (part instanceof Expression.Var variable && Kinds.isKind(variable.sort())) {
                throw GaveUp.because(
                        "the variable `" + variable.name() + "` has a kind, so it matches error terms too");
            } else if (part instanceof Expression.Var variable) {
                values.putIfAbsent(variable, new Variable(variable.name(), scope.sort(variable.sort())));
            }
        }
        return values;
    }

    private List<Path> after(Condition condition, Path path, Optional<Family> head) {
        Guards guards = guards(path.values(), head);
        if (!(condition instanceof Condition.Equal equal)) {
            Expression term = condition.terms().get(0);
            boolean certain = term instanceof Expression.SortTest test
                    && test.term() instanceof Expression.Var
                    && guards.plain(test.term()) instanceof Variable
                    && fit(guards.cases(test.term()), test.sort());
            return List.of(certain ? path : path.and(guards.is(term, true)));
        } else if (!equal.matching()) {
            return List.of(path.and(guards.equal(equal.left(), equal.right())));
        }
        List<Guards.Case> cases = guards.cases(equal.right());
        if (equal.left() instanceof Expression.Var variable
                && !path.values().containsKey(variable)
                && (Kinds.isKind(variable.sort()) || (fit(cases, variable.sort()) && !widens(equal.right())))) {
            Formula due = guards.evaluated(equal.right());
            return cases.stream()
                    .map(each -> naming(variable, each, path.and(each.guard()), due))
                    .toList();
        }
        requireNoCollapse(equal.left(), false);
        Map<Expression.Var, Term> values = bind(equal.left(), path.values());
        Term pattern = guards(values).plain(equal.left());
        // Only its new variables tell a match from an equation, whose left side would be evaluated.
        if (values.size() == path.values().size()
                && scope.heads(equal.left())
                        .anyMatch(family -> !scope.equations(family).isEmpty())) {
            throw GaveUp.because("a pattern before `:=` has no new variable, and equations could rewrite it");
        }
        Formula matches = Formulas.or(cases.stream()
                .map(each -> Guards.both(each.guard(), new Formula.Equation(pattern, each.term())))
                .toList());
        return List.of(new Path(values, path.guard(), path.computed(), path.due()).and(matches));
    }

    private boolean fit(List<Guards.Case> cases, String type) {
        return Kinds.isKind(type)
                || cases.stream()
                        .allMatch(each ->
                                symbols.signature().order().isBelow(each.term().sort(), scope.sort(type)));
    }

    private static Path naming(Expression.Var variable, Guards.Case value, Path path, Formula due) {
        Map<Expression.Var, Term> values = new LinkedHashMap<>(path.values());
        values.put(variable, bounded(value.term()));
        return new Path(
                values,
                path.guard(),
                Stream.concat(path.computed().stream(), Stream.of(value.term())).toList(),
                Guards.both(path.due(), due));
    }

    Optional<Term> identity(Family family) {
        List<Term> element = new ArrayList<>();
        scope.identity(family)
                .flatMap(term ->
                        GaveUp.reasonOf(() -> element.add(guards(Map.of()).plain(term))))
                .ifPresent(reason -> doubts.name(family.name(), reason));
        return element.stream().findFirst();
    }

    /** The rules that no equation stands for. It is called once, after all equations are lowered. */
    List<Rule> support() {
        SortOrder order = symbols.signature().order();
        for (Symbol symbol : symbols.signature().symbols()) {
            boolean idempotent = symbol.arity() == 2
                    && symbols.family(symbol)
                            .filter(family -> family.has(Operator.Flag.IDEM))
                            .isPresent();
            if (idempotent || symbol.name().equals(Symbols.CHOICE)) {
                order.kind(symbol.profiles().get(0).arguments().get(1)).stream()
                        .filter(sort -> order.parents(sort).isEmpty())
                        .map(sort -> new Variable("X", sort))
                        .forEach(any -> firstArguments(idempotent, any)
                                .forEach(first -> support.add(new Rule(symbol.apply(first, any), any))));
            }
        }
        return support;
    }

    private List<Term> firstArguments(boolean idempotent, Variable any) {
        return idempotent
                ? List.of(any)
                : List.of(guards(Map.of()).truth(true), guards(Map.of()).truth(false));
    }
}
