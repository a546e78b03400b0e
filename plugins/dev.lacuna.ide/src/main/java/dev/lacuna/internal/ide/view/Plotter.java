package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses the axes for a plot, and the kind of marks that suits their sorts. */
final class Plotter {
    private static final int INTEGERS_ON_A_LINE = 40;
    private static final int INTEGERS_ON_A_SIDE = 25;

    /** Two real axes get the same scale, which keeps a circle round, unless one needs so many times the other's range. */
    private static final Rational MOST_STRETCHING = Rational.of(4);

    private final List<String> names;
    private final List<RealNumber> witness;
    private final Territories territories;

    Plotter(Slice slice, Territories territories) {
        this.names = slice.names();
        this.witness = slice.witness();
        this.territories = territories;
    }

    Plot plot(String caption) {
        if (names.size() == 2) {
            return plane(caption);
        } else if (territories.isWhole(0)) {
            Slots slots = slots(0, territories.boundaries().crossings(0, Rational.ZERO), INTEGERS_ON_A_LINE);
            List<Mark> dots = slots.all().stream()
                    .map(slot -> new Mark(
                            Mark.Shape.POINT,
                            List.of(new Mark.Spot(slot.middle(), 0.5)),
                            territories.at(List.of(slot.number())),
                            where(0, slot)))
                    .toList();
            return new Plot(List.of(axis(0, slots)), territories.rules(), dots, caption);
        }
        NumberLine line = new NumberLine(names.get(0), territories, witness);
        return new Plot(
                List.of(line.axis()),
                territories.rules(),
                line.marks(territories.rules().size()),
                caption + (line.isToScale() ? "" : ", not to scale"));
    }

    private Plot plane(String caption) {
        List<NavigableSet<RealNumber>> landmarks = territories.boundaries().landmarks();
        for (int i = 0; i < witness.size(); i++) {
            landmarks.get(i).add(witness.get(i));
        }
        List<Axis> axes;
        List<Mark> marks;
        if (territories.isWhole(0) && territories.isWhole(1)) {
            Slots across = slots(0, landmarks.get(0), INTEGERS_ON_A_SIDE);
            Slots up = slots(1, landmarks.get(1), INTEGERS_ON_A_SIDE);
            axes = List.of(axis(0, across), axis(1, up));
            marks = across.all().stream()
                    .flatMap(x -> up.all().stream().map(y -> cell(x, y)))
                    .toList();
        } else if (territories.isWhole(0) || territories.isWhole(1)) {
            int whole = territories.isWhole(0) ? 0 : 1;
            Slots slots = slots(whole, landmarks.get(whole), INTEGERS_ON_A_SIDE);
            Range range = Range.around(landmarks.get(1 - whole));
            axes = whole == 0 ? List.of(axis(0, slots), axis(1, range)) : List.of(axis(0, range), axis(1, slots));
            marks = slots.all().stream()
                    .flatMap(slot -> strip(whole, slot, range).stream())
                    .toList();
        } else {
            Range across = Range.around(landmarks.get(0));
            Range up = Range.around(landmarks.get(1));
            List<Rational> lengths = List.of(across.length(), up.length());
            Rational longer = Collections.max(lengths);
            if (longer.compareTo(Collections.min(lengths).times(MOST_STRETCHING)) <= 0) {
                across = across.stretchedTo(longer);
                up = up.stretchedTo(longer);
            }
            axes = List.of(axis(0, across), axis(1, up));
            marks = new RealPlane(names, territories, across, up).marks();
        }
        return new Plot(axes, territories.rules(), marks, caption);
    }

    private Mark cell(Slots.Slot x, Slots.Slot y) {
        return new Mark(
                Mark.Shape.AREA,
                Mark.box(x.from(), x.to(), y.from(), y.to()),
                territories.at(List.of(x.number(), y.number())),
                where(0, x) + ", " + where(1, y));
    }

    /** The marks along the real axis, for one integer on the other. */
    private List<Mark> strip(int whole, Slots.Slot slot, Range range) {
        List<RealNumber> cuts = territories.boundaries().crossings(1 - whole, slot.number());
        List<Cover> covers = Boundaries.samples(cuts).stream()
                .map(real -> territories.at(Boundaries.point(whole, slot.number(), real)))
                .toList();
        List<Mark> marks = new ArrayList<>();
        for (int cell = 0; cell < covers.size(); cell++) {
            double from = range.position(cuts, Math.floorDiv(cell - 1, 2));
            double to = range.position(cuts, cell / 2);
            List<Mark.Spot> box = whole == 0
                    ? Mark.box(slot.from(), slot.to(), from, to)
                    : Mark.box(from, to, slot.from(), slot.to());
            String where = where(whole, slot) + ", " + NumberLine.where(names.get(1 - whole), cuts, cell, cell);
            if (cell % 2 == 0) {
                marks.add(new Mark(Mark.Shape.AREA, box, covers.get(cell), where));
            } else if (Set.copyOf(covers.subList(cell - 1, cell + 2)).size() > 1) {
                marks.add(new Mark(Mark.Shape.CURVE, List.of(box.get(0), box.get(2)), covers.get(cell), where));
            }
        }
        return marks;
    }

    private String where(int axis, Slots.Slot slot) {
        return names.get(axis) + " = " + slot.number().text();
    }

    private List<RealNumber> witnessOn(int axis) {
        return witness.isEmpty() ? List.of() : List.of(witness.get(axis));
    }

    private Slots slots(int axis, Collection<RealNumber> landmarks, int room) {
        return new Slots(
                Stream.concat(witnessOn(axis).stream(), landmarks.stream())
                        .distinct()
                        .toList(),
                territories.period(),
                room);
    }

    private Axis axis(int axis, Slots slots) {
        return slots.axis(names.get(axis), witnessOn(axis));
    }

    private Axis axis(int axis, Range range) {
        return new Axis(names.get(axis), range.ticks(), List.of());
    }
}
