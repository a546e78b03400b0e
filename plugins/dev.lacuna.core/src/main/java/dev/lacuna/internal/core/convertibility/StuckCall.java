package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Optional;

/**
 * A call on values that cannot reach a value.
 *
 * @param trace the call, and the terms after its first steps
 * @param end the normal form that it comes to, unless it runs for ever
 */
public record StuckCall(List<Term> trace, Optional<Term> end) {
    public StuckCall {
        trace = List.copyOf(trace);
    }

    public Term call() {
        return trace.get(0);
    }
}
