package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Samples;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Withdraws the findings that may be false in Maude, which treats stuck calls, error terms and {@code :=} in its own way.
 *
 * <p>A witness is run once more, by {@link Reduction}. A proof about values stands where {@link Agreement} shows that the
 * rules which it rests on do the same in Maude, and one about all ground terms where {@link StuckRewriting} does.
 */
final class StuckTerms implements Review {
    private static final int MAX_CALLS_TO_RUN_ALL = 2_000;
    private static final long STEPS_FOR_AN_ARGUMENT = 2_000;
    private static final long STEPS_FOR_A_RUN = 200_000;

    private final Specification specification;
    private final Symbols symbols;
    private final Map<Rule, Formula> conditions;
    private Optional<Tools> tools = Optional.empty();

    /** They are made when the first finding needs them. */
    private record Tools(Analysis analysis, Agreement agreement, StuckRewriting rewriting) {}

    /** The conditions are, for each rule, the part of its guard that does not come from a conditional. */
    StuckTerms(Specification specification, Symbols symbols, Map<Rule, Formula> conditions) {
        this.specification = specification;
        this.symbols = symbols;
        this.conditions = conditions;
    }

    private Tools tools() {
        if (tools.isEmpty()) {
            Analysis analysis = new Analysis(new Theory(specification));
            tools = Optional.of(new Tools(
                    analysis,
                    new Agreement(analysis, symbols),
                    new StuckRewriting(analysis.theory(), symbols, conditions)));
        }
        return tools.get();
    }

    private Theory theory() {
        return tools().analysis().theory();
    }

    private Agreement agreement() {
        return tools().agreement();
    }

    private Reduction maude(Budget budget) {
        return new Reduction(theory().system(), symbols, budget);
    }

    @Override
    public Optional<String> objection(Finding finding, Budget budget) {
        if (finding instanceof Finding.Covered covered) {
            return doubtOnValues(covered.operation().arguments(), budget)
                    .or(() -> doubtOnCoverage(covered.operation(), budget));
        } else if (finding instanceof Finding.Gap gap) {
            return doubtOnGap(gap.witness(), budget);
        } else if (finding instanceof Finding.Missing missing) {
            return doubtOnGuards(
                    rules(symbol(missing.operation()))
                            .filter(rule -> rule.isGuarded() && !excludes(missing.calls(), rule, budget)),
                    budget);
        } else if (finding instanceof Finding.NoOtherGap complete) {
            return doubtOnValues(complete.operation().arguments(), budget)
                    .or(() -> doubtOnGuards(rules(symbol(complete.operation())), budget));
        } else if (finding instanceof Finding.Convertible convertible) {
            return doubtOnValues(convertible.operation().arguments(), budget)
                    .or(() -> doubtOnConvertibility(convertible.operation(), budget));
        } else if (finding instanceof Finding.NotConvertible stuck) {
            return doubtOnStuckCall(stuck.witness(), budget);
        } else if (finding instanceof Finding.Terminating) {
            return doubtOnTermination(budget);
        } else if (finding instanceof Finding.Looping loop) {
            return doubtOnLoop(loop.witness().trace(), budget);
        } else if (finding instanceof Finding.Confluent) {
            return unlessTotal(
                    theory().signature().symbols(), tools().rewriting().doubtOnConfluence(budget), budget);
        } else if (finding instanceof Finding.Diverging peak) {
            return doubtOnPeak(peak.witness(), budget);
        } else if (finding instanceof Finding.Unreachable unreachable) {
            Symbol head = unreachable.rule().head();
            return doubtOnValues(head.profiles().get(0).arguments(), budget)
                    .or(() -> doubtOnGuards(rules(head), budget));
        } else if (finding instanceof Finding.Empty empty) {
            return doubtOnValues(List.of(empty.sort()), budget);
        } else if (finding instanceof Finding.Unprotected) {
            return doubtOnValues(theory().signature().sorts(), budget);
        } else if (finding instanceof Finding.Answered) {
            return Optional.of("a Maude module has no queries");
        }
        return UNREVIEWED;
    }

    private Symbol symbol(Profile operation) {
        return theory().signature().symbol(operation);
    }

    private Stream<Rule> rules(Symbol head) {
        return theory().system().rulesFor(head).stream();
    }

    private Optional<String> unlessTotal(Collection<Symbol> involved, Optional<String> doubt, Budget budget) {
        return doubt.filter(reason -> !agreement().areTotal(involved, budget));
    }

    private Optional<String> doubtOnGuards(Stream<Rule> rules, Budget budget) {
        return rules.flatMap(rule -> agreement().doubtOnGuard(rule, budget).stream())
                .findFirst();
    }

    /** The equations between constructors say which terms of the sorts are values. */
    private Optional<String> doubtOnValues(List<Sort> sorts, Budget budget) {
        Set<Symbol> constructors = new LinkedHashSet<>();
        for (Deque<Sort> pending = new ArrayDeque<>(sorts); !pending.isEmpty(); ) {
            theory().signature().constructorsInKind(pending.pop()).stream()
                    .filter(constructors::add)
                    .forEach(constructor ->
                            pending.addAll(constructor.profiles().get(0).arguments()));
        }
        return doubtOnGuards(constructors.stream().flatMap(this::rules), budget);
    }

