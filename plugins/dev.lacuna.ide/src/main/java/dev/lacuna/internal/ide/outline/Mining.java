package dev.lacuna.internal.ide.outline;

import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.language.CheckedFile;
import java.util.ArrayList;
import java.util.List;

/**
 * The result of a query, as one short line to show after it.
 *
 * @param span the query
 */
public record Mining(Span span, String text, Status status) {
    private static final int LONGEST = 160;

    /** In the order of the text. A query with an error has none. */
    public static List<Mining> allIn(CheckedFile file) {
        List<Mining> all = new ArrayList<>();
        for (SpecReport spec : file.report().specs()) {
            List<Query> queries = spec.spec().specification().own().queries();
            for (int i = 0; i < queries.size(); i++) {
                if (!(queries.get(i) instanceof Query.Broken)) {
                    QueryReport query = spec.queries().get(i);
                    all.add(new Mining(query.span(), shortened(text(query)), Status.of(query.result())));
                }
            }
        }
        return all;
    }

    private static String text(QueryReport query) {
        Verdict<Witness> result = query.result();
        if (query.kind() == Query.Kind.SOLVE && result.counterexample().isPresent()) {
            return "no solution";
        } else if (query.answer().isPresent()) {
            return (query.kind() == Query.Kind.EVAL ? "→ " : "⇔ ")
                    + query.answer().get();
        } else if (query.kind() == Query.Kind.SOLVE && result.isProved()) {
            return "has a solution";
        }
        return result.word()
                + result.counterexample()
                        .map(Witness::text)
                        .filter(text -> !text.isEmpty())
                        .or(result::whyUnknown)
                        .map(detail -> ": " + detail)
                        .orElse("");
    }

    static String shortened(String text) {
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST;
        return tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…" : text;
    }
}
