package dev.lacuna.internal.core.disunify;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import java.util.List;

/**
 * A solved form in the words of the language, where a variable has a sort and not a domain.
 *
 * @param conditions disequations, arithmetic, and denials that a variable has some subsort
 */
public record Description(List<Term> terms, List<Formula> conditions) {
    public Description {
        terms = List.copyOf(terms);
        conditions = List.copyOf(conditions);
    }
}
