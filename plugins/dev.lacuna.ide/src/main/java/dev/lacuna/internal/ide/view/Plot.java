package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which rule covers where, for an operation with one or two numeric arguments: on a number line or in a plane. Exact
 * numbers decide every cover, and floating point only places the marks.
 *
 * @param axes the one that runs rightwards, and for a plane the one that runs upwards
 * @param marks in the order in which to draw them
 * @param caption the call that is plotted, and what else is needed to read the plot
 */
public record Plot(List<Axis> axes, List<LocatedRule> rules, List<Mark> marks, String caption) {
    public Plot {
        axes = List.copyOf(axes);
        rules = List.copyOf(rules);
        marks = marks.stream().sorted(Mark.BOTTOM_FIRST).toList();
    }

    /** Whether an operation in the file's report has a plot. */
    public static boolean suits(CheckedFile file, OperationReport operation) {
        Signature signature = specOf(file, operation).specification().signature();
        long numbers = operation.profile().arguments().stream()
                .filter(signature::isNumeric)
                .count();
        return numbers == 1 || numbers == 2;
    }

    private static LinkedSpec specOf(CheckedFile file, OperationReport operation) {
        return file.read().specAt(operation.span().offset()).orElseThrow();
    }

    /**
     * The plot of an operation that {@link #suits}.
     *
     * @throws GaveUp if the budget runs out, or an error leaves the operation's rules in doubt
     */
    public static Plot of(LacunaProject project, CheckedFile file, OperationReport operation, Budget budget) {
        return DeepStack.call(() -> {
            LinkedSpec spec = specOf(file, operation);
            Theory theory = new Theory(spec.specification());
            Symbol symbol = theory.signature().symbol(operation.profile());
            theory.system().requireUnderstood(symbol);
            operation.profile().arguments().forEach(theory.system()::requireUnderstood);
            if (operation.profile().arguments().stream()
                    .anyMatch(sort -> theory.signature().isNumeric(sort)
                            && !theory.system().numbers().isPlain(sort))) {
                throw GaveUp.because("the spec adds values to a sort of numbers, or rules to its operations");
            }
            List<LocatedRule> rules = LocatedRule.named(symbol.name(), spec, file.read())
                    .filter(located -> located.rule().head().equals(symbol))
                    .toList();
            Optional<Term> witness = operation
                    .covered()
                    .counterexample()
                    .flatMap(found -> TypedTerm.read(project, file.read(), spec, found.text(), budget)
                            .term())
                    .filter(term ->
                            term instanceof Application call && call.symbol().equals(symbol));
            Slice slice = Slice.of(theory, operation.profile(), rules, witness, budget);
            return new Plotter(slice, new Territories(theory, slice.call(), rules, budget))
                    .plot(slice.caption(spec.located().printer()));
        });
    }

    /** A mark in words, on a few lines. */
    public String describe(Mark mark) {
        Cover cover = mark.cover();
        return Stream.of(
                        Stream.of(mark.where() + (cover.isOverlap() ? ": rules overlap" : "")),
                        cover.isGap() ? Stream.of("no rule applies") : Stream.<String>empty(),
                        cover.rules().stream().map(i -> "rule " + rules.get(i).text()),
                        cover.perhaps().stream()
                                .map(i -> "not known: rule " + rules.get(i).text()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n"));
    }
}
