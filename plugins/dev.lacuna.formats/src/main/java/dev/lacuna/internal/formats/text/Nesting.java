package dev.lacuna.internal.formats.text;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import java.util.Optional;

/**
 * Finds parentheses that nest far past the limit, before millions of tokens fill the heap. It knows no comments, so it
 * leaves anything near the limit to the reader, which spoils only the one rule.
 */
public final class Nesting {
    private static final int FAR_TOO_DEEP = 30 * DeepStack.MAX_NESTING;

    private Nesting() {}

    public static Optional<Problem> farTooDeep(String text) {
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length() && depth <= FAR_TOO_DEEP; i++) {
            if (text.charAt(i) == '(' && depth++ == 0) {
                start = i;
            } else if (text.charAt(i) == ')' && depth > 0) {
                depth--;
            }
        }
        return depth > FAR_TOO_DEEP
                ? Optional.of(new Problem(Code.LIMIT, new Span(start, 1), DeepStack.TOO_DEEP))
                : Optional.empty();
    }
}
