package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks for two real arguments, by a cylindrical decomposition. The critical columns cut the plane into bands, in
 * which the boundaries are graphs that lie one above the other. One exact sample decides the cover of each graph and of
 * each area between two, and the critical columns are cut up and decided in the same way. More columns in a band only give
 * the graphs their shape. A curve or a point is a mark if its cover differs from that beside it.
 */
final class RealPlane {
    private static final int COLUMNS = 200;

    /** A graph can turn upright at the end of its band, so so many columns close in on each end. */
    private static final int CLOSING_COLUMNS = 9;

    /** A graph that comes no nearer than this to any point of the critical column runs off along an asymptote. */
    private static final double REACH = 0.2;

    private final List<String> names;
    private final Territories territories;
    private final Boundaries boundaries;
    private final Range across;
    private final Range up;
    private final List<Mark> marks = new ArrayList<>();

    /** A column, its cuts, and for each cut the covers of the marked curves that end there. */
    private record Column(RealNumber x, List<RealNumber> cuts, List<List<Cover>> ends) {}

    RealPlane(List<String> names, Territories territories, Range across, Range up) {
        this.names = names;
        this.territories = territories;
        this.boundaries = territories.boundaries();
        this.across = across;
        this.up = up;
    }

    List<Mark> marks() {
        List<Column> columns = Stream.of(
                        Stream.<RealNumber>of(across.low()),
                        boundaries.critical(0).stream()
                                .filter(x -> x.compareTo(across.low()) > 0 && x.compareTo(across.high()) < 0),
                        Stream.<RealNumber>of(across.high()))
                .flatMap(part -> part)
                .map(this::column)
                .toList();
        for (int i = 1; i < columns.size(); i++) {
            addBand(columns.get(i - 1), columns.get(i));
        }
        columns.subList(1, columns.size() - 1).forEach(this::addColumn);
        return marks;
    }

    private Column column(RealNumber x) {
        List<RealNumber> cuts = boundaries.crossings(1, x);
        return new Column(
                x,
                cuts,
                cuts.stream().<List<Cover>>map(cut -> new ArrayList<>()).toList());
    }

    private List<Cover> covers(Column column) {
        return Boundaries.samples(column.cuts).stream()
                .map(y -> territories.at(List.of(column.x, y)))
                .toList();
    }

    private Mark.Spot spot(Column column, int cut) {
        return new Mark.Spot(across.position(column.x), up.position(column.cuts, cut));
    }

    private void addBand(Column left, Column right) {
        Range band = Range.within(left.x, right.x);
        NavigableSet<Rational> xs = new TreeSet<>(List.of(band.middle()));
        across.grid(COLUMNS).stream()
                .filter(x -> x.compareTo(band.low()) > 0 && x.compareTo(band.high()) < 0)
                .forEach(xs::add);
        for (int i = 1; i <= CLOSING_COLUMNS; i++) {
            Rational distance = band.length().times(Rational.of(1, 2L << (2 * i)));
            xs.add(band.low().plus(distance));
            xs.add(band.high().minus(distance));
        }
        List<Column> inner = xs.stream().map(this::column).toList();
        Column sample = column(band.middle());
        List<Cover> covers = covers(sample);
        List<Mark.Spot> below = List.of(spot(left, -1), spot(right, -1));
        for (int cut = 0; cut < sample.cuts.size(); cut++) {
            Cover cover = covers.get(2 * cut + 1);
            boolean marked = Set.copyOf(covers.subList(2 * cut, 2 * cut + 3)).size() > 1;
            List<Mark.Spot> graph = new ArrayList<>();
            for (Column column : inner) {
                graph.add(spot(column, cut));
            }
            List<Cover> ending = marked ? List.of(cover) : List.of();
            graph.add(0, end(graph.get(0), left, ending));
            graph.add(end(graph.get(graph.size() - 1), right, ending));
            if (marked) {
                marks.add(new Mark(Mark.Shape.CURVE, graph, cover, "this curve"));
            }
            addArea(below, graph, covers.get(2 * cut));
            below = graph;
        }
        addArea(
                below,
                List.of(spot(left, left.cuts.size()), spot(right, right.cuts.size())),
                covers.get(covers.size() - 1));
    }

    /** Where a graph meets the column. */
    private Mark.Spot end(Mark.Spot last, Column column, List<Cover> ending) {
        ToDoubleFunction<Integer> distance = cut -> Math.abs(spot(column, cut).y() - last.y());
        Optional<Integer> nearest = IntStream.range(0, column.cuts.size())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(cut -> distance.applyAsDouble(cut) < REACH);
        nearest.ifPresent(cut -> column.ends.get(cut).addAll(ending));
        return nearest.map(cut -> spot(column, cut)).orElse(new Mark.Spot(across.position(column.x), last.y()));
    }

    private void addArea(List<Mark.Spot> below, List<Mark.Spot> above, Cover cover) {
        List<Mark.Spot> outline = new ArrayList<>(above);
        Collections.reverse(outline);
        outline.addAll(below);
        marks.add(new Mark(Mark.Shape.AREA, outline, cover, "this area"));
    }

    private void addColumn(Column column) {
        List<RealNumber> samples = Boundaries.samples(column.cuts);
        List<Cover> covers = covers(column);
        String onColumn = names.get(0) + " = " + column.x.text() + ", ";
        for (int cell = 0; cell < samples.size(); cell += 2) {
            Cover cover = covers.get(cell);
            int top = cell / 2;
            if (differsSideways(column.x, samples.get(cell), cover)) {
                marks.add(new Mark(
                        Mark.Shape.CURVE,
                        List.of(spot(column, top - 1), spot(column, top)),
                        cover,
                        onColumn + NumberLine.where(names.get(1), column.cuts, cell, cell)));
                column.ends
                        .subList(Math.max(0, top - 1), Math.min(top + 1, column.cuts.size()))
                        .forEach(ends -> ends.add(cover));
            }
        }
        for (int cell = 1; cell < samples.size(); cell += 2) {
            if (standsOut(covers.get(cell), covers.get(cell - 1), column.ends.get(cell / 2))) {
                marks.add(new Mark(
                        Mark.Shape.POINT,
                        List.of(spot(column, cell / 2)),
                        covers.get(cell),
                        onColumn + NumberLine.where(names.get(1), column.cuts, cell, cell)));
            }
        }
    }

    private boolean differsSideways(RealNumber x, RealNumber y, Cover cover) {
        List<RealNumber> row = Boundaries.samples(boundaries.crossings(0, y));
        int cell = row.indexOf(x);
        return cell % 2 == 1
                && Stream.of(row.get(cell - 1), row.get(cell + 1))
                        .anyMatch(beside -> !territories.at(List.of(beside, y)).equals(cover));
    }

    /** Whether a point needs a dot: neither the area around it nor a curve through it shows its cover. */
    private static boolean standsOut(Cover point, Cover below, List<Cover> curves) {
        if (curves.isEmpty()) {
            return !point.equals(below);
        }
        return Collections.frequency(curves, point) < 2 || (!point.isGap() && curves.contains(Cover.GAP));
    }
}
