package dev.lacuna.internal.core.values;

import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.Set;

/**
 * What the rules between constructors can tell about a value.
 *
 * @param sort its least sort
 * @param patterns those proper subterms of the rules' left sides that match it
 * @param isNumber whether built-in operations compute with it
 */
public record State(Sort sort, Set<Term> patterns, boolean isNumber) {
    public State {
        patterns = Set.copyOf(patterns);
    }
}
