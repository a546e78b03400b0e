package dev.lacuna.internal.language.mixed;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.language.mixed.MixedSpec.Query;
import dev.lacuna.internal.language.mixed.MixedSpec.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds a report against the oracle: each {@code yes} on small terms, and each {@code no} on its witness. */
final class Judge {
    private static final int MAX_CALLS = 24;
    private static final int MAX_INSTANCES = 12;

    private final MixedSpec spec;
    private final Vocabulary vocabulary;
    private final Matching matching;
    private final Oracle oracle;
    private final Universe universe;
    private final Reductions reductions;
    private final Tally tally;
    private final List<String> failures = new ArrayList<>();

    Judge(MixedSpec spec, long seed, Tally tally) {
        this.spec = spec;
        this.vocabulary = spec.vocabulary();
        this.matching = new Matching(vocabulary);
        this.oracle = new Oracle(spec, seed);
        this.universe = oracle.universe();
        this.reductions = new Reductions(oracle);
        this.tally = tally;
    }

    /** A line for each thing that is wrong in the report on the spec's text. */
    List<String> failures(String text, FileReport file) {
        file.faults()
                .forEach(fault -> failures.add("fault: " + fault + " at "
                        + Arrays.stream(fault.getStackTrace()).limit(4).toList()));
        List<Problem> errors = file.problems().stream()
                .filter(problem -> problem.severity() == Severity.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            return List.of("error: " + errors.get(0).message() + " in " + lineOf(errors.get(0), text));
        }
        SpecReport report = file.specs().get(file.specs().size() - 1);
        Stream.concat(report.operations().stream(), report.inherited().stream()).forEach(this::operation);
        judge(
                "complete",
                report.complete(),
                () -> vocabulary.operations().stream()
                        .flatMap(operation -> calls(operation.name(), operation.arguments()).stream())
                        .toList(),
                this::cannotConvert);
        termination(report.terminating());
        judge(
                "confluent",
                report.confluent(),
                this::redexes,
                term -> reductions.hasTwoNormalForms(vocabulary.canonical(term)));
        for (int i = 0; i < spec.queries().size(); i++) {
            query(spec.queries().get(i), report.queries().get(i));
        }
        file.problems().stream()
                .filter(problem -> problem.span().offset() > text.lastIndexOf("spec "))
                .forEach(problem -> warning(problem, lineOf(problem, text)));
        return failures;
    }

    private static String lineOf(Problem problem, String text) {
        int offset = problem.span().offset();
        return text.substring(text.lastIndexOf('\n', offset) + 1, text.indexOf('\n', offset))
                .strip();
    }

    private Tree read(String text) {
        return TreeReader.read(text, spec.variables());
    }

    /** A claim that no term refutes, and the test of whether one does. */
    private void judge(String kind, Verdict<Witness> verdict, Supplier<List<Tree>> samples, Predicate<Tree> refutes) {
        if (verdict.isProved()) {
            expectNone(kind, "yes", samples.get(), refutes);
        } else if (verdict.counterexample().isPresent()) {
            expectNone(kind, "no", List.of(read(verdict.counterexample().get().text())), refutes.negate());
        } else {
            tally.count(kind, "unknown", false);
        }
    }

    /** The verdict counts as judged if the oracle has an answer for most of the samples. */
    private <T> void expectNone(String kind, String verdict, List<T> samples, Predicate<T> contradicts) {
        int answers = 0;
        for (T sample : samples) {
            try {
                if (contradicts.test(sample)) {
                    failures.add(kind + " " + verdict + ": wrong for " + sample);
                    break;
                }
                answers++;
            } catch (DontKnow unknown) {
                // It counts neither for the verdict nor against it.
            }
        }
        tally.count(kind, verdict, 2 * answers > samples.size());
    }

    private List<Tree> calls(String name, List<String> sorts) {
        return universe.tuples(sorts, universe::values, MAX_CALLS).items().stream()
                .map(arguments -> Tree.of(name, arguments))
                .toList();
    }

    private boolean areValues(Collection<Tree> terms) {
        return terms.stream().map(vocabulary::canonical).allMatch(oracle::isValue);
    }

    private boolean isStuck(Tree call) {
        Tree term = vocabulary.canonical(call);
        return areValues(call.parts())
                && !vocabulary.isConstructorTerm(term)
                && oracle.steps(term).isEmpty();
    }

    private boolean cannotConvert(Tree call) {
        return areValues(call.parts()) && !reductions.reaches(vocabulary.canonical(call), oracle::isValue);
    }

    private void operation(OperationReport report) {
        List<Tree> calls = calls(
                report.profile().name(),
                report.profile().arguments().stream().map(Sort::name).toList());
        judge("covered", report.covered(), () -> calls, this::isStuck);
        judge("convertible", report.convertible(), () -> calls, this::cannotConvert);
        if (report.covered().counterexample().isPresent()) {
            List<Tree> cases = report.missingText().stream().map(this::read).toList();
            expectNone("missing", report.moreMissing() ? "some" : "all", calls, call -> {
                long matches = cases.stream()
                        .filter(missing -> describes(missing, vocabulary.canonical(call)))
                        .count();
                return isStuck(call) ? matches > 1 || (matches == 0 && !report.moreMissing()) : matches > 0;
            });
        }
    }

    private boolean describes(Tree missing, Tree call) {
        boolean guarded = missing.head().equals("if");
        return DontKnow.any(matching.all(guarded ? missing.part(0) : missing, call), true, match -> {
            Tree guard = guarded ? missing.part(1).under(match) : Tree.TRUE;
            return oracle.isSatisfiable(guard.variables(), guard);
        });
    }

    private List<Tree> instances(Tree term, Function<String, Sample<Tree>> members, int most) {
        return universe.assignments(term.variables(), members, most).items().stream()
                .map(term::under)
                .toList();
    }

