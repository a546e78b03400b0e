package dev.lacuna.internal.core.report;

/**
 * A goal of a proof and what is done with it, printed.
 *
 * @param level how many case analyses it is inside
 */
public record ProofLine(int level, String goal, String action) {
    public String text() {
        return "  ".repeat(level) + goal + "  // " + action;
    }
}
