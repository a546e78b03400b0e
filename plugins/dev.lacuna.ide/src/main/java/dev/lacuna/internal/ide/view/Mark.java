package dev.lacuna.internal.ide.view;

import java.util.Comparator;
import java.util.List;

/**
 * Something to draw in a plot.
 *
 * @param where the numbers that it stands for, in words
 */
public record Mark(Shape shape, List<Spot> outline, Cover cover, String where) {
    /** Later shapes lie on top of earlier ones, and gaps on top of the rest of their shape, so that none is hidden. */
    static final Comparator<Mark> BOTTOM_FIRST =
            Comparator.comparing(Mark::shape).thenComparing(mark -> mark.cover.isGap());

    public Mark {
        outline = List.copyOf(outline);
    }

    /** How to read an outline. */
    public enum Shape {
        /** A polygon. */
        AREA,
        /** A line through the spots. */
        CURVE,
        /** The one spot is an end that a stretch of the number line leaves out. */
        OPEN_END,
        POINT
    }

    /** A place in the picture, which reaches from 0 to 1 rightwards and upwards. It may lie outside. */
    public record Spot(double x, double y) {}

    public static List<Spot> box(double left, double right, double bottom, double top) {
        return List.of(new Spot(left, bottom), new Spot(right, bottom), new Spot(right, top), new Spot(left, top));
    }
}
