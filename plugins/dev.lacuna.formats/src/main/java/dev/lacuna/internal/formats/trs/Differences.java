package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Withdraws the verdicts that hang on a difference between a rewrite system and the spec that stands for it.
 *
 * <p>A guard compares normal forms. If it holds, so does a join or semi-equational condition, and so does an oriented one
 * whose right side no rule can change. Then each step of the spec is a step of the system, and a proof that something
 * can be rewritten carries over. The converse needs confluence, so a term counts as stuck only if {@link Reducts} agrees.
 */
public final class Differences implements Review {
    private static final long STEPS_PER_TERM = 200_000;

    private static final String LEFT_OUT = "a rule that is no rewrite rule was left out";
    private static final String CONDITIONS =
            "a condition may hold without both sides having the same normal form, or the reverse";

    /** A condition. */
    record Premise(Formula.Equation sides, Relation relation) {}

    /**
     * What the file says of a rule.
     *
     * @param unbound the right side as it was written, if a hole stands for a variable in it that nothing binds
     */
    record Origin(List<Premise> conditions, boolean relative, Optional<Term> unbound) {
        boolean open() {
            return unbound.isPresent();
        }
    }

    private final RewriteSystem system;
    private final IdentityHashMap<Rule, Origin> origins;
    private final Optional<String> strategy;
    private final boolean sorted;
    private final boolean startTerms;
    /** In a logically constrained system, the names of the symbols that are not the theory's. */
    private final Optional<Set<String>> declared;
    /** The sorts whose terms a rule that was left out may rewrite. */
    private final Set<Sort> lostSteps;

    Differences(Specification spec, Syntax syntax, IdentityHashMap<Rule, Origin> origins, Set<Sort> lostSteps) {
        this.lostSteps = lostSteps;
        this.system = new RewriteSystem(spec);
        this.origins = origins;
        this.strategy = syntax.strategy.map(name -> "the " + name + " strategy is not analysed");
        this.sorted = syntax.isSorted();
        this.startTerms = syntax.startTerms;
        this.declared = syntax.integers ? Optional.of(Set.copyOf(syntax.symbols.keySet())) : Optional.empty();
    }

    /** Whether the file states its sorts. */
    public boolean isSorted() {
        return sorted;
    }

