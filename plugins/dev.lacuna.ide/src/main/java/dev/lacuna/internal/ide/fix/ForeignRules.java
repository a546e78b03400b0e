package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.source.Stubs;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Rules for a reader to write into a spec: one for each case, and an {@code otherwise} rule for an operation. */
record ForeignRules(Stubs stubs, LocatedSpec spec, List<MissingCase> cases, Optional<Profile> otherwise)
        implements Work {
    /**
     * The formats have no holes, so a name stands in for one. Its declaration is no stop. Maude's {@code nonexec} is one,
     * since it has to go before the equation counts.
     */
    private static final Pattern HOLE = Pattern.compile(
            "(?<= )(?<!\\bfun )\\|?(?:TODO|\\?)[^\\s()]*+(?! : )(?: \\[nonexec])?| \\[nonexec]| nonexec(?=])");

    /** The cases of a spec are written together, so that they share the declarations that they need. */
    static Change change(List<ForeignRules> all) {
        Stubs stubs = all.get(0).stubs;
        Map<LocatedSpec, Set<MissingCase>> bySpec = new LinkedHashMap<>();
        all.stream()
                .filter(rules -> !rules.cases.isEmpty())
                .forEach(rules -> bySpec.computeIfAbsent(rules.spec, spec -> new LinkedHashSet<>())
                        .addAll(rules.cases));
        List<Stubs.Insertion> insertions = new ArrayList<>();
        bySpec.forEach((spec, cases) -> insertions.addAll(stubs.missingRules(spec, List.copyOf(cases))));
        for (ForeignRules rules : all) {
            rules.otherwise.ifPresent(profile -> stubs.otherwiseRule(rules.spec, profile).stream()
                    .filter(insertion -> !insertions.contains(insertion))
                    .forEachOrdered(insertions::add));
        }
        Map<Integer, String> texts = new TreeMap<>();
        insertions.forEach(insertion -> texts.merge(insertion.offset(), insertion.text(), String::concat));
        List<Edit> edits = new ArrayList<>();
        List<Span> stops = new ArrayList<>();
        int growth = 0;
        for (Map.Entry<Integer, String> added : texts.entrySet()) {
            int start = added.getKey() + growth;
            HOLE.matcher(added.getValue())
                    .results()
                    .forEach(hole -> stops.add(Span.between(start + hole.start(), start + hole.end())));
            edits.add(Edit.insert(added.getKey(), added.getValue()));
            growth += added.getValue().length();
        }
        return new Change(edits, stops);
    }
}
