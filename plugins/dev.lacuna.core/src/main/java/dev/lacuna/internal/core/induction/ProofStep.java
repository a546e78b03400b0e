package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.model.Formula;
import java.util.List;
import java.util.stream.Stream;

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

    ProofStep(Conjecture goal, String action, List<Formula> formulas) {
        this(0, goal.formula(), action, formulas);
    }

    /** This step, and then those that prove the one goal that it leaves. */
    List<ProofStep> then(List<ProofStep> rest) {
        return Stream.concat(Stream.of(this), rest.stream()).toList();
    }

    /** This step, with the proofs of the goals that it leaves below it. */
    List<ProofStep> above(List<ProofStep> parts) {
        return then(parts.stream()
                .map(part -> new ProofStep(part.level + 1, part.goal, part.action, part.formulas))
                .toList());
    }
}