    /** The rules with doubtful guards may not be needed, or only together with those for the other outcome. */
    private Optional<String> doubtOnCoverage(Profile operation, Budget budget) {
        Symbol head = symbol(operation);
        return doubtOnGuards(rules(head), budget).filter(reason -> {
            Set<Rule> written = rules(head).map(theory().system()::original).collect(Collectors.toSet());
            List<Rule> certain = theory().system().rules().stream()
                    .flatMap(rule -> !written.contains(rule)
                                    || agreement().doubtOnGuard(rule, budget).isEmpty()
                            ? Stream.of(rule)
                            : Stream.of(withoutAlternatives(rule))
                                    .filter(wider -> agreement()
                                            .doubtOnGuard(wider, budget)
                                            .isEmpty()))
                    .toList();
            return !new Analysis(new Theory(theory().system().with(certain)))
                    .decision(operation, budget)
                    .verdict()
                    .isProved();
        });
    }

    /** Says just that some equation applies: a conditional has a branch for each outcome, and so have opposite conditions. */
    private Rule withoutAlternatives(Rule rule) {
        Formula condition = conditions.getOrDefault(rule, rule.guard());
        boolean opposed = rules(rule.head())
                .anyMatch(other -> other.left().equals(rule.left())
                        && other.guardOnlyVariables().isEmpty()
                        && conditions.getOrDefault(other, other.guard()).equals(Formulas.not(condition)));
        return new Rule(rule.left(), rule.right(), opposed ? Formula.TRUE : condition, rule.otherwise());
    }

