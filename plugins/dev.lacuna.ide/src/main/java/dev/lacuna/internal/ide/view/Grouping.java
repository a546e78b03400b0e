package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/**
 * Arranges left sides as a discrimination tree. A node's pattern is split at the variable where most of its leaves have
 * a symbol; leaves with a variable there come after the others, and are split elsewhere. Modulo axioms a left side has many shapes,
 * and a group would look covered while its gap stands in another, so such leaves are not grouped.
 */
final class Grouping {
    private static final int MOST_SPLITS = 12;

    /** A left side and its node. */
    record Leaf(Application left, CaseNode node) {}

    /** A leaf, and what it has in the place of each variable of the pattern above it. */
    private record Row(Leaf leaf, Map<Variable, Term> parts) {
        Optional<Symbol> symbolAt(Variable place) {
            return parts.get(place) instanceof Application call ? Optional.of(call.symbol()) : Optional.empty();
        }
    }

    private final Printer printer;
    private final FreshVariables fresh;

    Grouping(Printer printer, FreshVariables fresh) {
        this.printer = printer;
        this.fresh = fresh;
    }

    CaseNode.Split root(Application call, List<Leaf> leaves) {
        List<Row> rows = leaves.stream()
                .map(leaf -> new Row(leaf, Terms.zip(Terms.occurrences(call), leaf.left.arguments())))
                .toList();
        boolean flat = leaves.stream().anyMatch(leaf -> leaf.left.hasAxioms());
        return new CaseNode.Split(
                printer.term(call), flat ? leaves.stream().map(Leaf::node).toList() : children(call, rows, 0));
    }

    private List<CaseNode> children(Term pattern, List<Row> rows, int splits) {
        ToLongFunction<Variable> symbols = place ->
                rows.stream().filter(row -> row.symbolAt(place).isPresent()).count();
        Optional<Variable> best = rows.size() < 2 || splits == MOST_SPLITS
                ? Optional.empty()
                : Terms.occurrences(pattern).stream()
                        .filter(place -> symbols.applyAsLong(place) > 0)
                        .max(Comparator.comparingLong(symbols));
        if (best.isEmpty()) {
            return rows.stream().map(row -> row.leaf.node).toList();
        }
        Variable place = best.get();
        Map<Symbol, List<Row>> bySymbol = new TreeMap<>(Comparator.comparingInt(Symbol::index));
        List<Row> rest = new ArrayList<>();
        for (Row row : rows) {
            row.symbolAt(place)
                    .map(symbol -> bySymbol.computeIfAbsent(symbol, key -> new ArrayList<>()))
                    .orElse(rest)
                    .add(row);
        }
        List<CaseNode> children = new ArrayList<>();
        bySymbol.forEach((symbol, group) -> {
            List<Variable> arguments =
                    widest(symbol).arguments().stream().map(fresh::next).toList();
            Term refined = Terms.substitute(pattern, Map.of(place, symbol.apply(arguments)));
            List<CaseNode> below = children(
                    refined,
                    group.stream().map(row -> opened(row, place, arguments)).toList(),
                    splits + 1);
            if (group.size() == 1 || group.size() == rows.size() || below.size() == 1) {
                children.addAll(below);
            } else {
                children.add(new CaseNode.Split(printer.term(refined), below));
            }
        });
        children.addAll(children(pattern, rest, splits + 1));
        return children;
    }

    /** The profile whose arguments the most others take too, so that the label is about all of them. */
    private static Profile widest(Symbol symbol) {
        return symbol.profiles().stream()
                .min(Comparator.comparingInt(
                        profile -> symbol.applicable(profile.arguments()).size()))
                .orElseThrow();
    }

    private static Row opened(Row row, Variable place, List<Variable> arguments) {
        Map<Variable, Term> parts = new HashMap<>(row.parts);
        parts.putAll(
                Terms.zip(arguments, Objects.requireNonNull(parts.remove(place)).arguments()));
        return new Row(row.leaf, parts);
    }
}
