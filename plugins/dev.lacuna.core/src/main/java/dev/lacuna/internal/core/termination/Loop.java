package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import java.util.List;

/**
 * A ground term that rewrites to one with an instance of the same loop in it.
 *
 * @param rule the rule of the first step
 * @param trace the term, and the terms after each step of one round
 * @param general the terms of which the trace is an instance. The last has an instance of the first in it.
 */
public record Loop(Rule rule, List<Term> trace, List<Term> general) {
    public Loop {
        trace = List.copyOf(trace);
        general = List.copyOf(general);
    }
}
