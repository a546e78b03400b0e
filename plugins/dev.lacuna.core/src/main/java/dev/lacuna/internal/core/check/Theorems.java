package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.induction.TheoremResult;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.ProofLine;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proves the theorems of one spec, each with the earlier ones as lemmas, and words the outcome. */
final class Theorems {
    private static final Memory.Topic<TheoremResult> THEOREM = new Memory.Topic<>();

    private final Specification spec;
    private final List<Query.Prove> all;
    private final Map<Integer, TheoremResult> settled = new HashMap<>();

    Theorems(Specification spec) {
        this.spec = spec;
        this.all = spec.own().queries().stream()
                .filter(Query.Prove.class::isInstance)
                .map(Query.Prove.class::cast)
                .toList();
    }

    /** Of two equal queries, the second gets the result of the first. */
    TheoremResult of(Query.Prove query, Analysis analysis, Budget budget) {
        return at(all.indexOf(query), analysis, budget);
    }

    private TheoremResult at(int index, Analysis analysis, Budget budget) {
        TheoremResult theorem = settled.get(index);
        if (theorem == null) {
            Supplier<List<Theorem>> lemmas = () -> IntStream.range(0, index)
                    .mapToObj(earlier -> proved(earlier, analysis, budget))
                    .flatMap(Optional::stream)
                    .toList();
            theorem = analysis.theory()
                    .memory()
                    .recallOr(
                            THEOREM,
                            List.copyOf(all.subList(0, index + 1)),
                            spec.signature().symbols(),
                            any -> true,
                            budget,
                            () -> TheoremResult.of(
                                    analysis,
                                    equation(index),
                                    lemmas,
                                    spec.own().variables(),
                                    budget));
            budget.requireLeft();
            settled.put(index, theorem);
        }
        return theorem;
    }

    private Optional<Theorem> proved(int index, Analysis analysis, Budget budget) {
        return budget.search(
                Long.MAX_VALUE,
                part -> at(index, analysis, part)
                        .verdict()
                        .theorem()
                        .flatMap(theorem -> analysis.renewed(theorem, part)));
    }

    private Formula.Equation equation(int index) {
        return new Formula.Equation(all.get(index).left(), all.get(index).right());
    }

    static List<ProofLine> lines(TheoremResult theorem, Printer printer) {
        Stream<ProofLine> steps = theorem.proof().stream().map(step -> {
            String formulas = step.formulas().stream()
                    .map(formula -> inProof(formula, printer))
                    .collect(Collectors.joining("; "));
            return new ProofLine(step.level(), inProof(step.goal(), printer), step.action(), formulas, step.rules());
        });
        return Stream.concat(
                        steps,
                        theorem.stuck().stream()
                                .map(goal -> new ProofLine(0, printer.formula(goal), "stuck", "", List.of())))
                .toList();
    }

    /** The sorts of a proof's variables would only be in the way. */
    private static String inProof(Formula formula, Printer printer) {
        return printer.declaring(Formulas.allVariables(formula)).formula(formula);
    }
}
