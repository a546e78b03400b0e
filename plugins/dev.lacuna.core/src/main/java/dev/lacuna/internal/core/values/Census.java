package dev.lacuna.internal.core.values;

import java.util.HashMap;
import java.util.Map;

/** Counts the members of domains. Every production has a value, so a domain is infinite just if it reaches a cycle.
 * Terms that axioms make equal count separately. */
public final class Census {
    /** The count of an infinite domain. */
    public static final long INFINITE = Long.MAX_VALUE;
    /** The count of a finite domain with this many members or more. */
    public static final long VERY_MANY = 1_000_000_000_000_000_000L;

    private final Map<Domain, Long> counts = new HashMap<>();

    public long count(Domain domain) {
        // Meeting a domain again while it is being counted closes a cycle.
        Long known = counts.putIfAbsent(domain, INFINITE);
        if (known != null) {
            return known;
        }
        long total = 0;
        for (Production production : domain.productions()) {
            long members = count(production);
            if (members == INFINITE) {
                return INFINITE;
            }
            total = Math.min(VERY_MANY, total + members);
        }
        counts.put(domain, total);
        return total;
    }

    private long count(Production production) {
        long product = 1;
        for (Domain argument : production.arguments()) {
            long members = count(argument);
            if (members == INFINITE) {
                return INFINITE;
            }
            product = members > VERY_MANY / product ? VERY_MANY : product * members;
        }
        return production.shape() instanceof Production.OtherAtoms ? INFINITE : product;
    }
}
