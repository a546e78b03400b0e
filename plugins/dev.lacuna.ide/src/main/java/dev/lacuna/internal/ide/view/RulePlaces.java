package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Rule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the rules that are written in the file itself. */
final class RulePlaces {
    private RulePlaces() {}

    /** A spec's own rules. Those of an included file share the place of the include with its declarations. */
    static Map<Rule, Span> in(LocatedSpec spec) {
        Declarations own = spec.specification().own();
        Places places = spec.places();
        Set<Span> ofNames = new HashSet<>(Set.of(places.name()));
        own.sorts().forEach(sort -> ofNames.add(places.of(sort)));
        own.profiles().forEach(profile -> ofNames.add(places.of(profile)));
        Map<Rule, Span> rules = new LinkedHashMap<>();
        own.rules().stream()
                .filter(rule -> !ofNames.contains(places.of(rule)))
                .forEach(rule -> rules.putIfAbsent(rule, places.of(rule)));
        return rules;
    }

    /** The rules that proofs about a spec may cite: its own, and those that it imports from the same file. */
    static Map<Rule, Span> visibleIn(LocatedSpec spec, FileReport file) {
        Map<Rule, Span> rules = new HashMap<>(in(spec));
        spec.unsorted().ifPresent(unsorted -> in(unsorted).forEach(rules::putIfAbsent));
        Specification here = spec.specification();
        List<Specification> imported = here.closure();
        file.specs().stream()
                .map(SpecReport::spec)
                .filter(other -> !other.specification().equals(here) && imported.contains(other.specification()))
                .forEach(other -> in(other).forEach((rule, span) -> rules.putIfAbsent(here.adopt(rule), span)));
        return rules;
    }
}
