package dev.lacuna.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** An application inside a term, with the way back to the whole. */
public record Occurrence(Application subterm, UnaryOperator<Term> context, boolean isRoot) {
    public static Occurrence root(Application term) {
        return new Occurrence(term, UnaryOperator.identity(), true);
    }

    /** Outermost first, from left to right. */
    public static List<Occurrence> allIn(Term term) {
        List<Occurrence> found = new ArrayList<>();
        collect(term, UnaryOperator.identity(), found);
        return found;
    }

    private static void collect(Term term, UnaryOperator<Term> context, List<Occurrence> found) {
        if (term instanceof Application application) {
            found.add(new Occurrence(application, context, found.isEmpty()));
            for (int i = 0; i < term.arguments().size(); i++) {
                int index = i;
                collect(term.arguments().get(i), inner -> context.apply(application.with(index, inner)), found);
            }
        }
    }

    /** The whole term with something else in this place. */
    public Term replacedBy(Term replacement) {
        return context.apply(replacement);
    }
}
