package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Translation;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.kernel.SortDecrease;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Shows that rules do the same on values in core and in Maude.
 *
 * <p>They can differ in three ways. Core solves {@code p := t}, which is matching only if no equation rewrites an instance
 * of {@code p}. Core takes each term in a rule to have a sort, and Maude admits {@code hd(L)} for a list that may be
 * empty. And a stuck call that has a sort fits a variable in Maude's conditions but not in core's, and is computed with by
 * core's arithmetic but not by Maude's. An error term fits no variable in either, so partial operators do no harm.
 */
final class Agreement {
    private static final long STEPS_FOR_A_CALL = 40_000;

    private final Analysis analysis;
    private final Theory theory;
    private final RewriteSystem system;
    private final SortOrder order;
    private final Symbols symbols;
    private final Map<Rule, Optional<String>> guards = new HashMap<>();
    private final Map<Rule, Optional<String>> ownDoubts = new HashMap<>();
    private final Map<Symbol, Boolean> gapsInside = new HashMap<>();
    private final Map<Symbol, Boolean> total = new HashMap<>();

    /** A term in a rule, with what is known wherever it matters what the term comes to. */
    private record Site(Term term, List<Formula> facts, Optional<Term> pattern) {}

    Agreement(Analysis analysis, Symbols symbols) {
        this.analysis = analysis;
        this.theory = analysis.theory();
        this.system = theory.system();
        this.order = theory.signature().order();
        this.symbols = symbols;
    }

    /** An answer that the end of the budget may have spoiled is not kept. */
    private static <K, V> V remembered(Map<K, V> answers, K key, Budget budget, Supplier<V> work) {
        V answer = answers.get(key);
        if (answer == null) {
            answer = work.get();
            budget.requireLeft();
            answers.put(key, answer);
        }
        return answer;
    }

    private Stream<Rule> rules(Collection<Symbol> heads) {
        return heads.stream().flatMap(symbol -> system.rulesFor(symbol).stream());
    }

    /** Whether no term over these symbols ever gets stuck, and no condition on the way is solved. */
    boolean areTotal(Collection<Symbol> starts, Budget budget) {
        return theory.callGraph().reachable(starts).stream()
                .allMatch(symbol -> remembered(total, symbol, budget, () -> isTotal(symbol, budget)));
    }

    private boolean isTotal(Symbol symbol, Budget budget) {
        return !takesErrors(symbol)
                && rules(List.of(symbol))
                        .allMatch(rule -> SortDecrease.holds(rule, order)
                                && sites(rule).stream()
                                        .allMatch(site -> site.pattern()
                                                        .filter(pattern -> isSolved(pattern, budget))
                                                        .isEmpty()
                                                && sort(site.term(), site.facts(), budget)
                                                        .isPresent())
                                && isWellSorted(rule, budget))
                && Theory.operations(symbol).stream().allMatch(profile -> isCovered(profile, budget));
    }

    boolean isCovered(Profile operation, Budget budget) {
        return analysis.decision(operation, budget).verdict().isProved();
    }

    /** On an error term, such an operator is stuck and has a sort, however well it covers the values. */
    private static boolean takesErrors(Symbol symbol) {
        return symbol.profiles().stream()
                .anyMatch(profile -> !Kinds.isKind(profile.result().name())
                        && profile.arguments().stream().anyMatch(sort -> Kinds.isKind(sort.name())));
    }

    /** Why the rule's guard may come out differently in Maude, if it may. */
    Optional<String> doubtOnGuard(Rule rule, Budget budget) {
        return !rule.isGuarded()
                ? Optional.empty()
                : remembered(
                        guards,
                        rule,
                        budget,
                        () -> doubt(sites(rule), budget)
                                .or(() -> rules(theory.callGraph()
                                                .reachable(Terms.symbols(Formulas.terms(rule.guard()))))
                                        .flatMap(used -> ownDoubt(used, budget).stream())
                                        .findFirst()));
    }

