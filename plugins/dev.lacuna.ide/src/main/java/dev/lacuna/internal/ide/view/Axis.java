package dev.lacuna.internal.ide.view;

import java.util.List;

/**
 * An axis of a plot. Positions on it run from 0 to 1.
 *
 * @param ticks the most telling first, for a painter that has no room for all
 * @param breaks the positions at which it skips numbers
 */
public record Axis(String name, List<Tick> ticks, List<Double> breaks) {
    public Axis {
        ticks = List.copyOf(ticks);
        breaks = List.copyOf(breaks);
    }

    /** A labelled position. */
    public record Tick(double position, String label) {}
}
