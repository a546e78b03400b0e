package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.model.Rule;
import java.util.List;
import java.util.Optional;

/**
 * A statement, with the rules that it cites and the statements that support it.
 *
 * @param text one line, in which names and terms stand between backquotes
 */
public record ProofNode(String text, List<Citation> rules, List<ProofNode> parts) {
    /** A rule, printed, with its place if the spec itself has it. */
    public record Citation(Rule rule, String text, Optional<Span> span) {}

    public ProofNode {
        rules = List.copyOf(rules);
        parts = List.copyOf(parts);
    }

    static ProofNode of(String text, List<ProofNode> parts) {
        return new ProofNode(text, List.of(), parts);
    }

    static ProofNode of(String text) {
        return of(text, List.of());
    }
}
