package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.ide.hover.Decimals;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The marks for one real argument. The gap has the lowest lane. Each rule gets the lowest other lane in which it touches
 * no other, so that every end can be seen to be open or closed.
 */
final class NumberLine {
    /** Cuts that are nearer than this part of the line cannot be told apart. */
    private static final double LEAST_DISTANCE = 0.03;

    private final String name;
    private final List<RealNumber> cuts = new ArrayList<>();
    private final List<Cover> cells = new ArrayList<>();
    private final Range range;
    private final boolean toScale;

    /** Neighbouring cells, numbered as in {@link Boundaries#samples}. */
    private record Stretch(int first, int last, Cover cover) {
        /** The index of the cut at which it starts, or -1. */
        int from() {
            return Math.floorDiv(first - 1, 2);
        }

        int to() {
            return last / 2;
        }
    }

    NumberLine(String name, Territories territories, List<RealNumber> witness) {
        this.name = name;
        List<RealNumber> samples = Boundaries.samples(territories.boundaries().crossings(0, Rational.ZERO));
        List<Cover> covers =
                samples.stream().map(x -> territories.at(List.of(x))).toList();
        cells.add(covers.get(0));
        for (int i = 1; i < samples.size(); i += 2) {
            if (Set.copyOf(covers.subList(i - 1, i + 2)).size() > 1) {
                cuts.add(samples.get(i));
                cells.addAll(covers.subList(i, i + 2));
            }
        }
        NavigableSet<RealNumber> landmarks = new TreeSet<>(cuts);
        landmarks.addAll(witness);
        range = Range.around(landmarks);
        toScale = IntStream.range(1, cuts.size())
                .allMatch(i -> range.position(cuts, i) - range.position(cuts, i - 1) >= LEAST_DISTANCE);
    }

    boolean isToScale() {
        return toScale;
    }

    private double position(int cut) {
        if (cut < 0 || cut == cuts.size()) {
            return cut < 0 ? 0 : 1;
        }
        return toScale ? range.position(cuts, cut) : (cut + 1.0) / (cuts.size() + 1);
    }

    Axis axis() {
        Stream<Axis.Tick> atCuts = IntStream.range(0, cuts.size())
                .boxed()
                .sorted(Comparator.comparing(i -> !cells.get(2 * i + 1).isGap()))
                .map(i -> new Axis.Tick(position(i), label(cuts.get(i))));
        return new Axis(
                name,
                Stream.concat(atCuts, toScale ? range.ticks().stream() : Stream.empty())
                        .toList(),
                List.of());
    }

    private static String label(RealNumber number) {
        return number instanceof Root root ? Decimals.approximately(root) : number.text();
    }

    List<Mark> marks(int rules) {
        List<List<Stretch>> lanes = new ArrayList<>();
        for (int i = 0; i < rules; i++) {
            List<Integer> rule = List.of(i);
            place(stretches(cell -> cell.rules().containsAll(rule), new Cover(rule, List.of())), lanes);
            place(stretches(cell -> cell.perhaps().containsAll(rule), new Cover(List.of(), rule)), lanes);
        }
        lanes.add(0, stretches(Cover::isGap, Cover.GAP));
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < lanes.size(); i++) {
            double height = (i + 0.5) / lanes.size();
            lanes.get(i).forEach(stretch -> addBar(stretch, height, marks));
        }
        cells.stream()
                .distinct()
                .filter(cover -> cover.rules().size() != 1)
                .flatMap(cover -> stretches(cover::equals, cover).stream())
                .forEach(band -> marks.add(new Mark(
                        Mark.Shape.AREA,
                        Mark.box(position(band.from()), position(band.to()), 0, 1),
                        band.cover,
                        where(band))));
        return marks;
    }

    private List<Stretch> stretches(Predicate<Cover> belongs, Cover cover) {
        List<Stretch> found = new ArrayList<>();
        int first = 0;
        for (int i = 0; i <= cells.size(); i++) {
            if (i == cells.size() || !belongs.test(cells.get(i))) {
                if (first < i) {
                    found.add(new Stretch(first, i - 1, cover));
                }
                first = i + 1;
            }
        }
        return found;
    }

    private static void place(List<Stretch> stretches, List<List<Stretch>> lanes) {
        for (List<Stretch> lane : lanes) {
            if (lane.stream()
                    .allMatch(there ->
                            stretches.stream().allMatch(own -> own.to() < there.from() || there.to() < own.from()))) {
                lane.addAll(stretches);
                return;
            }
        }
        if (!stretches.isEmpty()) {
            lanes.add(new ArrayList<>(stretches));
        }
    }

    private void addBar(Stretch stretch, double height, List<Mark> marks) {
        Mark.Spot left = new Mark.Spot(position(stretch.from()), height);
        Mark.Spot right = new Mark.Spot(position(stretch.to()), height);
        String where = where(stretch);
        if (stretch.from() < stretch.to()) {
            marks.add(new Mark(Mark.Shape.CURVE, List.of(left, right), stretch.cover, where));
            if (stretch.from() >= 0) {
                marks.add(new Mark(end(stretch.first), List.of(left), stretch.cover, where));
            }
        }
        if (stretch.to() < cuts.size()) {
            marks.add(new Mark(end(stretch.last), List.of(right), stretch.cover, where));
        }
    }

    private static Mark.Shape end(int cell) {
        return cell % 2 == 0 ? Mark.Shape.OPEN_END : Mark.Shape.POINT;
    }

    private String where(Stretch stretch) {
        return where(name, cuts, stretch.first, stretch.last);
    }

    /** The numbers from one cell to another, such as {@code 0 <= x < 1}. */
    static String where(String name, List<RealNumber> cuts, int first, int last) {
        if (first == last && first % 2 == 1) {
            return name + " = " + cuts.get(first / 2).text();
        } else if (last == 2 * cuts.size()) {
            return first == 0
                    ? "every " + name
                    : name
                            + (first % 2 == 0 ? " > " : " >= ")
                            + cuts.get((first - 1) / 2).text();
        }
        return (first == 0 ? "" : cuts.get((first - 1) / 2).text() + (first % 2 == 0 ? " < " : " <= "))
                + name
                + (last % 2 == 0 ? " < " : " <= ")
                + cuts.get(last / 2).text();
    }
}
