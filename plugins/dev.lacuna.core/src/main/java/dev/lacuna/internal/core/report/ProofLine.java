package dev.lacuna.internal.core.report;

import dev.lacuna.internal.model.Rule;
import java.util.List;

/**
 * A goal of a proof and what is done with it, printed.
 *
 * @param level how many case analyses it is inside
 * @param formulas those that the verb is about, or the empty string
 * @param rules those that it rewrites with
 */
public record ProofLine(int level, String goal, String verb, String formulas, List<Rule> rules) {
    public String action() {
        return (verb + " " + formulas).strip();
    }

    public String text() {
        return "  ".repeat(level) + goal + "  // " + action();
    }
}