    /** Instances of the left sides, by values and by other terms, and nests that have one more operand. */
    private List<Tree> redexes() {
        Set<Tree> found = new LinkedHashSet<>();
        for (Rule rule : spec.rules()) {
            Tree left = rule.left();
            found.addAll(instances(left, universe::values, MAX_INSTANCES));
            found.addAll(instances(left, universe::terms, MAX_INSTANCES));
            if (vocabulary.axiomsOf(left.head()).assoc()) {
                found.addAll(instances(
                        Tree.of(left.head(), left, Tree.variable("rest", vocabulary.sortOf(left))),
                        universe::values,
                        MAX_INSTANCES));
            }
        }
        return found.stream().map(vocabulary::canonical).distinct().toList();
    }

    private void termination(Verdict<Witness> verdict) {
        Supplier<List<Tree>> samples = () -> Stream.concat(
                        redexes().stream(),
                        spec.rules().stream()
                                .map(Rule::left)
                                .filter(left -> left.has(Tree::isVariable)
                                        && !instances(left, universe::terms, 1).isEmpty()))
                .toList();
        judge(
                "terminating",
                verdict,
                samples,
                term -> term.has(Tree::isVariable) ? grows(term) : reductions.loops(vocabulary.canonical(term)));
    }

    /** Whether a left side leads to an instance of itself, as {@code f(x)} to {@code f(s(x))}, where no ground term comes back. */
    private boolean grows(Tree left) {
        return DontKnow.any(
                oracle.steps(vocabulary.canonical(left)),
                true,
                next -> reductions.reaches(
                        next,
                        reduct -> reduct.has(part -> !matching.all(left, part).isEmpty())));
    }

    /** The lack of a warning claims nothing. */
    private void warning(Problem problem, String line) {
        if (problem.code() == Code.EMPTY_SORT) {
            expectNone("empty-sort", "yes", List.of(line.substring("sort ".length())), sort -> {
                Sample<Tree> values = universe.values(sort);
                return DontKnow.any(values.items(), values.isAll(), value -> true);
            });
        } else if (problem.code() == Code.UNREACHABLE_RULE) {
            Rule rule = spec.rules().stream()
                    .filter(each -> each.toString().equals(line))
                    .findFirst()
                    .orElseThrow();
            expectNone(
                    "unreachable-rule",
                    "yes",
                    instances(rule.left(), universe::values, MAX_CALLS),
                    call -> areValues(call.parts()) && applies(rule, vocabulary.canonical(call)));
        }
    }

    private boolean applies(Rule rule, Tree call) {
        return !oracle.atRoot(rule, call).isEmpty()
                && (!rule.otherwise()
                        || spec.rules().stream()
                                .allMatch(other -> other.otherwise()
                                        || oracle.atRoot(other, call).isEmpty()));
    }

    private void query(Query query, QueryReport report) {
        Tree subject = query.subject();
        switch (query.keyword()) {
            case "check reducible" ->
                judge(
                        query.keyword(),
                        report.result(),
                        () -> Stream.concat(
                                        instances(subject, universe::values, MAX_CALLS).stream(),
                                        instances(subject, universe::terms, MAX_CALLS).stream())
                                .toList(),
                        term -> oracle.steps(vocabulary.canonical(term)).isEmpty()
                                && !matching.all(subject, vocabulary.canonical(term))
                                        .isEmpty());
            case "eval" ->
                report.answer()
                        .ifPresentOrElse(
                                answer -> expectNone(
                                        "eval",
                                        "yes",
                                        List.of(vocabulary.canonical(read(answer))),
                                        end -> !oracle.steps(end).isEmpty()
                                                || !reductions.reaches(vocabulary.canonical(subject), end::equals)),
                                () -> tally.count("eval", "unknown", false));
            case "solve" -> solve(subject, report);
            default -> validity(query.keyword(), subject, report.result());
        }
    }

    private List<Map<Tree, Tree>> assignments(Tree formula) {
        return universe.assignments(formula.variables(), universe::values, 2 * MAX_CALLS)
                .items();
    }

    private void validity(String kind, Tree formula, Verdict<Witness> verdict) {
        Tree matrix = formula;
        while (matrix.head().equals("forall")) {
            matrix = matrix.part(1);
        }
        Tree body = matrix;
        if (verdict.isProved()) {
            expectNone(kind, "yes", assignments(formula), values -> !oracle.holds(formula.under(values)));
        } else if (verdict.counterexample().isPresent()) {
            String text = verdict.counterexample().get().text();
            Map<Tree, Tree> witness = new LinkedHashMap<>();
            (text.isEmpty() ? List.<Tree>of() : read(text).conjuncts())
                    .forEach(equation -> witness.put(equation.part(0), equation.part(1)));
            expectNone(
                    kind,
                    "no",
                    List.of(witness),
                    values -> !values.keySet().containsAll(body.variables())
                            || !areValues(values.values())
                            || oracle.holds(body.under(values)));
        } else {
            tally.count(kind, "unknown", false);
        }
    }

    private void solve(Tree formula, QueryReport report) {
        if (report.result().isProved()) {
            expectNone("solve", "yes", List.of(formula), each -> !oracle.isSatisfiable(formula.variables(), formula));
            report.answer()
                    .map(this::read)
                    .ifPresent(answer -> expectNone(
                            "solved form",
                            "yes",
                            assignments(formula),
                            values -> oracle.holds(formula.under(values)) != oracle.holds(answer.under(values))));
        } else if (report.result().counterexample().isPresent()) {
            expectNone("solve", "no", assignments(formula), values -> oracle.holds(formula.under(values)));
        } else {
            tally.count("solve", "unknown", false);
        }
    }
}