    private Optional<String> doubtOnGap(Application witness, Budget budget) {
        if (Terms.symbols(List.of(witness)).stream().flatMap(this::rules).noneMatch(Rule::isGuarded)) {
            return Optional.empty();
        }
        return maude(budget).reducts(witness).isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "a condition holds in Maude because of a stuck call; complete the operations in it first");
    }

    /** A missing case that merely denies a rule's guard is right however Maude evaluates that guard. */
    private boolean excludes(MissingCase missing, Rule rule, Budget budget) {
        Rule apart = rule.renamed(theory().fresh());
        return Patterns.clash(apart.left(), missing.left(), budget)
                || (!apart.left().hasAxioms()
                        && apart.guardOnlyVariables().isEmpty()
                        && Unifier.unify(
                                        missing.left(),
                                        apart.left(),
                                        theory().signature().order(),
                                        budget)
                                .map(unifier -> new Exclusion(theory().system(), symbols, budget)
                                        .holds(missing.guard(), apart.guard(), unifier))
                                .orElse(true));
    }

    private Optional<String> doubtOnConvertibility(Profile operation, Budget budget) {
        Symbol head = symbol(operation);
        Optional<List<Term>> calls = fewCalls(operation, budget);
        if (calls.isPresent()) {
            // Core may have run them all, and in any order of evaluation.
            Calls known = tools().analysis().calls(budget);
            return known.terminates(head) && agreement().areTotal(List.of(head), budget)
                    ? Optional.empty()
                    : doubtOnSkippedTests(head, known).or(() -> doubtOnRuns(calls.get(), budget));
        }
        List<Rule> used = rulesOfResults(head);
        return used.stream()
                .flatMap(rule -> agreement().doubtOnSorts(rule, budget).stream())
                .findFirst()
                .or(() -> doubtOnGuards(used.stream(), budget).filter(reason -> !needsNoGuard(used, budget)));
    }

    /** The rules that the results of the symbol's calls are made by, as opposed to those that only decide guards. */
    private List<Rule> rulesOfResults(Symbol head) {
        List<Rule> found = new ArrayList<>(rules(head).toList());
        Set<Symbol> seen = new HashSet<>(Set.of(head));
        for (int i = 0; i < found.size(); i++) {
            Terms.symbols(List.of(found.get(i).right())).stream()
                    .filter(seen::add)
                    .flatMap(this::rules)
                    .forEach(found::add);
        }
        return found;
    }

    /** Whether the rules lead to a value whichever way their guards come out. */
    private boolean needsNoGuard(List<Rule> used, Budget budget) {
        return doubtOnGuards(
                                used.stream()
                                        .filter(rule ->
                                                !rule.guardOnlyVariables().isEmpty()),
                                budget)
                        .isEmpty()
                && used.stream()
                        .allMatch(rule ->
                                Lowering.keepsSort(rule, theory().signature().order()))
                && Terms.symbols(used.stream()
                                .flatMap(rule -> Stream.of(rule.left(), rule.right()))
                                .toList())
                        .stream()
                        .flatMap(symbol -> Theory.operations(symbol).stream())
                        .allMatch(profile -> agreement().isCovered(profile, budget)
                                && doubtOnCoverage(profile, budget).isEmpty())
                && doubtOnTermination(budget).isEmpty();
    }

    private Optional<List<Term>> fewCalls(Profile operation, Budget budget) {
        Census census = new Census();
        double count = operation.arguments().stream()
                .mapToDouble(sort -> census.count(theory().values().valuesOf(sort, budget)))
                .reduce(1, (product, next) -> product * next);
        Application general = theory().generalCall(operation);
        return count > MAX_CALLS_TO_RUN_ALL
                ? Optional.empty()
                : Optional.of(Samples.of(theory(), general, MAX_CALLS_TO_RUN_ALL, budget).stream()
                        .map(sample -> Terms.substitute(general, sample))
                        .toList());
    }

    /** A run stops at the first test that settles a guard, but Maude evaluates both operands of a connective. */
    private Optional<String> doubtOnSkippedTests(Symbol head, Calls known) {
        List<Term> later = theory().callGraph().reachable(List.of(head)).stream()
                .flatMap(this::rules)
                .flatMap(rule -> Formulas.subformulas(rule.guard()).stream())
                .flatMap(part -> Formulas.operands(part).stream().skip(1))
                .flatMap(test -> Formulas.terms(test).stream())
                .toList();
        return Terms.symbols(later).stream()
                .filter(symbol -> !known.terminates(symbol))
                .findFirst()
                .map(symbol -> "Maude may evaluate `" + symbol.name() + "` in a condition, and it is not known to end");
    }

    private Optional<String> doubtOnRuns(List<Term> calls, Budget budget) {
        for (Term call : calls) {
            boolean reachesValue = budget.attempt(STEPS_FOR_A_RUN, part -> {
                        Reduction maude = maude(part);
                        return call.arguments().stream()
                                        .anyMatch(argument ->
                                                !maude.reducts(argument).isEmpty())
                                || (maude.normalForm(call).isConstructorTerm() && !maude.metStuckConditional());
                    })
                    .orElse(false);
            if (!reachesValue) {
                return Optional.of(
                        "a call may not reach a value in Maude, which evaluates arguments first and computes on numbers only");
            }
        }
        return Optional.empty();
    }

    private Optional<String> doubtOnStuckCall(StuckCall stuck, Budget budget) {
        if (stuck.end().isEmpty()) {
            return doubtOnLoop(stuck.trace(), budget);
        }
        Reduction maude = maude(budget.limitedTo(STEPS_FOR_A_RUN));
        return maude.normalForm(stuck.call()).isConstructorTerm()
                        || stuck.call().arguments().stream()
                                .anyMatch(argument -> !maude.reducts(argument).isEmpty())
                ? Optional.of(
                        "a call that is stuck here reaches a value in Maude, where a condition can hold of a stuck call")
                : Optional.empty();
    }

    private Optional<String> doubtOnTermination(Budget budget) {
        return tools().rewriting()
                .doubtOnTermination(
                        () -> agreement().areTotal(theory().signature().symbols(), budget), budget);
    }

    /** No step of the loop may hang on a doubtful guard, or on a stuck argument of a test or a built-in operator. */
    private Optional<String> doubtOnLoop(List<Term> trace, Budget budget) {
        Set<Symbol> involved = Terms.symbols(trace);
        return doubtOnGuards(involved.stream().flatMap(this::rules), budget)
                .or(() -> unlessTotal(
                        involved,
                        trace.stream()
                                .flatMap(term -> Occurrence.allIn(term).stream())
                                .map(Occurrence::subterm)
                                .filter(call -> symbols.isArithmetic(call.symbol())
                                        || rules(call.symbol()).anyMatch(Rule::isGuarded))
                                .flatMap(call -> call.arguments().stream())
                                .distinct()
                                .filter(argument -> budget.attempt(
                                                STEPS_FOR_AN_ARGUMENT,
                                                part -> maude(part).normalForm(argument))
                                        .filter(end -> !end.isConstructorTerm())
                                        .isPresent())
                                .findFirst()
                                .map(
                                        argument ->
                                                "the rules loop by testing or computing with a stuck call, which Maude may not do"),
                        budget));
    }

    private Optional<String> doubtOnPeak(Divergence peak, Budget budget) {
        if (agreement().areTotal(Terms.symbols(List.of(peak.term())), budget)) {
            return Optional.empty();
        }
        Reduction maude = maude(budget.limitedTo(STEPS_FOR_A_RUN));
        Term end = maude.normalForm(peak.term());
        for (Set<Term> level = Set.of(peak.term()); !level.isEmpty(); ) {
            Set<Term> next = new LinkedHashSet<>();
            for (Term reduct : level) {
                if (!maude.areEqual(maude.normalForm(reduct), end)) {
                    return Optional.empty();
                }
                next.addAll(maude.reducts(reduct));
            }
            level = next;
        }
        return Optional.of("two equations overlap, and whether their results differ hangs on a stuck call or on `:=`");
    }
}
