package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SortReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.ArrayList;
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
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Schedules the analyses of one spec, the most telling first, and afterwards gathers their results. */
final class SpecCheck {
    private final LocatedSpec spec;
    private final Printer printer;
    private final Analysis analysis;
    private final NotProtected protection;
    private final Map<Profile, Schedule.Task<Coverage>> coverage = new LinkedHashMap<>();
    private final Map<Profile, Supplier<Coverage>> listings = new HashMap<>();
    private final Map<Profile, Supplier<Verdict<StuckCall>>> convertibility = new HashMap<>();
    private final Map<Sort, Supplier<Optional<SortReport>>> sorts = new LinkedHashMap<>();
    private final List<Supplier<List<Problem>>> findings = new ArrayList<>();
    private final List<Supplier<Queries.Outcome>> queries = new ArrayList<>();
    private final Supplier<Verdict<Loop>> termination;
    private final Supplier<Confluence> confluence;

    SpecCheck(LocatedSpec spec, Schedule schedule) {
        this.spec = spec;
        this.printer = spec.printer();
        Theory theory = new Theory(spec.specification());
        this.analysis = new Analysis(theory);
        this.protection = new NotProtected(spec, theory);
        Review review = spec.review();
        Declarations own = spec.specification().own();
        theory.operations()
                .forEach(operation -> coverage.put(
                        operation,
                        schedule.add(
                                budget -> review.coverage(operation, analysis.decision(operation, budget), budget),
                                Coverage::unknown)));
        Queries answers = new Queries(spec, analysis);
        own.queries()
                .forEach(query -> queries.add(schedule.add(
                        budget -> answers.answer(query, budget), reason -> answers.unknown(query, reason))));
        // Every operation has its verdict before any has its list.
        Set<Profile> reported = new HashSet<>(own.profiles());
        reported.addAll(extended().keySet());
        coverage.forEach((operation, decision) -> {
            if (reported.contains(operation)) {
                listings.put(
                        operation,
                        schedule.add(
                                        budget -> decision.get().verdict().isProved()
                                                ? decision.get()
                                                : review.coverage(
                                                        operation, analysis.coverage(operation, budget), budget),
                                        Coverage::unknown)
                                .after(decision));
            }
        });
        scheduleFindings(schedule, theory);
        termination = schedule.add(budget -> review.termination(analysis.termination(budget)), Verdict::unknown);
        coverage.keySet()
                .forEach(operation -> convertibility.put(
                        operation,
                        schedule.add(
                                budget -> review.convertibility(operation, analysis.convertibility(operation, budget)),
                                Verdict::unknown)));
        confluence = schedule.add(
                budget -> review.confluence(Confluence.of(theory, analysis, budget), budget), Confluence::unknown);
        theory.signature()
                .sorts()
                .forEach(sort -> sorts.put(
                        sort,
                        schedule.add(
                                budget -> Optional.of(Sorts.report(spec, theory, sort, budget)),
                                reason -> Optional.empty())));
    }

    private void scheduleFindings(Schedule schedule, Theory theory) {
        Review review = spec.review();
        Declarations own = spec.specification().own();
        own.sorts()
                .forEach(sort ->
                        findings.add(schedule.addProblems(budget -> EmptySort.check(spec, theory, sort, budget))));
        own.rules().stream()
                .filter(review::keepsUnreachable)
                .forEach(rule -> findings.add(schedule.addProblems(
                        budget -> UnreachableRule.check(spec, theory, rule, analysis.calls(budget), budget))));
        if (protection.protectsAnything()) {
            own.profiles().stream()
                    .filter(Profile::isConstructor)
                    .forEach(constructor ->
                            findings.add(schedule.addProblems(budget -> protection.junk(constructor, budget))));
            own.subsorts()
                    .forEach(subsort -> findings.add(schedule.addProblems(budget -> protection.junk(subsort, budget))));
            own.rules()
                    .forEach(rule -> findings.add(schedule.addProblems(budget -> protection.confusion(rule, budget))));
        }
    }

    SpecReport report(Consumer<Problem> problems) {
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
                completeness(),
                termination.get().map(loop -> Nontermination.witness(loop, printer)),
                confluence.get().verdict().map(divergence -> Overlap.witness(divergence, printer)),
                operations,
                inherited,
                queries.stream().map(query -> query.get().report()).toList(),
                sizes);
    }

    private void reportRewriting(List<Problem> reported, Consumer<Problem> problems) {
        termination.get().counterexample().ifPresent(loop -> problems.accept(Nontermination.problem(spec, loop)));
        Set<Span> overlapping = new HashSet<>();
        for (Divergence divergence : confluence.get().divergences()) {
            if (overlapping.add(Overlap.place(spec, divergence))) {
                problems.accept(Overlap.problem(spec, divergence));
                protection
                        .confusion(divergence)
                        .filter(problem -> reported.stream()
                                .noneMatch(other -> other.code() == problem.code()
                                        && other.span().equals(problem.span())))
                        .ifPresent(problems);
            }
        }
        // After an error, that these are unknown is no news.
        if (GaveUp.reasonOf(analysis.theory().system()::requireUndamaged).isEmpty()) {
            BiConsumer<String, String> undecided = (property, reason) -> problems.accept(new Problem(
                            Code.UNDECIDED,
                            spec.places().name(),
                            "cannot tell whether the rules " + property + ": " + reason)
                    .as(Severity.INFORMATION));
            termination.get().whyUnknown().ifPresent(reason -> undecided.accept("terminate", reason));
            confluence.get().verdict().whyUnknown().ifPresent(reason -> undecided.accept("are confluent", reason));
        }
    }

    private Map<Profile, Import> extended() {
        Map<Profile, Import> extended = new LinkedHashMap<>();
        for (Import used : spec.specification().imports()) {
            if (!used.protecting()) {
                used.specification()
                        .closure()
                        .forEach(part -> part.own().profiles().forEach(profile -> extended.putIfAbsent(profile, used)));
            }
        }
        return extended;
    }

    private List<OperationReport> inherited() {
        return extended().entrySet().stream()
                .filter(entry -> coverage.containsKey(entry.getKey()))
                .map(entry -> operation(entry.getKey(), spec.places().of(entry.getValue())))
                .filter(operation -> !operation.covered().isProved())
                .toList();
    }

    private Verdict<Witness> completeness() {
        List<Verdict<Witness>> verdicts =
                coverage.keySet().stream().map(this::convertible).toList();
        return verdicts.stream()
                .filter(verdict -> verdict.counterexample().isPresent())
                .findFirst()
                .or(() -> GaveUp.reasonOf(analysis.theory().system()::requireUndamaged)
                        .map(Verdict::unknown))
                .or(() ->
                        verdicts.stream().filter(verdict -> !verdict.isProved()).findFirst())
                .orElse(Verdict.proved());
    }

    private Coverage coverage(Profile operation) {
        return Optional.ofNullable(listings.get(operation))
                .map(Supplier::get)
                .filter(listed -> listed.verdict().whyUnknown().isEmpty())
                .orElseGet(Objects.requireNonNull(coverage.get(operation)));
    }

    private Verdict<Witness> covered(Profile operation) {
        return coverage(operation).verdict().map(call -> new Witness(printer.term(call)));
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
