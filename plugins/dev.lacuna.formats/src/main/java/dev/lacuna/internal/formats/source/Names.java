package dev.lacuna.internal.formats.source;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Gives out names that a format allows, each once, and as close to the wanted ones as it can. */
public final class Names {
    private final Set<String> wanted;
    private final Predicate<String> reserved;
    private final Set<String> given = new HashSet<>();

    /**
     * Prepares to give out names.
     *
     * @param wanted all names that will be asked for, which no substitute may take
     */
    public Names(Collection<String> wanted, Predicate<String> reserved) {
        this.wanted = Set.copyOf(wanted);
        this.reserved = reserved;
    }

    public String take(String name) {
        String free = name;
        for (int i = 1; reserved.test(free) || (!free.equals(name) && wanted.contains(free)) || !given.add(free); i++) {
            free = name + "_" + i;
        }
        return free;
    }
}
