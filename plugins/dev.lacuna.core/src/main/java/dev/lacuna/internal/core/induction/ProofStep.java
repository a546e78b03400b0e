package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Formula;
import java.util.List;

/**
 * A goal of a proof, and what is done with it.
 *
 * @param level how many case analyses and lemmas it is inside
 * @param action a phrase, which the formulas complete
 */
public record ProofStep(int level, Formula goal, String action, List<Formula> formulas) {
    public ProofStep {
        formulas = List.copyOf(formulas);
    }
}
