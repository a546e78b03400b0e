package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.coverage.Reachability;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SortReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Kernel;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Schedules the analyses of one spec, the most telling first, and afterwards gathers their results. */
final class SpecCheck {
    private final LocatedSpec spec;
    private final Printer printer;
    private final Withdrawals review;
    private final List<SpecCheck> lenders;
    private final Set<Sort> protectedSorts;
    private final Optional<String> damage;
    private final Map<Profile, Import> extended;
    private final Map<Profile, Schedule.Task<Coverage>> coverage = new LinkedHashMap<>();
    private final Map<Profile, Supplier<Coverage>> listings = new HashMap<>();
    private final Map<Profile, Supplier<Verdict<StuckCall>>> convertibility = new HashMap<>();
    private final Map<Profile, Witness> witnesses = new HashMap<>();
    private final Map<Sort, Supplier<Optional<SortReport>>> sorts = new LinkedHashMap<>();
    private final List<Supplier<List<Problem>>> findings = new ArrayList<>();
    private final List<Supplier<Queries.Outcome>> queries = new ArrayList<>();
    private final List<Supplier<Optional<Map.Entry<Problem, Theorem>>>> unreachable = new ArrayList<>();
    private final Supplier<Optional<Kernel>> kernel;
    private final Supplier<Verdict<Loop>> termination;
    private final Supplier<Confluence> confluence;
    private Optional<Verdict<Witness>> completeness = Optional.empty();

    /**
     * Only the tasks hold the analysis, so a file of many specs needs memory for one at a time.
     *
     * @param lenders the checks of imports whose verdicts on operations hold here too
     */
    SpecCheck(LocatedSpec spec, List<SpecCheck> lenders, Schedule schedule, Budget whole) {
        this.spec = spec;
        this.lenders = lenders;
        this.review = new Withdrawals(spec.review());
        this.printer = spec.printer();
        this.protectedSorts = NotProtected.sorts(spec.specification());
        this.damage = RewriteSystem.damageOf(spec.specification()).reason();
        this.extended = extended(spec.specification());
        Lazy<Analysis> analysis = new Lazy<>(
                budget -> new Analysis(new Theory(spec.specification(), spec.history(), whole), provedInLenders()));
        kernel =
                schedule.add(budget -> Optional.of(analysis.get(budget).theory().kernel()), reason -> Optional.empty());

        for (Profile operation : Theory.operations(spec.specification().signature())) {
            if (extended.containsKey(operation) || !isLent(operation)) {
                coverage.put(
                        operation,
                        schedule.add(
                                budget -> review.coverage(
                                        operation, analysis.get(budget).decision(operation, budget), budget),
                                Coverage::unknown));
            }
        }
        scheduleQueries(schedule, analysis);
        // Every operation has its verdict before any has its list.
        scheduleListings(schedule, analysis);
        scheduleFindings(schedule, analysis);
        Lazy<Analysis> rewriting = spec.unsorted()
                .map(unsorted -> new Lazy<>(
                        budget -> new Analysis(new Theory(unsorted.specification(), unsorted.history(), whole))))
                .orElse(analysis);
        Withdrawals rewritingReview = new Withdrawals(spec.rewriting().review());
        termination = schedule.add(
                budget -> rewritingReview.verdict(
                        rewriting.get(budget).termination(budget),
                        new Finding.Terminating(),
                        Finding.Looping::new,
                        budget),
                Verdict::unknown);
        coverage.keySet()
                .forEach(operation -> convertibility.put(
                        operation,
                        schedule.add(
                                budget -> review.verdict(
                                        analysis.get(budget).convertibility(operation, budget),
                                        new Finding.Convertible(operation),
                                        stuck -> new Finding.NotConvertible(operation, stuck),
                                        budget),
                                Verdict::unknown)));
        confluence = schedule.add(
                budget -> rewritingReview.confluence(rewriting.get(budget).confluence(budget), budget),
                Confluence::unknown);
        Sorts.mentioned(spec.specification(), whole)
                .forEach(sort -> sorts.put(
                        sort,
                        schedule.add(
                                budget -> Optional.of(
                                        Sorts.report(spec, analysis.get(budget).theory(), sort, budget)),
                                reason -> Optional.empty())));
    }

    private boolean isLent(Profile operation) {
        return !lenders.isEmpty()
                && lenders.stream()
                        .anyMatch(lender ->
                                lender.spec.specification().signature().has(operation));
    }

