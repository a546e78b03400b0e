package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A part while its module is being read. */
final class Draft {
    final List<Part> imported = new ArrayList<>();
    final List<String> sorts = new ArrayList<>();
    final List<Part.Inclusion> subsorts = new ArrayList<>();
    final List<Operator> operators = new ArrayList<>();
    final List<Part.Neutral> identities = new ArrayList<>();
    final List<Equation> equations = new ArrayList<>();
    final List<String> memberships = new ArrayList<>();
    final List<Operator> lostOperators = new ArrayList<>();
    final List<String> lostSorts = new ArrayList<>();
    final Map<String, String> variables = new LinkedHashMap<>();
    final IdentityHashMap<Object, Span> places = new IdentityHashMap<>();

    private final Catalogue.Entry entry;
    private boolean lostEverything;
    private boolean lacksImport;

    Draft(Catalogue.Entry entry) {
        this.entry = entry;
        lostEverything = !entry.unit().whole();
    }

    /** From here on, an unknown name is no news. */
    void loseImport() {
        lostEverything = true;
        lacksImport = true;
    }

    void report(Problem problem) {
        if (!lacksImport || problem.code() == Code.LIMIT) {
            entry.source().problems().accept(problem);
        }
    }

    /** Reads each statement with one of the keywords. One that fails is reported, and given to the last argument. */
    void each(Set<String> keywords, Consumer<Item.Statement> read, Consumer<Item.Statement> failed) {
        for (Item.Statement statement : entry.unit().statements()) {
            try {
                if (keywords.contains(statement.keyword())) {
                    read.accept(statement);
                }
            } catch (Malformed malformed) {
                report(malformed.problem());
                failed.accept(statement);
            }
        }
    }

    Part own() {
        return new Part(
                entry.source().origin(),
                entry.unit().isTheory(),
                "",
                List.copyOf(sorts),
                List.copyOf(subsorts),
                List.copyOf(operators),
                List.copyOf(identities),
                List.copyOf(equations),
                List.copyOf(memberships),
                new Part.Loss(List.copyOf(lostOperators), List.copyOf(lostSorts), lostEverything));
    }

    List<Part> parts() {
        return Stream.concat(imported.stream().distinct(), Stream.of(own())).toList();
    }
}
