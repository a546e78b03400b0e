package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Carries termination and confluence over to Maude for a module in which calls can get stuck. These speak of all ground
 * terms, so any variable may then hold a stuck call.
 */
final class StuckRewriting {
    private final Theory theory;
    private final RewriteSystem system;
    private final Symbols symbols;
    private final Map<Rule, Formula> conditions;

    StuckRewriting(Theory theory, Symbols symbols, Map<Rule, Formula> conditions) {
        this.theory = theory;
        this.system = theory.system();
        this.symbols = symbols;
        this.conditions = conditions;
    }

    private Set<Symbol> reachable(List<Term> terms) {
        return theory.callGraph().reachable(Terms.symbols(terms));
    }

    /** Whether evaluating the terms can lead to a built-in operator or a match, which treat a stuck call differently. */
    private boolean mayDiffer(List<Term> terms) {
        return reachable(terms).stream()
                .anyMatch(symbol -> symbols.isComputed(symbol)
                        || system.rulesFor(symbol).stream().anyMatch(StuckRewriting::matches));
    }

    private boolean mayDiffer(Rule rule) {
        return matches(rule) || mayDiffer(CallGraph.evaluated(rule));
    }

    /** Whether it has a {@code :=} or a sort test. */
    private static boolean matches(Rule rule) {
        return !Formulas.isQuantifierFree(rule.guard())
                || !rule.guardOnlyVariables().isEmpty();
    }

    private List<Rule> written() {
        return system.rules().stream()
                .filter(rule -> !symbols.isComputed(rule.head()))
                .toList();
    }

    /** Maude matches a built-in operator modulo its axioms, which the rules do without. */
    private Optional<String> builtInPattern() {
        return written().stream()
                .filter(rule -> Terms.has(
                        rule.left(),
                        part -> part instanceof Application call
                                && !call.symbol().hasConstructor()
                                && symbols.isComputed(call.symbol())))
                .findFirst()
                .map(rule ->
                        "an equation for `" + rule.head().name() + "` matches a built-in operator that may be stuck");
    }

    /**
     * Where a conditional is stuck, Maude evaluates both branches, and it may decide a connective of stuck tests. So
     * the rules must also end if the tests that steer a recursion can come out either way.
     */
    Optional<String> doubtOnTermination(BooleanSupplier nothingGetsStuck, Budget budget) {
        Set<Rule> relaxed = new LinkedHashSet<>();
        Optional<String> doubt = builtInPattern();
        for (Rule rule : system.rules()) {
            budget.step();
            List<Application> recursive = symbols.isComputed(rule.head()) ? List.of() : recursiveCalls(rule);
            relaxed.add(recursive.isEmpty() ? rule : withoutTests(rule));
            for (Application call : recursive) {
                if (mayDiffer(call.arguments())
                        && system.rulesFor(call.symbol()).stream().anyMatch(callee -> !Terms.isLinear(callee.left()))) {
                    doubt = Optional.of("`" + call.symbol().name()
                            + "` compares the results of built-in operators that may be stuck");
                }
                reachable(call.arguments()).stream()
                        .filter(symbols::isConnective)
                        .forEach(connective -> relaxed.addAll(eitherWay(connective)));
            }
        }
        if ((doubt.isEmpty() && relaxed.equals(new HashSet<>(system.rules()))) || nothingGetsStuck.getAsBoolean()) {
            return Optional.empty();
        }
        return doubt.or(
                () -> new Analysis(new Theory(system.with(List.copyOf(relaxed))))
                                .termination(budget)
                                .isProved()
                        ? Optional.empty()
                        : Optional.of(
                                "a test that ends a recursion may get stuck, and Maude may then go on; complete the operations first"));
    }

    private List<Application> recursiveCalls(Rule rule) {
        return CallGraph.evaluated(rule).stream()
                .flatMap(term -> Occurrence.allIn(term).stream())
                .map(Occurrence::subterm)
                .filter(call ->
                        theory.callGraph().reachable(List.of(call.symbol())).contains(rule.head()))
                .toList();
    }