    private Optional<String> ownDoubt(Rule rule, Budget budget) {
        return remembered(
                ownDoubts,
                rule,
                budget,
                () -> doubt(sites(rule), budget)
                        .or(() -> doubt(List.of(result(rule)), budget))
                        .or(() -> SortDecrease.holds(rule, order) ? doubtOnSorts(rule, budget) : Optional.empty()));
    }

    /** Why the right side may be an error term, if it may. */
    Optional<String> doubtOnSorts(Rule rule, Budget budget) {
        return isWellSorted(rule, budget)
                ? Optional.empty()
                : Optional.of("an equation for `" + rule.head().name()
                        + "` gives an operator an argument whose sort may be too large; test the sort in a condition");
    }

    private boolean isWellSorted(Rule rule, Budget budget) {
        return sort(rule.right(), result(rule).facts(), budget).isPresent()
                || !Terms.substitute(rule.right(), narrowing(rule.left()))
                        .sort()
                        .equals(Sort.NONE);
    }

    /** In a value, the arguments of a constructor have the sorts that it takes, whatever the variables admit. */
    private Map<Variable, Term> narrowing(Application left) {
        Map<Variable, Term> narrower = new HashMap<>();
        for (Occurrence occurrence : Occurrence.allIn(left)) {
            Application part = occurrence.subterm();
            List<Profile> profiles = part.symbol().profiles();
            for (int i = 0;
                    !occurrence.isRoot()
                            && profiles.size() == 1
                            && i < part.arguments().size();
                    i++) {
                Sort taken = profiles.get(0).arguments().get(i);
                if (part.arguments().get(i) instanceof Variable variable && !order.isBelow(variable.sort(), taken)) {
                    narrower.put(variable, theory.fresh().next(taken));
                }
            }
        }
        return narrower;
    }

    private static Site result(Rule rule) {
        return new Site(rule.right(), List.of(rule.guard()), Optional.empty());
    }

    private static List<Site> sites(Rule rule) {
        List<Site> sites = new ArrayList<>();
        collect(rule.guard(), List.of(), Terms.variables(rule.left()), sites);
        return sites;
    }

    private static void collect(Formula formula, List<Formula> facts, Set<Variable> bound, List<Site> sites) {
        if (formula instanceof Formula.Equation equation) {
            boolean matches = !bound.containsAll(Terms.variables(equation.left()));
            if (!matches) {
                sites.add(new Site(equation.left(), facts, Optional.empty()));
            }
            sites.add(new Site(
                    equation.right(), facts, Optional.of(equation.left()).filter(pattern -> matches)));
            return;
        }
        List<Formula> known = new ArrayList<>(facts);
        Set<Variable> given = new HashSet<>(bound);
        for (Formula operand : Formulas.operands(formula)) {
            collect(operand, List.copyOf(known), given, sites);
            if (formula instanceof Formula.And) {
                known.add(operand);
                given.addAll(Formulas.freeVariables(operand));
            } else if (given.containsAll(Formulas.freeVariables(operand))) {
                known.add(Formulas.not(operand));
            }
        }
    }

    private Optional<String> doubt(List<Site> sites, Budget budget) {
        for (Site site : sites) {
            if (site.pattern().filter(pattern -> isSolved(pattern, budget)).isPresent()) {
                return Optional.of("equations can rewrite a pattern before `:=`, which Maude matches as it is written");
            }
            Stream<Term> inspected = Stream.concat(
                    site.pattern().map(pattern -> site.term()).stream(),
                    Occurrence.allIn(site.term()).stream()
                            .map(Occurrence::subterm)
                            .filter(call -> inspectsArguments(call.symbol()))
                            .flatMap(call -> call.arguments().stream()));
            Optional<Symbol> stuck = inspected
                    .flatMap(term -> Occurrence.allIn(term).stream())
                    .map(Occurrence::subterm)
                    .distinct()
                    .filter(call -> meetsGap(call, site.facts(), budget) || hasGapInside(call.symbol(), budget))
                    .map(Application::symbol)
                    .findFirst();
            if (stuck.isPresent()) {
                return Optional.of(
                        "a condition depends on `" + stuck.get().name()
                                + "`, which may get stuck, and Maude treats a stuck call in its own way; complete it and what it calls first");
            }
        }
        return Optional.empty();
    }

