package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Signature;
import dev.lacuna.internal.core.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Schedules the analyses of one spec, and afterwards gathers their results. */
final class SpecCheck {
    private static final String NOT_YET = "this version does not analyse it";

    private final LocatedSpec spec;
    private final Theory theory;
    private final Map<Profile, Supplier<Coverage>> coverage = new LinkedHashMap<>();
    private final Map<Profile, Import> extended = new LinkedHashMap<>();
    private final List<Supplier<List<Problem>>> findings = new ArrayList<>();
    private final List<Supplier<QueryReport>> queries = new ArrayList<>();

    SpecCheck(LocatedSpec spec, Schedule schedule) {
        this.spec = spec;
        this.theory = new Theory(spec.specification());
        Declarations own = spec.specification().own();
        for (Import used : spec.specification().imports()) {
            if (!used.protecting()) {
                used.specification()
                        .closure()
                        .forEach(part -> part.own().profiles().forEach(profile -> extended.putIfAbsent(profile, used)));
            }
        }
        for (Profile profile : operations(theory.signature())) {
            coverage.put(
                    profile,
                    schedule.add(
                            budget -> CoverageCheck.of(theory, profile, Calls.UNKNOWN, budget), Coverage::unknown));
        }
        extended.keySet().retainAll(coverage.keySet());
        own.sorts()
                .forEach(sort ->
                        findings.add(schedule.addProblems(budget -> EmptySort.check(spec, theory, sort, budget))));
        own.rules()
                .forEach(rule -> findings.add(schedule.addProblems(
                        budget -> UnreachableRule.check(spec, theory, rule, Calls.UNKNOWN, budget))));
        Queries answers = new Queries(spec, theory);
        own.queries()
                .forEach(query -> queries.add(schedule.add(
                        budget -> answers.answer(query, budget), reason -> answers.unknown(query, reason))));
    }

    private static List<Profile> operations(Signature signature) {
        return signature.symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> profile.role() == Profile.Role.OPERATION)
                .toList();
    }

    SpecReport report(Consumer<Problem> problems) {
        List<OperationReport> operations = spec.specification().own().profiles().stream()
                .filter(coverage::containsKey)
                .map(profile -> operation(profile, spec.places().of(profile)))
                .toList();
        List<OperationReport> inherited = new ArrayList<>();
        extended.forEach((profile, used) ->
                inherited.add(operation(profile, spec.places().of(used))));
        inherited.removeIf(operation -> operation.covered().isProved());
        Stream.concat(operations.stream(), inherited.stream())
                .forEach(operation -> Incomplete.check(operation).ifPresent(problems));
        findings.forEach(found -> found.get().forEach(problems));
        spec.places()
                .holes()
                .forEach(span ->
                        problems.accept(new Problem(Code.HOLE, span, "this right side is still to be written")));
        List<QueryReport> answered = queries.stream().map(Supplier::get).toList();
        answered.forEach(query -> CheckFailed.check(query).ifPresent(problems));
        Verdict<Witness> complete = coverage.keySet().stream()
                .map(profile -> operation(profile, spec.places().name()).convertible())
                .filter(verdict -> verdict.counterexample().isPresent())
                .findFirst()
                .orElse(Verdict.unknown(NOT_YET));
        return new SpecReport(
                spec, complete, Verdict.unknown(NOT_YET), Verdict.unknown(NOT_YET), operations, inherited, answered);
    }

    private OperationReport operation(Profile profile, Span span) {
        Coverage found = Objects.requireNonNull(coverage.get(profile)).get();
        Printer printer = spec.printer();
        Verdict<Witness> covered = found.verdict().map(call -> new Witness(printer.term(call)));
        List<String> missing =
                found.missing().stream().map(printer::missingCase).toList();
        return new OperationReport(
                profile,
                span,
                covered,
                covered.isProved() ? Verdict.unknown(NOT_YET) : covered,
                found.missing(),
                missing,
                found.moreMissing());
    }
}
