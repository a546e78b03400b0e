package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.ide.fix.Fix;
import java.util.List;
import java.util.Optional;

/** A node of a case tree. Its label is a left side, with the guard if it has one. */
public sealed interface CaseNode {
    String label();

    /** Cases that share a shape. */
    record Split(String label, List<CaseNode> children) implements CaseNode {
        public Split {
            children = List.copyOf(children);
        }

        /** Whether a missing case is below it. */
        public boolean hasGap() {
            return children.stream()
                    .anyMatch(child -> child instanceof Missing
                            || child instanceof Unlisted
                            || (child instanceof Split split && split.hasGap()));
        }
    }

    /**
     * The case of one rule.
     *
     * @param guarded whether it takes only some calls of its shape: it has a guard, repeats a variable, or is marked
     *     {@code otherwise}
     */
    record Covered(String label, boolean guarded, LocatedRule rule) implements CaseNode {}

    /** The part of a gap that the report lists no cases for, with the {@code otherwise} rule if that can close it. */
    record Unlisted(String label, Optional<Fix> fix) implements CaseNode {}

    /** One of the report's missing cases, with the fix that adds its rule. */
    record Missing(String label, boolean guarded, Fix fix) implements CaseNode {}
}
