package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.core.term.Sort;
import java.util.HashSet;
import java.util.Set;

/**
 * What errors in the text have left unreliable. No verdict that depends on it is given.
 *
 * @param names symbols that may have lost a rule or a profile
 * @param sorts sorts that are not declared, or may have lost a constructor or a subsort
 * @param any whether there is an error at all outside the queries, which rules out verdicts on the spec as a whole
 */
public record Damage(Set<String> names, Set<Sort> sorts, boolean any) {
    public static final Damage NONE = new Damage(Set.of(), Set.of(), false);

    public Damage {
        names = Set.copyOf(names);
        sorts = Set.copyOf(sorts);
        any = any || !names.isEmpty() || !sorts.isEmpty();
    }

    public Damage plus(Damage other) {
        Set<String> allNames = new HashSet<>(names);
        allNames.addAll(other.names);
        Set<Sort> allSorts = new HashSet<>(sorts);
        allSorts.addAll(other.sorts);
        return new Damage(allNames, allSorts, any || other.any);
    }
}