    /** The tests that may come out differently are still evaluated, and decide nothing. */
    private Rule withoutTests(Rule rule) {
        List<Formula> condition = Formulas.conjuncts(conditions.getOrDefault(rule, rule.guard()));
        Set<Variable> bound = Terms.variables(rule.left());
        List<Formula> kept = new ArrayList<>();
        for (Formula part : Formulas.conjuncts(rule.guard())) {
            List<Term> sides = Formulas.terms(part);
            boolean matches = bound.addAll(Formulas.freeVariables(part)) || !Formulas.isQuantifierFree(part);
            boolean branches = !condition.contains(part) && sides.stream().anyMatch(symbols::isTruthValue);
            if (branches || (matches ? !sides.stream().allMatch(system::isInert) : mayDiffer(sides))) {
                sides.stream()
                        .filter(side -> bound.containsAll(Terms.variables(side)))
                        .filter(side -> matches || !system.isInert(side))
                        .forEach(side -> kept.add(new Formula.Equation(side, side)));
            } else {
                kept.add(part);
            }
        }
        return new Rule(rule.left(), rule.right(), Formulas.and(kept), rule.otherwise());
    }

    private List<Rule> eitherWay(Symbol connective) {
        Sort truth = connective.profiles().get(0).result();
        Application any = connective.apply(IntStream.range(0, connective.arity())
                .mapToObj(i -> Variable.anonymous(i, truth))
                .toList());
        return connective.arity() == 1
                ? List.of()
                : theory.signature().constructorsInKind(truth).stream()
                        .filter(symbol -> symbol.arity() == 0)
                        .map(symbol -> new Rule(any, symbol.apply()))
                        .toList();
    }

    /** Two equations that overlap must not need a built-in operator or a match to come to the same result, or to exclude each other. */
    Optional<String> doubtOnConfluence(Budget budget) {
        for (Rule rule : system.variants()) {
            if (symbols.isComputed(rule.head())) {
                continue;
            }
            for (Occurrence inner : Occurrence.allIn(rule.left())) {
                for (Rule other : system.rulesFor(inner.subterm().symbol())) {
                    budget.step();
                    if (!symbols.isComputed(other.head())
                            && !Patterns.clash(inner.subterm(), other.left(), budget)
                            && !isHarmless(rule, inner.subterm(), other, budget)) {
                        return Optional.of(
                                "equations for `" + rule.head().name()
                                        + "` overlap, and Maude treats a stuck call in them in its own way; complete the operations first");
                    }
                }
            }
        }
        return builtInPattern();
    }

    private boolean isHarmless(Rule outer, Application part, Rule inner, Budget budget) {
        boolean atTop = part.equals(outer.left());
        if (atTop && (outer.otherwise() != inner.otherwise() || (outer.equals(inner) && !hasChoiceOfMatches(outer)))) {
            return true;
        } else if (!mayDiffer(outer) && !mayDiffer(inner)) {
            return true;
        }
        Rule apart = inner.renamed(theory.fresh());
        return !hasChoiceOfMatches(outer)
                && !hasChoiceOfMatches(inner)
                && Unifier.unify(part, apart.left(), theory.signature().order(), budget)
                        .map(unifier -> (atTop
                                        && Terms.substitute(outer.right(), unifier)
                                                .equals(Terms.substitute(apart.right(), unifier)))
                                || new Exclusion(system, symbols, budget).holds(outer.guard(), apart.guard(), unifier))
                        .orElse(true);
    }

    /** Whether the left side can match a term in several ways, or share instances with one that it does not unify with. */
    private boolean hasChoiceOfMatches(Rule rule) {
        return Occurrence.allIn(rule.left()).stream().map(Occurrence::subterm).anyMatch(part -> {
            Symbol symbol = part.symbol();
            return symbol.isCommutative()
                    || (symbol.isAssociative()
                            && Modulo.elements(part, symbol).stream()
                                            .filter(element -> element instanceof Variable
                                                    && symbol.profiles().stream()
                                                            .anyMatch(profile -> theory.signature()
                                                                    .order()
                                                                    .isBelow(profile.result(), element.sort())))
                                            .count()
                                    > 1);
        });
    }
}
