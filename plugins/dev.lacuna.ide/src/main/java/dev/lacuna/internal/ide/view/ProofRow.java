package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.outline.Status;
import java.util.List;
import java.util.Optional;

/**
 * A line of a {@link ProofTree}.
 *
 * @param status the verdict, if the line states one
 * @param rule the rule that the step uses, printed. One that uses several has them as its first parts
 * @param link where that rule, or the first of them that is in this file, is written
 * @param open whether its parts show at first
 */
public record ProofRow(
        Status status,
        Hover.Line words,
        Optional<String> rule,
        Optional<Span> link,
        boolean open,
        List<ProofRow> parts) {}
