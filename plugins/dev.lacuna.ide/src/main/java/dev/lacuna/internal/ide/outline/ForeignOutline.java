package dev.lacuna.internal.ide.outline;

import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.ide.foreign.Finding;
import dev.lacuna.internal.ide.outline.OutlineItem.Kind;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The outline of a file in another format: its specs, their sorts and symbols, and each symbol's rules. */
public final class ForeignOutline {
    private static final int LONGEST_RULE = 400;

    private final String text;
    private final LocatedSpec spec;
    private final Optional<SpecReport> report;
    private final Map<Profile, OperationReport> operations = new HashMap<>();
    private final Map<Profile, List<OutlineItem>> rules = new HashMap<>();

    private ForeignOutline(String text, LocatedSpec spec, FileReport all) {
        this.text = text;
        this.spec = spec;
        this.report = all.specs().stream()
                .filter(found -> found.spec().specification().equals(spec.specification()))
                .findFirst();
        report.ifPresent(
                found -> found.operations().forEach(operation -> operations.put(operation.profile(), operation)));
    }

    public static List<OutlineItem> of(String text, List<LocatedSpec> specs, FileReport report) {
        return specs.stream()
                .map(spec -> new ForeignOutline(text, spec, report).item())
                .toList();
    }

    private OutlineItem item() {
        Declarations own = spec.specification().own();
        Places places = spec.places();
        List<OutlineItem> children = new ArrayList<>();
        Set<Profile> declared = Set.copyOf(own.profiles());
        for (Rule rule : own.rules()) {
            Span span = places.of(rule);
            String written = text.substring(span.offset(), Math.min(span.end(), span.offset() + LONGEST_RULE));
            rule
                    .head()
                    .applicable(rule.left().arguments().stream().map(Term::sort).toList())
                    .stream()
                    .filter(declared::contains)
                    .findFirst()
                    .map(profile -> rules.computeIfAbsent(profile, key -> new ArrayList<>()))
                    .orElse(children)
                    .add(leaf(Mining.shortened(written.replaceAll("\\s+", " ")), Kind.RULE, span));
        }
        // What a reader has made up, such as an inferred sort, has no place of its own.
        own.sorts().stream()
                .filter(sort -> !places.of(sort).equals(places.name()))
                .forEach(sort -> children.add(leaf(spec.printer().sort(sort), Kind.SORT, places.of(sort))));
        own.profiles().stream()
                .filter(profile -> !places.of(profile).equals(places.name()) || rules.containsKey(profile))
                .forEach(profile -> children.add(symbol(profile)));
        children.sort(Comparator.comparingInt(child -> child.span().offset()));
        Span whole = children.stream()
                .flatMap(child -> Stream.concat(Stream.of(child), child.children().stream()))
                .map(OutlineItem::span)
                .reduce(
                        places.name(),
                        (one, other) ->
                                Span.between(Math.min(one.offset(), other.offset()), Math.max(one.end(), other.end())));
        return OutlineItem.ofSpec(spec.specification().name(), whole, places.name(), report, children);
    }

    private OutlineItem symbol(Profile profile) {
        Span name = spec.places().of(profile);
        Optional<OperationReport> operation = Optional.ofNullable(operations.get(profile));
        return new OutlineItem(
                profile.name(),
                Finding.sortsOf(profile, spec),
                profile.isConstructor() ? Kind.CONSTRUCTOR : Kind.OPERATION,
                name,
                name,
                operation.map(Status::of).orElse(Status.NONE),
                operation.map(OutlineItem::verdictOn).orElse(""),
                rules.getOrDefault(profile, List.of()).stream().distinct().toList());
    }

    private static OutlineItem leaf(String label, Kind kind, Span span) {
        return new OutlineItem(label, "", kind, span, span, Status.NONE, "", List.of());
    }
}
