package dev.lacuna.internal.language;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Which files declare and which import each spec name. It is safe to use from several threads. */
final class SpecIndex {
    private final Map<String, SourceUnit> byPath = new HashMap<>();
    private final SetMultimap<String, SourceUnit> declarers = HashMultimap.create();
    private final SetMultimap<String, SourceUnit> importers = HashMultimap.create();

    /** Returns the paths that the change affects. */
    synchronized Set<String> put(SourceUnit unit) {
        Set<String> changed = new HashSet<>(unit.specNames());
        changed.addAll(forget(unit.path()));
        byPath.put(unit.path(), unit);
        unit.specNames().forEach(name -> declarers.put(name, unit));
        unit.importedNames().stream()
                .filter(name -> !unit.specNames().contains(name))
                .forEach(name -> importers.put(name, unit));
        Set<String> affected = dependents(changed);
        affected.add(unit.path());
        return affected;
    }

    synchronized Set<String> remove(String path) {
        return dependents(forget(path));
    }

    synchronized Optional<SourceUnit> at(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    synchronized Set<String> paths() {
        return new TreeSet<>(byPath.keySet());
    }

    synchronized List<SourceUnit> units() {
        return List.copyOf(byPath.values());
    }

    synchronized List<SourceUnit> declaring(String spec) {
        return List.copyOf(declarers.get(spec));
    }

    synchronized List<String> specNames() {
        return List.copyOf(declarers.keySet());
    }

    private Set<String> forget(String path) {
        SourceUnit old = byPath.remove(path);
        if (old == null) {
            return Set.of();
        }
        old.specNames().forEach(name -> declarers.remove(name, old));
        old.importedNames().forEach(name -> importers.remove(name, old));
        return old.specNames();
    }

    /** The files that import one of the specs, directly or not. */
    synchronized Set<String> dependents(Set<String> specs) {
        Set<String> paths = new TreeSet<>();
        Deque<String> pending = new ArrayDeque<>(specs);
        while (!pending.isEmpty()) {
            for (SourceUnit importer : importers.get(pending.pop())) {
                if (paths.add(importer.path())) {
                    pending.addAll(importer.specNames());
                }
            }
        }
        return paths;
    }
}
