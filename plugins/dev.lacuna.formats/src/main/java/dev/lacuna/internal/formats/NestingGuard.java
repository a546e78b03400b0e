package dev.lacuna.internal.formats;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * Refuses a text whose parentheses nest far past the limit, before millions of tokens fill the heap. It knows no comments, so it
 * leaves anything near the limit to the reader, which spoils only the one rule.
 */
record NestingGuard(Reader reader) implements Reader {
    private static final int FAR_TOO_DEEP = 30 * DeepStack.MAX_NESTING;

    @Override
    public Reading read(Path path, String text, Budget budget) {
        OptionalInt start = startOfDeepTerm(text);
        if (start.isEmpty()) {
            return reader.read(path, text, budget);
        }
        Problem limit =
                new Problem(Code.LIMIT, new Span(start.getAsInt(), 1), "this term is nested more than 10,000 deep");
        return new Reading(
                List.of(), List.of(limit), reader.read(path, "", budget).stubs());
    }

    @Override
    public List<Colour> colours(String text) {
        return startOfDeepTerm(text).isEmpty() ? reader.colours(text) : List.of();
    }

    private static OptionalInt startOfDeepTerm(String text) {
        int start = 0;
        int depth = 0;
        for (int i = 0; i < text.length() && depth <= FAR_TOO_DEEP; i++) {
            if (text.charAt(i) == '(' && depth++ == 0) {
                start = i;
            } else if (text.charAt(i) == ')' && depth > 0) {
                depth--;
            }
        }
        return depth > FAR_TOO_DEEP ? OptionalInt.of(start) : OptionalInt.empty();
    }
}
