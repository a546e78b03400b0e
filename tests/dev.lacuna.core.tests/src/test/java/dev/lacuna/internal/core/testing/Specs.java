package dev.lacuna.internal.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;

/** Small specs over the naturals and lists, from text. */
public final class Specs {
    private Specs() {}

    /** The analysis of a spec that has these declarations beside the constructors {@code z}, {@code s}, {@code nil} and {@code cons}. */
    public static Analysis with(String declarations) {
        String text =
                "spec T sort N, L ctor z : N ctor s : N -> N ctor nil : L ctor cons : N, L -> L var x, y : N var l : L\n"
                        + declarations + "\nend";
        ReadFile file = new LacunaProject().read("t.lac", text, Budget.unlimited());
        assertEquals(List.of(), file.problems());
        return new Analysis(new Theory(file.specs().get(0).specification()));
    }

    public static Attempt attempt(Analysis analysis) {
        Budget budget = Budget.ofSteps(20_000_000);
        return new Attempt(analysis.theory(), analysis.calls(budget), budget);
    }
}