    private boolean isSolved(Term pattern, Budget budget) {
        return Occurrence.allIn(pattern).stream()
                .map(Occurrence::subterm)
                .anyMatch(part -> !part.symbol().hasConstructor()
                        || (system.isRewritten(part.symbol())
                                && (part.hasAxioms()
                                        || rules(List.of(part.symbol()))
                                                .map(rule -> rule.renamed(theory.fresh())
                                                        .left())
                                                .anyMatch(left -> left.hasAxioms()
                                                        || Unifier.unify(left, part, order, budget)
                                                                .isPresent()))));
    }

    /** Whether a stuck argument may be treated differently: by a built-in operator, a condition or a pattern that nests operations. */
    private boolean inspectsArguments(Symbol symbol) {
        Set<Symbol> reachable = theory.callGraph().reachable(List.of(symbol));
        return reachable.stream().anyMatch(symbols::isComputed)
                || rules(reachable)
                        .anyMatch(rule -> rule.isGuarded()
                                || !rule.left().arguments().stream().allMatch(Term::isConstructorTerm));
    }

    private boolean hasGapInside(Symbol symbol, Budget budget) {
        return theory.callGraph().reachable(List.of(symbol)).stream()
                .anyMatch(used -> remembered(
                        gapsInside,
                        used,
                        budget,
                        () -> rules(List.of(used))
                                .anyMatch(rule -> Occurrence.allIn(rule.right()).stream()
                                        .anyMatch(call -> meetsGap(
                                                call.subterm(), result(rule).facts(), budget)))));
    }

    /** Whether the call may be stuck on values, and have a sort. */
    private boolean meetsGap(Application call, List<Formula> facts, Budget budget) {
        return takesErrors(call.symbol())
                || (Theory.operations(call.symbol()).stream()
                                .anyMatch(profile -> !profile.isPartial() && !isCovered(profile, budget))
                        && !isImpossible(call, facts, translation -> translation.isStuck(call), budget));
    }

    /** A sort that the term has where the facts hold, once its calls are evaluated to values. */
    private Optional<Sort> sort(Term term, List<Formula> facts, Budget budget) {
        if (!term.sort().equals(Sort.NONE) || !(term instanceof Application call)) {
            return Optional.of(term.sort());
        }
        List<Sort> sorts = new ArrayList<>();
        for (Term argument : call.arguments()) {
            Optional<Sort> sort = sort(argument, facts, budget);
            if (sort.isEmpty()) {
                return sort;
            }
            sorts.add(sort.get());
        }
        return Stream.concat(call.symbol().applicable(sorts).stream(), call.symbol().profiles().stream())
                .filter(profile -> IntStream.range(0, sorts.size())
                        .allMatch(i ->
                                order.isBelow(sorts.get(i), profile.arguments().get(i))
                                        || hasSort(
                                                call.arguments().get(i),
                                                profile.arguments().get(i),
                                                facts,
                                                budget)))
                .map(Profile::result)
                .findFirst();
    }

    private boolean hasSort(Term term, Sort sort, List<Formula> facts, Budget budget) {
        Variable value = theory.fresh().next(sort);
        Formula fits = new Formula.Exists(List.of(value), new Formula.Equation(value, term));
        return isImpossible(term, facts, translation -> translation.implied(Formulas.not(fits)), budget);
    }

    private boolean isImpossible(Term term, List<Formula> facts, Function<Translation, Formula> claim, Budget budget) {
        Formula known = Formulas.and(facts);
        Set<Variable> variables = Formulas.freeVariables(known);
        variables.addAll(Terms.variables(term));
        return budget.attempt(
                        STEPS_FOR_A_CALL,
                        part -> theory.isImpossible(
                                List.copyOf(variables),
                                translation -> Guards.both(translation.implied(known), claim.apply(translation)),
                                analysis.calls(part),
                                part))
                .orElse(false);
    }
}
