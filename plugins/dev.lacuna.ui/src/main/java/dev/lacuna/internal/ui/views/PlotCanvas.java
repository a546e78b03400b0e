package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.ide.view.Axis;
import dev.lacuna.internal.ide.view.Mark;
import dev.lacuna.internal.ide.view.Plot;
import dev.lacuna.internal.ui.style.Inks;
import dev.lacuna.internal.ui.style.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Region;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows a plot with its axes, and says in a tooltip what is under the pointer. */
final class PlotCanvas {
    private static final int MARGIN = 8;
    private static final int TICK = 4;
    private static final int DOT = 5;
    private static final int DOTS_ACROSS_A_PLANE = 30;
    private static final int TALLEST_LINE = 110;

    private final Canvas canvas;
    private Optional<Plot> plot = Optional.empty();
    private Rectangle frame = new Rectangle(0, 0, 0, 0);

    /** The canvas takes the colours of a control that the theme styles. */
    PlotCanvas(Composite parent, Control styled) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addPaintListener(event -> {
            event.gc.setBackground(styled.getBackground());
            event.gc.fillRectangle(canvas.getClientArea());
            plot.ifPresent(shown -> paint(shown, event.gc, new Inks(styled.getBackground()), styled.getForeground()));
        });
        canvas.addMouseMoveListener(event -> {
            String tip = plot.flatMap(shown -> markAt(shown, event.x, event.y).map(shown::describe))
                    .map(text -> Labels.shorten(text).replace("&", "&&"))
                    .orElse(null);
            if (!Objects.equals(tip, canvas.getToolTipText())) {
                canvas.setToolTipText(tip);
            }
        });
    }

    Control control() {
        return canvas;
    }

    void show(Optional<Plot> next) {
        plot = next;
        canvas.redraw();
    }

    private void paint(Plot shown, GC gc, Inks inks, Color text) {
        boolean line = shown.axes().size() == 1;
        frame = frameFor(shown, gc);
        if (frame.width <= 0 || frame.height <= 0) {
            return;
        }
        long dots = shown.marks().stream()
                .filter(mark -> mark.shape() == Mark.Shape.POINT)
                .count();
        int room = (int) (frame.width / (line ? Math.max(1, dots) : DOTS_ACROSS_A_PLANE));
        MarkPainter painter = new MarkPainter(gc, inks, frame, line, Math.max(3, Math.min(DOT, room / 2 - 1)));
        shown.marks().forEach(painter::paint);
        gc.setAntialias(SWT.OFF);
        gc.setForeground(inks.detail());
        if (line) {
            gc.drawLine(frame.x, frame.y + frame.height, frame.x + frame.width, frame.y + frame.height);
        } else {
            gc.drawRectangle(frame);
        }
        gc.setForeground(text);
        paintAcross(shown.axes().get(0), gc);
        if (!line) {
            paintUp(shown.axes().get(1), gc);
        }
    }

    private Rectangle frameFor(Plot shown, GC gc) {
        Rectangle all = canvas.getClientArea();
        int text = gc.getFontMetrics().getHeight();
        int right = gc.stringExtent(shown.axes().get(0).name()).x + 2 * MARGIN;
        int height = all.height - text - TICK - MARGIN;
        if (shown.axes().size() == 1) {
            boolean lanes = shown.marks().stream().anyMatch(mark -> mark.shape() != Mark.Shape.POINT);
            int tall = Math.min(lanes ? TALLEST_LINE : 6 * DOT, height);
            return new Rectangle(2 * MARGIN, (height - tall + MARGIN) / 2, all.width - 2 * MARGIN - right, tall);
        }
        Axis up = shown.axes().get(1);
        int left = gc.stringExtent(up.name()).x
                + 2 * MARGIN
                + TICK
                + up.ticks().stream()
                        .mapToInt(tick -> gc.stringExtent(tick.label()).x)
                        .max()
                        .orElse(0);
        int side = Math.min(height, all.width - left - right);
        return new Rectangle(left + (all.width - left - right - side) / 2, MARGIN / 2, side, side);
    }

    /** Breaks come first, since they must not give way to a number. */
    private static List<Axis.Tick> labels(Axis axis, String skip) {
        return Stream.concat(axis.breaks().stream().map(at -> new Axis.Tick(at, skip)), axis.ticks().stream())
                .toList();
    }

    private void paintAcross(Axis axis, GC gc) {
        int y = frame.y + frame.height;
        List<Rectangle> taken = new ArrayList<>();
        for (Axis.Tick tick : labels(axis, "…")) {
            int x = frame.x + (int) Math.round(tick.position() * frame.width);
            Point size = gc.stringExtent(tick.label());
            if (write(tick.label(), new Rectangle(Math.max(0, x - size.x / 2), y + TICK, size.x, size.y), taken, gc)) {
                gc.drawLine(x, y, x, y + TICK);
            }
        }
        gc.drawString(axis.name(), frame.x + frame.width + MARGIN, y - gc.stringExtent(axis.name()).y, true);
    }

    private void paintUp(Axis axis, GC gc) {
        List<Rectangle> taken = new ArrayList<>();
        int leftmost = frame.x;
        for (Axis.Tick tick : labels(axis, "⋮")) {
            int y = frame.y + (int) Math.round((1 - tick.position()) * frame.height);
            Point size = gc.stringExtent(tick.label());
            Rectangle box = new Rectangle(frame.x - TICK - 2 - size.x, Math.max(0, y - size.y / 2), size.x, size.y);
            if (write(tick.label(), box, taken, gc)) {
                gc.drawLine(frame.x - TICK, y, frame.x, y);
                leftmost = Math.min(leftmost, box.x);
            }
        }
        gc.drawString(axis.name(), leftmost - MARGIN - gc.stringExtent(axis.name()).x, frame.y, true);
    }

    private static boolean write(String label, Rectangle box, List<Rectangle> taken, GC gc) {
        boolean free = taken.stream().noneMatch(box::intersects);
        if (free) {
            gc.drawString(label, box.x, box.y, true);
            taken.add(new Rectangle(box.x - MARGIN, box.y, box.width + 2 * MARGIN, box.height));
        }
        return free;
    }

    /** The uppermost mark at a pixel. A point or a curve need only be near. */
    private Optional<Mark> markAt(Plot shown, int x, int y) {
        List<Mark> marks = shown.marks();
        return IntStream.range(0, frame.contains(x, y) ? marks.size() : 0)
                .mapToObj(i -> marks.get(marks.size() - 1 - i))
                .filter(mark -> touches(mark, x, y))
                .findFirst();
    }

    private boolean touches(Mark mark, int x, int y) {
        int[] at = MarkPainter.pixels(mark, frame);
        if (mark.shape() == Mark.Shape.AREA) {
            Region inside = new Region(canvas.getDisplay());
            inside.add(at);
            boolean contains = inside.contains(x, y);
            inside.dispose();
            return contains;
        }
        double reach = mark.shape() == Mark.Shape.CURVE ? TICK : DOT + 1;
        return IntStream.range(0, at.length / 2).anyMatch(i -> {
            int from = 2 * Math.max(0, i - 1);
            double dx = at[2 * i] - at[from];
            double dy = at[2 * i + 1] - at[from + 1];
            double along = ((x - at[from]) * dx + (y - at[from + 1]) * dy) / Math.max(1, dx * dx + dy * dy);
            double part = Math.max(0, Math.min(1, along));
            return Math.hypot(at[from] + part * dx - x, at[from + 1] + part * dy - y) <= reach;
        });
    }
}
