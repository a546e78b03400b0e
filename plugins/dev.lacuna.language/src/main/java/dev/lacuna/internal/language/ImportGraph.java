package dev.lacuna.internal.language;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Resolution;
import dev.lacuna.internal.language.text.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Links the specs that one check needs, each after its imports. Tarjan's algorithm gives that order and finds the
 * cycles: every import within a strongly connected component is an error, whichever spec the check starts from.
 */
final class ImportGraph {
    private record Address(SourceUnit unit, int index) {}

    private record Edge(String name, List<SourceUnit> candidates) {}

    private static final class Vertex {
        final Address address;
        final int number;
        final List<Edge> edges = new ArrayList<>();
        int lowest;

        @Nullable
        LinkedSpec linked;

        Vertex(Address address, int number) {
            this.address = address;
            this.number = number;
            this.lowest = number;
        }
    }

    private static final int MOST_LISTED_FILES = 3;

    private final SpecIndex index;
    private final SourceUnit checked;
    private final Budget budget;
    private final Map<String, List<SourceUnit>> lookups = new HashMap<>();
    private final Map<Address, Vertex> vertices = new HashMap<>();
    private final Deque<Vertex> unfinished = new ArrayDeque<>();

    /** The checked file stands in for whatever the index has at its path. */
    ImportGraph(SpecIndex index, SourceUnit checked, Budget budget) {
        this.index = index;
        this.checked = checked;
        this.budget = budget;
    }

    LinkedSpec link(int spec) {
        return Objects.requireNonNull(visit(new Address(checked, spec)).linked);
    }

    private Vertex visit(Address address) {
        Vertex known = vertices.get(address);
        if (known != null) {
            return known;
        }
        budget.checkCancelled();
        Vertex vertex = new Vertex(address, vertices.size());
        vertices.put(address, vertex);
        unfinished.push(vertex);
        for (var request : address.unit.requests(address.index, budget)) {
            Edge edge = new Edge(request.name(), candidates(address.unit, request.name()));
            vertex.edges.add(edge);
            if (edge.candidates.size() == 1) {
                Vertex imported = target(edge);
                if (imported.linked == null) {
                    vertex.lowest = Math.min(vertex.lowest, imported.lowest);
                }
            }
        }
        if (vertex.lowest == vertex.number) {
            finishComponent(vertex);
        }
        return vertex;
    }

    private Vertex target(Edge edge) {
        SourceUnit unit = edge.candidates.get(0);
        return visit(new Address(unit, unit.indexOf(edge.name)));
    }

    private void finishComponent(Vertex root) {
        Map<Vertex, List<Resolution>> component = new HashMap<>();
        while (!component.containsKey(root)) {
            Vertex member = unfinished.pop();
            component.put(
                    member,
                    member.edges.stream().map(edge -> resolve(member, edge)).toList());
        }
        component.forEach(
                (member, imports) -> member.linked = member.address.unit.link(member.address.index, imports, budget));
    }

    private Resolution resolve(Vertex importer, Edge edge) {
        String name = quote(edge.name);
        if (edge.candidates.isEmpty()) {
            Stream<String> known = Stream.concat(Stream.of(importer.address.unit), Library.UNITS.stream())
                    .flatMap(unit -> unit.specNames().stream());
            List<String> similar = Spelling.similar(edge.name, Stream.concat(known, index.specNames().stream()));
            return new Resolution.Failed(Code.UNRESOLVED, "unknown spec " + name + Spelling.suggest(similar));
        } else if (edge.candidates.size() > 1) {
            String files = edge.candidates.stream()
                    .map(SourceUnit::path)
                    .sorted()
                    .limit(MOST_LISTED_FILES)
                    .collect(Collectors.joining(", ", "", edge.candidates.size() > MOST_LISTED_FILES ? ", …" : ""));
            return new Resolution.Failed(Code.DUPLICATE, "several files have a spec " + name + ": " + files);
        }
        Vertex imported = target(edge);
        if (imported.linked != null) {
            return new Resolution.Found(imported.linked);
        }
        return new Resolution.Failed(
                Code.IMPORT_CYCLE,
                imported.equals(importer)
                        ? "a spec cannot import itself"
                        : "the imports form a cycle: " + name + " leads back to this spec");
    }

    /** The same file, then the project, then the library, whose own imports stay within it. */
    private List<SourceUnit> candidates(SourceUnit importer, String name) {
        if (importer.specNames().contains(name)) {
            return List.of(importer);
        }
        List<SourceUnit> inProject =
                Library.UNITS.contains(importer) ? List.of() : lookups.computeIfAbsent(name, this::inProject);
        return inProject.isEmpty() ? Library.declaring(name).stream().toList() : inProject;
    }

    private List<SourceUnit> inProject(String name) {
        return Stream.concat(
                        index.declaring(name).stream()
                                .filter(unit -> !unit.path().equals(checked.path())),
                        Stream.of(checked).filter(unit -> unit.specNames().contains(name)))
                .toList();
    }

    /** Every spec that has been linked so far. */
    List<LinkedSpec> linked() {
        return vertices.values().stream()
                .map(vertex -> Objects.requireNonNull(vertex.linked))
                .toList();
    }
}
