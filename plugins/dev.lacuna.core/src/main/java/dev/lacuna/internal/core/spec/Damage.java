package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.model.Sort;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What errors in the text have left unreliable. No verdict that depends on it is given.
 *
 * @param names symbols that may have lost a rule or a profile
 * @param sorts sorts that are not declared, or may have lost a constructor or a subsort
 * @param any whether there is an error at all outside the queries, which rules out verdicts on the spec as a whole
 * @param reasons by the name of a symbol or sort, why it is in doubt, where the cause is no error but a construct of
 *     another format
 */
public record Damage(Set<String> names, Set<Sort> sorts, boolean any, Map<String, String> reasons) {
    public static final Damage NONE = new Damage(Set.of(), Set.of(), false);

    public Damage(Set<String> names, Set<Sort> sorts, boolean any) {
        this(names, sorts, any, Map.of());
    }

    public Damage {
        reasons = Collections.unmodifiableMap(new LinkedHashMap<>(reasons));
        names = Set.copyOf(names);
        sorts = Set.copyOf(sorts);
        any = any || !names.isEmpty() || !sorts.isEmpty();
    }

    public Damage plus(Damage other) {
        Set<String> allNames = new HashSet<>(names);
        allNames.addAll(other.names);
        Set<Sort> allSorts = new HashSet<>(sorts);
        allSorts.addAll(other.sorts);
        Map<String, String> allReasons = new LinkedHashMap<>(reasons);
        other.reasons.forEach(allReasons::putIfAbsent);
        return new Damage(allNames, allSorts, any || other.any, allReasons);
    }

    /** Why there is no verdict on the spec as a whole, if there is an error. */
    public Optional<String> reason() {
        return any
                ? Optional.of(reasons.values().stream()
                        .findFirst()
                        .orElse("there is an error in the spec, or in one that it uses"))
                : Optional.empty();
    }
}