    /** The kinds of condition that the rules have. */
    public Set<Relation> relations() {
        return system.rules().stream()
                .flatMap(rule -> conditions(rule).stream())
                .map(Premise::relation)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Relation.class)));
    }

    public boolean isRelative(Rule rule) {
        return origin(rule).relative();
    }

    public boolean hasStrategy() {
        return strategy.isPresent();
    }

    /** The rule with the variables that nothing binds, where the spec has holes for them. */
    public Rule asWritten(Rule rule) {
        return origin(rule)
                .unbound()
                .map(right -> new Rule(rule.left(), right, rule.guard(), false))
                .orElse(rule);
    }

    @Override
    public List<String> unmodelled() {
        List<String> lost = new ArrayList<>(unmodelledBesideConditions());
        relations()
                .forEach(relation ->
                        lost.add(relation.word() + " conditions become guards, which compare normal forms"));
        if (system.rules().stream().anyMatch(this::isRelative)) {
            lost.add("relative rules become plain ones");
        }
        return lost;
    }

    /** What is lost even in a format that has conditions and relative rules. */
    public List<String> unmodelledBesideConditions() {
        return Stream.concat(
                        strategy.stream().map(reason -> "the strategy is left out"),
                        system.rules().stream()
                                .filter(rule -> origin(rule).open())
                                .map(rule -> "a variable that nothing binds becomes a hole"))
                .distinct()
                .toList();
    }

    @Override
    public Optional<String> objection(Finding finding, Budget budget) {
        return isAboutRewriting(finding)
                ? objectionOnRewriting(finding, budget)
                : unless(
                                system.rules(),
                                rule -> !rule.head().has(Profile.Role.CONSTRUCTOR) || isSyntactic(rule),
                                CONDITIONS)
                        .or(() -> objectionOnValues(finding, budget));
    }

    private static boolean isAboutRewriting(Finding finding) {
        return finding instanceof Finding.Terminating
                || finding instanceof Finding.Looping
                || finding instanceof Finding.Confluent
                || finding instanceof Finding.Diverging;
    }

    /** The system and the spec must have the same values. */
    private Optional<String> objectionOnValues(Finding finding, Budget budget) {
        if (finding instanceof Finding.Covered covered) {
            Symbol symbol = system.signature().symbol(covered.operation());
            return doubtUnless(isUnconditional(symbol)
                    || isSoundFor(symbol, budget)
                    || isCoveredBySoundRules(covered.operation(), budget));
        } else if (finding instanceof Finding.Gap gap) {
            return lostSteps.contains(gap.operation().result())
                    ? Optional.of(LEFT_OUT)
                    : doubtUnless(isUnconditional(gap.witness().symbol()) || isNormal(gap.witness(), budget));
        } else if (finding instanceof Finding.Missing missing) {
            return doubtUnless(isUnconditional(missing.calls().left().symbol()) || isMissing(missing.calls(), budget));
        } else if (finding instanceof Finding.NoOtherGap rest) {
            Symbol symbol = system.signature().symbol(rest.operation());
            return doubtUnless(isUnconditional(symbol) || isSoundFor(symbol, budget));
        } else if (finding instanceof Finding.Convertible convertible) {
            return strategy.or(() -> Optional.of(LEFT_OUT).filter(reason -> !lostSteps.isEmpty()))
                    .or(() -> unless(rulesOf(convertible.operation()), rule -> isSound(rule, budget), CONDITIONS));
        } else if (finding instanceof Finding.NotConvertible stuck) {
            List<Rule> used = rulesOf(stuck.operation());
            return unbound(used).or(() -> unconditional(used)).or(() -> choice(used));
        } else if (finding instanceof Finding.Unreachable unreachable) {
            return doubtUnless(isSyntactic(unreachable.rule()));
        }
        return finding instanceof Finding.Empty ? Optional.empty() : UNREVIEWED;
    }

    private static Optional<String> doubtUnless(boolean same) {
        return same ? Optional.empty() : Optional.of(CONDITIONS);
    }

    private boolean isUnconditional(Symbol symbol) {
        return unconditional(system.rulesFor(symbol)).isEmpty();
    }

    private Optional<String> unconditional(List<Rule> rules) {
        return unless(rules, rule -> conditions(rule).isEmpty(), CONDITIONS);
    }

    private List<Rule> rulesOf(Profile operation) {
        return rulesFrom(Set.of(system.signature().symbol(operation))).toList();
    }

    /** Whether a call that the spec rewrites is one that the system rewrites. */
    private boolean isSoundFor(Symbol symbol, Budget budget) {
        Set<Symbol> inGuards = new HashSet<>();
        List<Rule> own = system.rulesFor(symbol);
        own.forEach(rule -> inGuards.addAll(Terms.symbols(Formulas.terms(rule.guard()))));
        return strategy.isEmpty()
                && Stream.concat(own.stream(), rulesFrom(inGuards)).allMatch(rule -> isSound(rule, budget));
    }

    private boolean isCoveredBySoundRules(Profile operation, Budget budget) {
        List<Rule> sound = system.rules().stream()
                .filter(rule -> isSyntactic(rule) || (strategy.isEmpty() && isSound(rule, budget)))
                .toList();
        return CoverageCheck.of(new Theory(system.with(sound)), operation, Calls.UNKNOWN, budget)
                .verdict()
                .isProved();
    }

    private boolean isMissing(MissingCase missing, Budget budget) {
        if (missing.left().isGround()) {
            return isNormal(missing.left(), budget);
        }
        return system.rulesFor(missing.left().symbol()).stream()
                .allMatch(rule -> isSyntactic(rule) || !unifies(rule, missing.left(), budget));
    }

    private Optional<String> objectionOnRewriting(Finding finding, Budget budget) {
        List<Rule> all = system.rules();
        if (finding instanceof Finding.Terminating) {
            return unbound(all)
                    .or(() -> unless(
                            all,
                            rule -> conditions(rule).isEmpty() || !chooses(rule),
                            "a variable that only a condition binds may stand for a term that is not a value"));
        } else if (finding instanceof Finding.Looping loop) {
            List<Rule> used = rulesFrom(Terms.symbols(loop.witness().trace())).toList();
            return strategy.or(() -> unless(
                            used, rule -> !isRelative(rule), "a loop was found, but it may use relative rules only"))
                    .or(() -> unless(used, rule -> isSoundOnAnyTerms(rule, budget), CONDITIONS))
                    .or(() -> startTerms
                            ? Optional.of("a loop was found, but the file's start terms may not lead to it")
                            : Optional.empty())
                    .or(() -> constrained(steps -> steps.follows(loop.witness().trace()), budget));
        } else if (finding instanceof Finding.Confluent) {
            return strategy.or(() -> unbound(all)).or(() -> unconditional(all)).or(() -> choice(all));
        } else if (finding instanceof Finding.Diverging diverging) {
            Divergence peak = diverging.witness();
            return strategy.or(() -> doubtUnless(unconditional(all).isEmpty()
                            || (rulesFrom(Terms.symbols(List.of(peak.term())))
                                            .allMatch(rule -> isSoundOnAnyTerms(rule, budget))
                                    && isNormal(peak.first(), budget)
                                    && isNormal(peak.second(), budget))))
                    .or(() -> constrained(steps -> steps.reaches(peak), budget));
        }
        return UNREVIEWED;
    }

    private Optional<String> constrained(Predicate<ConstrainedSteps> replay, Budget budget) {
        return declared.filter(names -> !replay.test(new ConstrainedSteps(system, names, budget)))
                .map(names -> "a witness was found, but it applies a constrained rule to a term that is no value yet");
    }

    private Optional<String> unbound(List<Rule> rules) {
        return unless(rules, rule -> !origin(rule).open(), "a right side has a variable that nothing binds");
    }

    private static Optional<String> choice(List<Rule> rules) {
        return unless(
                rules,
                rule -> !chooses(rule),
                "a rule may choose among several values for a variable of its right side");
    }

    private static boolean chooses(Rule rule) {
        return !Terms.variables(rule.left()).containsAll(Terms.variables(rule.right()));
    }

    private static Optional<String> unless(List<Rule> rules, Predicate<Rule> harmless, String reason) {
        return rules.stream().allMatch(harmless) ? Optional.empty() : Optional.of(reason);
    }

    private Stream<Rule> rulesFrom(Set<Symbol> symbols) {
        return new CallGraph(system).reachable(symbols).stream().flatMap(symbol -> system.rulesFor(symbol).stream());
    }

    /** Whether, on values, the conditions just compare values, and so mean the same as the guard. */
    private boolean isSyntactic(Rule rule) {
        return conditions(rule).isEmpty()
                || (rule.guardOnlyVariables().isEmpty()
                        && conditions(rule).stream()
                                .noneMatch(premise -> premise.relation() == Relation.SEMI_EQUATIONAL)
                        && Terms.symbols(Formulas.terms(rule.guard())).stream()
                                .allMatch(symbol -> system.rulesFor(symbol).isEmpty()));
    }

    /** Whether the conditions hold wherever the guard does, if the variables stand for normal forms. */
    private boolean isSound(Rule rule, Budget budget) {
        return oriented(rule)
                .filter(sides -> !sides.left().equals(sides.right()))
                .flatMap(sides -> Terms.subterms(sides.right()).stream())
                .noneMatch(part -> part instanceof Application call
                        && system.rulesFor(call.symbol()).stream().anyMatch(other -> unifies(other, call, budget)));
    }

    private boolean isSoundOnAnyTerms(Rule rule, Budget budget) {
        return isSound(rule, budget)
                && oriented(rule)
                        .allMatch(sides ->
                                Collections.disjoint(Terms.variables(sides.right()), Terms.variables(rule.left())));
    }

    private Stream<Formula.Equation> oriented(Rule rule) {
        return conditions(rule).stream()
                .filter(premise -> premise.relation() == Relation.ORIENTED)
                .map(Premise::sides);
    }

    /** Modulo axioms it errs towards yes. */
    private boolean unifies(Rule rule, Application term, Budget budget) {
        Term left = rule.renamed(new FreshVariables("review")).left();
        return Terms.symbols(List.of(left)).stream()
                        .anyMatch(symbol -> symbol.profiles().get(0).hasAxioms())
                || budget.attempt(
                                STEPS_PER_TERM,
                                part -> Unifier.unify(
                                                left, term, system.signature().order(), part)
                                        .isPresent())
                        .orElse(true);
    }

    private boolean isNormal(Term term, Budget budget) {
        return budget.attempt(STEPS_PER_TERM, part -> Reducts.isNormal(term, system, this::conditions, part))
                .orElse(false);
    }

    private List<Premise> conditions(Rule rule) {
        return origin(rule).conditions();
    }

    /** Modulo axioms, the rule may be a variant of one that was written. The rules of the theory have no origin. */
    private Origin origin(Rule rule) {
        return origins.getOrDefault(
                rule, origins.getOrDefault(system.original(rule), new Origin(List.of(), false, Optional.empty())));
    }
}
