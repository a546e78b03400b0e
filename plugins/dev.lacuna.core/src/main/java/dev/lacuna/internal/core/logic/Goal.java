package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A question of the form "are there values such that...".
 *
 * @param terms the tuple to instantiate; each of its terms must become a value
 * @param condition what follows from the property, as a syntactic formula
 * @param confirmed runs the rules on a tuple of values to see whether it has the property
 */
public record Goal(List<Term> terms, Function<Translation, Formula> condition, Predicate<List<Term>> confirmed) {
    public Goal {
        terms = List.copyOf(terms);
    }
}