    private Premises provedInLenders() {
        Map<Profile, SpecCheck> owners = new HashMap<>();
        Set<SpecCheck> seen = new HashSet<>(lenders);
        for (Deque<SpecCheck> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            SpecCheck lender = pending.pop();
            lender.coverage.keySet().forEach(operation -> owners.put(operation, lender));
            lender.lenders.stream().filter(seen::add).forEach(pending::push);
        }
        return claim -> {
            Optional<Theorem> lent = Optional.empty();
            if (claim instanceof Claim.Covered covered) {
                lent = Optional.ofNullable(owners.get(covered.operation()))
                        .flatMap(owner -> Objects.requireNonNull(owner.coverage.get(covered.operation()))
                                .get()
                                .verdict()
                                .theorem());
            } else if (claim instanceof Claim.Total total) {
                lent = Optional.ofNullable(owners.get(total.profile()))
                        .flatMap(owner -> Objects.requireNonNull(owner.convertibility.get(total.profile()))
                                .get()
                                .theorem())
                        .flatMap(convertible -> convertible.premises().stream()
                                .filter(premise -> premise.claims().contains(claim))
                                .findFirst());
            }
            return lent.<Verdict<?>>map(Verdict::proved).orElseGet(() -> Premises.NONE.of(claim));
        };
    }

    private void scheduleQueries(Schedule schedule, Lazy<Analysis> analysis) {
        Queries answers = new Queries(spec);
        spec.specification()
                .own()
                .queries()
                .forEach(query -> queries.add(schedule.add(
                        budget -> review.objection(new Finding.Answered(query), budget)
                                .map(reason -> answers.unknown(query, reason))
                                .orElseGet(() -> answers.answer(query, analysis.get(budget), budget)),
                        reason -> answers.unknown(query, reason))));
    }

    private void scheduleListings(Schedule schedule, Lazy<Analysis> analysis) {
        Set<Profile> own = new HashSet<>(spec.specification().own().profiles());
        coverage.forEach((operation, decision) -> {
            if (own.contains(operation) || extended.containsKey(operation)) {
                Function<Budget, Coverage> listing =
                        budget -> decision.get().verdict().isProved()
                                ? decision.get()
                                : review.coverage(
                                        operation, analysis.get(budget).coverage(operation, budget), budget);
                listings.put(operation, schedule.add(listing, Coverage::unknown).after(decision));
            }
        });
    }

    private void scheduleFindings(Schedule schedule, Lazy<Analysis> analysis) {
        BiConsumer<Finding, Function<Budget, List<Problem>>> add = (finding, search) ->
                findings.add(schedule.addProblems(budget -> review.problems(search.apply(budget), finding, budget)));
        Declarations own = spec.specification().own();
        own.sorts()
                .forEach(sort -> add.accept(
                        new Finding.Empty(sort),
                        budget -> EmptySort.check(spec, analysis.get(budget).theory(), sort, budget)));
        own.rules()
                .forEach(rule -> unreachable.add(schedule.add(
                        budget -> Reachability.check(
                                        analysis.get(budget).theory(),
                                        rule,
                                        analysis.get(budget).calls(budget),
                                        budget)
                                .filter(found -> review.stands(new Finding.Unreachable(rule), budget))
                                .map(found ->
                                        Map.entry(UnreachableRule.problem(spec, rule, found.cause()), found.proof())),
                        reason -> Optional.empty())));
        if (!protectedSorts.isEmpty()) {
            Lazy<NotProtected> protection = new Lazy<>(budget ->
                    new NotProtected(spec, protectedSorts, analysis.get(budget).theory()));
            Finding unprotected = new Finding.Unprotected();
            own.profiles().stream()
                    .filter(Profile::isConstructor)
                    .forEach(constructor -> add.accept(
                            unprotected, budget -> protection.get(budget).junk(constructor, budget)));
            own.subsorts()
                    .forEach(subsort -> add.accept(
                            unprotected, budget -> protection.get(budget).junk(subsort, budget)));
            own.rules().stream()
                    .filter(rule -> Patterns.couldMatchValue(rule.left()))
                    .forEach(rule -> add.accept(
                            unprotected, budget -> protection.get(budget).confusion(rule, budget)));
        }
    }

