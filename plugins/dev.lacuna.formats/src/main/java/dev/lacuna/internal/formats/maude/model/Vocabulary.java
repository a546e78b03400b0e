package dev.lacuna.internal.formats.maude.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds and the families of operators that some parts declare together. */
public final class Vocabulary {
    private final Kinds kinds;
    private final Map<String, Family> byHook = new HashMap<>();
    private final Map<String, List<Family>> byName = new HashMap<>();
    private final Map<List<String>, Family> families = new LinkedHashMap<>();
    private final IdentityHashMap<Operator, Optional<Family>> known = new IdentityHashMap<>();

    public Vocabulary(List<Part> parts) {
        kinds = new Kinds(parts);
        parts.forEach(part -> part.operators()
                .forEach(operator -> families.computeIfAbsent(key(operator), key -> new Family(kinds))
                        .add(operator)));
        for (Family family : families.values()) {
            byHook.putIfAbsent(family.hook(), family);
            byName.computeIfAbsent(family.name(), name -> new ArrayList<>()).add(family);
        }
    }

    private List<String> key(Operator operator) {
        return Stream.concat(
                        Stream.of(operator.name()), operator.sorts().stream().map(kinds::of))
                .toList();
    }

    public Kinds kinds() {
        return kinds;
    }

    public List<Family> families() {
        return List.copyOf(families.values());
    }

    /** Nothing if a view has mapped the operator to one that does not exist. */
    public Optional<Family> family(Operator operator) {
        return known.computeIfAbsent(operator, unknown -> Optional.ofNullable(families.get(key(unknown))));
    }

    public Optional<Family> head(Expression term) {
        return term.head().flatMap(this::family);
    }

    public Optional<Family> hooked(String hook) {
        return Optional.ofNullable(byHook.get(hook));
    }

    public List<Family> named(String name) {
        return Collections.unmodifiableList(byName.getOrDefault(name, List.of()));
    }
}
