package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Where the parts of one spec stand in its file. A reader fills it in, and nothing changes it afterwards. */
public final class Places {
    private final Span name;
    private final Map<Object, Span> declarations = new HashMap<>();
    /** Two rules or queries can be equal and still stand in two places. */
    private final IdentityHashMap<Object, Span> statements = new IdentityHashMap<>();

    private final List<Span> holes = new ArrayList<>();

    /** Starts with the place of the spec's name, which also serves for any part that has no place of its own. */
    public Places(Span name) {
        this.name = name;
    }

    public Span name() {
        return name;
    }

    /** Records the place of the sort's name in its declaration. */
    public void put(Sort sort, Span span) {
        declarations.putIfAbsent(sort, span);
    }

    public void put(Subsort subsort, Span span) {
        declarations.putIfAbsent(subsort, span);
    }

    /** Records the place of the profile's name in its declaration. */
    public void put(Profile profile, Span span) {
        declarations.putIfAbsent(profile, span);
    }

    /** Records the place of the imported spec's name. */
    public void put(Import used, Span span) {
        declarations.putIfAbsent(used, span);
    }

    /** Records the place of the whole rule, from its keyword on. */
    public void put(Rule rule, Span span) {
        statements.put(rule, span);
    }

    /** Records the place of the whole query, from its keyword on. */
    public void put(Query query, Span span) {
        statements.put(query, span);
    }

    public void putHole(Span span) {
        holes.add(span);
    }

    public Span of(Sort sort) {
        return declarations.getOrDefault(sort, name);
    }

    public Span of(Subsort subsort) {
        return declarations.getOrDefault(subsort, name);
    }

    public Span of(Profile profile) {
        return declarations.getOrDefault(profile, name);
    }

    public Span of(Import used) {
        return declarations.getOrDefault(used, name);
    }

    public Span of(Rule rule) {
        return statements.getOrDefault(rule, name);
    }

    public Span of(Query query) {
        return statements.getOrDefault(query, name);
    }

    public List<Span> holes() {
        return Collections.unmodifiableList(holes);
    }
}