    SpecReport report(Schedule schedule, Consumer<Problem> problems) {
        BadSignature.check(spec).forEach(problems);
        List<OperationReport> operations = spec.specification().own().profiles().stream()
                .filter(coverage::containsKey)
                .map(profile -> operation(profile, spec.places().of(profile)))
                .toList();
        List<OperationReport> inherited = inherited();
        Stream.concat(operations.stream(), inherited.stream())
                .forEach(operation -> Incomplete.check(operation).ifPresent(problems));
        operations.forEach(operation -> NotConvertible.check(operation).ifPresent(problems));
        List<Problem> found =
                findings.stream().flatMap(finding -> finding.get().stream()).toList();
        found.forEach(problems);
        List<Map.Entry<Problem, Theorem>> dead =
                unreachable.stream().flatMap(rule -> rule.get().stream()).toList();
        dead.forEach(rule -> problems.accept(rule.getKey()));
        spec.places()
                .holes()
                .forEach(span ->
                        problems.accept(new Problem(Code.HOLE, span, "this right side is still to be written")));
        queries.forEach(query -> CheckFailed.check(query.get()).ifPresent(problems));
        reportRewriting(found, problems);
        Map<Sort, SortReport> sizes = new HashMap<>();
        sorts.forEach((sort, size) -> size.get().ifPresent(known -> sizes.put(sort, known)));
        return new SpecReport(
                spec,
                completeness(schedule),
                termination
                        .get()
                        .map(loop ->
                                Nontermination.witness(loop, spec.rewriting().printer())),
                confluence
                        .get()
                        .verdict()
                        .map(divergence ->
                                Overlap.witness(divergence, spec.rewriting().printer())),
                operations,
                inherited,
                queries.stream().map(query -> query.get().report()).toList(),
                sizes,
                dead.stream().map(Map.Entry::getValue).toList());
    }

    private void reportRewriting(List<Problem> reported, Consumer<Problem> problems) {
        termination
                .get()
                .counterexample()
                .ifPresent(loop -> problems.accept(Nontermination.problem(spec.rewriting(), loop)));
        Set<Span> overlapping = new HashSet<>();
        for (Divergence divergence : confluence.get().divergences()) {
            if (overlapping.add(Overlap.place(spec.rewriting(), divergence))) {
                problems.accept(Overlap.problem(spec.rewriting(), divergence));
                NotProtected.confusion(spec, protectedSorts, divergence)
                        .filter(problem -> reported.stream()
                                .noneMatch(other -> other.code() == problem.code()
                                        && other.span().equals(problem.span())))
                        .ifPresent(problems);
            }
        }
        // After an error, that these are unknown is no news.
        if (damage.isEmpty()) {
            BiConsumer<String, String> undecided = (property, reason) -> problems.accept(new Problem(
                            Code.UNDECIDED,
                            spec.places().name(),
                            "cannot tell whether the rules " + property + ": " + reason)
                    .as(Severity.INFORMATION));
            termination.get().whyUnknown().ifPresent(reason -> undecided.accept("terminate", reason));
            confluence.get().verdict().whyUnknown().ifPresent(reason -> undecided.accept("are confluent", reason));
        }
    }

    private static Map<Profile, Import> extended(Specification specification) {
        Map<Profile, Import> extended = new LinkedHashMap<>();
        for (Import used : specification.imports()) {
            if (!used.protecting()) {
                used.specification()
                        .closure()
                        .forEach(part -> part.own().profiles().forEach(profile -> extended.putIfAbsent(profile, used)));
            }
        }
        return extended;
    }

    private List<OperationReport> inherited() {
        return extended.entrySet().stream()
                .filter(entry -> coverage.containsKey(entry.getKey()))
                .map(entry -> operation(entry.getKey(), spec.places().of(entry.getValue())))
                .filter(operation -> !operation.covered().isProved())
                .toList();
    }

    private Verdict<Witness> completeness(Schedule schedule) {
        if (completeness.isEmpty()) {
            List<Verdict<Witness>> parts = Stream.concat(
                            lenders.stream().map(lender -> lender.completeness(schedule)),
                            coverage.keySet().stream().map(this::convertible))
                    .toList();
            completeness = Optional.of(
                    schedule.conclude(() -> Completeness.of(parts, damage, kernel.get()), Verdict::unknown));
        }
        return completeness.orElseThrow();
    }

    private Coverage coverage(Profile operation) {
        return Optional.ofNullable(listings.get(operation))
                .map(Supplier::get)
                .filter(listed -> listed.verdict().whyUnknown().isEmpty())
                .orElseGet(Objects.requireNonNull(coverage.get(operation)));
    }

    private Verdict<Witness> covered(Profile operation) {
        return coverage(operation)
                .verdict()
                .map(call -> witnesses.computeIfAbsent(operation, key -> new Witness(printer.term(call))));
    }

    /** A gap settles it, also where the budget ran out before convertibility had its turn. */
    private Verdict<Witness> convertible(Profile operation) {
        return coverage(operation).verdict().counterexample().isPresent()
                ? covered(operation)
                : Objects.requireNonNull(convertibility.get(operation))
                        .get()
                        .map(stuck -> NotConvertible.witness(stuck, printer));
    }

    private OperationReport operation(Profile profile, Span span) {
        Coverage found = coverage(profile);
        return new OperationReport(
                profile,
                span,
                covered(profile),
                convertible(profile),
                found.missing(),
                found.missing().stream().map(printer::missingCase).toList(),
                found.moreMissing());
    }
}
