package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Cuts the calls of an operation on values into patterns, none of which a left side cuts again. */
public final class Partition {
    private static final int MAX_PATTERNS = 200;

    private Partition() {}

    /** The patterns, smallest first. They can overlap only where no finite set of patterns tells a subsort from the rest. */
    public static List<Application> of(Theory theory, Profile operation, List<Rule> rules, Budget budget) {
        Symbol symbol = theory.signature().symbol(operation);
        // Cells are made only for the calls that no plain rule covers, so each rule gets a guard.
        List<Rule> all = Stream.concat(
                        theory.system().rules().stream()
                                .filter(rule -> !rule.head().equals(symbol)),
                        rules.stream().map(rule -> new Rule(rule.left(), rule.left(), Formula.FALSE, false)))
                .toList();
        Cells cells = new Cells(new Theory(theory.system().with(all)), operation, budget);
        List<Application> patterns = new ArrayList<>();
        for (Optional<Application> call = cells.nextCall(); call.isPresent(); call = cells.nextCall()) {
            if (patterns.size() == MAX_PATTERNS) {
                throw GaveUp.because("its rules make more than " + MAX_PATTERNS + " cases");
            }
            patterns.add((Application) Terms.mapVariables(
                    cells.around(call.get()).pattern(),
                    variable -> theory.fresh().next(variable.sort())));
        }
        return patterns;
    }
}
