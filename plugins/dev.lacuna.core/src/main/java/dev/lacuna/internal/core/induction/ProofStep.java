package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import java.util.List;

/**
 * A goal of a proof, and what is done with it.
 *
 * @param level how many case analyses and lemmas it is inside
 * @param action a phrase, which the formulas complete
 * @param rules those that it rewrites with
 */
public record ProofStep(int level, Formula goal, String action, List<Formula> formulas, List<Rule> rules) {
    public ProofStep {
        formulas = List.copyOf(formulas);
    }
}
