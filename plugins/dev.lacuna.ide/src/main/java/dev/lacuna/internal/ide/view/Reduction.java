package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The steps by which the plain rewriter reduces a term, leftmost innermost, or those of a proof.
 *
 * @param last the term after the last step, or the given text if that is no term
 * @param explanation a sentence on how it ends
 */
public record Reduction(List<Step> steps, String last, End end, String explanation) {
    private static final int MOST_STEPS = 1_000;
    private static final long MOST_PRINTED_SYMBOLS = 1_000_000;

    public Reduction {
        steps = List.copyOf(steps);
    }

    /**
     * A term and how it is rewritten.
     *
     * @param redex the part of the printed term that the rule rewrites
     * @param rule none for a step of arithmetic, which is built in, or of a proof
     * @param remark what is done, in words
     */
    public record Step(String term, Span redex, Optional<LocatedRule> rule, String remark) {}

    /** How a reduction ends. */
    public enum End {
        /** In a normal form of constructors. */
        VALUE,
        /** In a normal form that still has a call. */
        STUCK,
        /** With the last goal of a proof. */
        PROVED,
        /** At a goal on which a proof is stuck. */
        UNPROVED,
        /** At a term that it has been through. */
        LOOP,
        /** At a limit, or at something that the rewriter cannot get past. */
        UNFINISHED,
        /** The text is not a term of the spec. */
        ERROR
    }

    /**
     * The term to show for a caret: that of an {@code eval}, or the counterexample of the query, the operation or the
     * spec there.
     */
    public static Optional<String> subjectAt(CheckedFile file, int offset) {
        Optional<LinkedSpec> spec = file.read().specAt(offset);
        Optional<SpecReport> report = file.specAt(offset);
        Optional<String> evaluated = spec.flatMap(found -> found.specification().own().queries().stream()
                .filter(query -> query instanceof Query.Eval
                        && found.located().places().of(query).touches(offset))
                .findFirst()
                .map(query -> DeepStack.call(() -> printer(found).term(((Query.Eval) query).term()))));
        Stream<Verdict<Witness>> ofQuery = report.stream()
                .flatMap(found -> found.queries().stream())
                .filter(query ->
                        query.kind() == Query.Kind.REDUCIBLE && query.span().touches(offset))
                .map(QueryReport::result);
        Stream<Verdict<Witness>> ofRule = report.stream()
                .flatMap(found -> file.report().problems().stream()
                        .filter(problem -> problem.span().touches(offset))
                        .flatMap(problem -> problem.code() == Code.NONTERMINATION
                                ? Stream.of(found.terminating())
                                : Stream.empty()));
        Stream<Verdict<Witness>> ofOperation = CaseTree.operationAt(file, offset).stream()
                .flatMap(operation -> Stream.of(operation.covered(), operation.convertible()));
        Stream<Verdict<Witness>> ofSpec = report.stream()
                .filter(found -> found.spec().places().name().touches(offset))
                .flatMap(found -> Stream.of(found.complete(), found.terminating(), found.confluent()));
        return evaluated.or(() -> Stream.of(ofQuery, ofRule, ofOperation, ofSpec)
                .flatMap(verdicts -> verdicts)
                .flatMap(verdict -> verdict.counterexample().stream())
                .map(Witness::text)
                .findFirst());
    }

    /** The proof of the theorem at a caret, or the goal on which it got stuck. */
    public static Optional<Reduction> proofAt(CheckedFile file, int offset) {
        return file.specAt(offset).stream()
                .flatMap(spec -> spec.queries().stream())
                .filter(query -> query.span().touches(offset) && !query.proof().isEmpty())
                .findFirst()
                .map(query -> {
                    List<Step> steps = query.proof().stream()
                            .map(line -> new Step(
                                    "    ".repeat(line.level()) + line.goal(),
                                    new Span(0, 0),
                                    Optional.empty(),
                                    line.action()))
                            .toList();
                    Step last = steps.get(steps.size() - 1);
                    return query.result().isProved()
                            ? new Reduction(steps.subList(0, steps.size() - 1), last.term(), End.PROVED, last.remark())
                            : new Reduction(
                                    List.of(),
                                    last.term(),
                                    End.UNPROVED,
                                    "The proof is stuck here. Prove this, or something more general, before the theorem.");
                });
    }

    /** Reduces a term, as a user typed it or a report printed it, in the spec around the offset. */
    public static Reduction of(LacunaProject project, ReadFile file, int offset, String term, Budget budget) {
        Optional<LinkedSpec> around = file.specAt(offset);
        if (around.isEmpty()) {
            return new Reduction(List.of(), term, End.ERROR, "There is no spec here.");
        }
        TypedTerm typed = TypedTerm.read(project, file, around.get(), term, budget);
        return typed.term()
                .map(parsed -> DeepStack.call(() -> reduce(parsed, around.get(), file, budget)))
                .orElseGet(() -> new Reduction(
                        List.of(),
                        term,
                        End.ERROR,
                        "This is not a term"
                                + typed.error().map(error -> ": " + error).orElse("") + "."));
    }

    private static Reduction reduce(Term parsed, LinkedSpec spec, ReadFile file, Budget budget) {
        Rewriter rewriter = new Theory(spec.specification()).rewriter(budget);
        Printer printer = printer(spec);
        Map<String, List<LocatedRule>> rules = new HashMap<>();
        List<Step> steps = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        Term term = rewriter.canonical(parsed);
        long printed = 0;
        try {
            while (seen.add(term)) {
                var step = rewriter.innermostStep(term);
                if (step.isEmpty()) {
                    return term.isConstructorTerm()
                            ? new Reduction(
                                    steps,
                                    printer.term(term),
                                    End.VALUE,
                                    term.isGround() ? "This is a value." : "No rule rewrites this.")
                            : new Reduction(
                                    steps,
                                    printer.term(term),
                                    End.STUCK,
                                    "No rule rewrites this, and it is not a value.");
                }
                printed += step.get().result().size();
                if (steps.size() == MOST_STEPS || printed > MOST_PRINTED_SYMBOLS) {
                    return new Reduction(
                            steps,
                            printer.term(term),
                            End.UNFINISHED,
                            "The reduction goes on, but is too long to show.");
                }
                Rule used = step.get().rule();
                Optional<LocatedRule> rule = rules
                        .computeIfAbsent(
                                used.head().name(),
                                name -> LocatedRule.named(name, spec, file).toList())
                        .stream()
                        .filter(located -> located.rule().equals(used))
                        .findFirst();
                Printer.Marked marked = printer.marked(term, step.get().position());
                steps.add(new Step(
                        marked.text(),
                        Span.between(marked.start(), marked.end()),
                        rule,
                        "by " + rule.map(LocatedRule::text).orElse("arithmetic")));
                term = step.get().result();
            }
            return new Reduction(steps, printer.term(term), End.LOOP, "This term came up before, so the rules loop.");
        } catch (GaveUp gaveUp) {
            return new Reduction(
                    steps, printer.term(term), End.UNFINISHED, "The reduction stops here: " + gaveUp.reason() + ".");
        }
    }

    private static Printer printer(LinkedSpec spec) {
        return spec.located().printer().declaring(spec.specification().own().variables());
    }
}
