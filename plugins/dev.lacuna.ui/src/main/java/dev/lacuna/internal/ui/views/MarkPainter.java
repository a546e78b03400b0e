package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.ide.view.Cover;
import dev.lacuna.internal.ide.view.Mark;
import dev.lacuna.internal.ui.style.Inks;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Region;

/** Draws the marks of a plot, and the samples of its legend. Overlaps are striped, and what is not known is hatched. */
final class MarkPainter {
    private static final int STRIPE = 5;

    private final GC gc;
    private final Inks inks;
    private final Rectangle frame;
    private final boolean line;
    private final int radius;

    /**
     * Prepares to draw into a frame.
     *
     * @param line whether the marks are those of a number line, where areas are only a background
     * @param radius that of a dot
     */
    MarkPainter(GC gc, Inks inks, Rectangle frame, boolean line, int radius) {
        this.gc = gc;
        this.inks = inks;
        this.frame = frame;
        this.line = line;
        this.radius = radius;
    }

    /** The outline as SWT takes it: x and y in turn. */
    static int[] pixels(Mark mark, Rectangle frame) {
        return mark.outline().stream()
                .flatMapToInt(spot -> IntStream.of(
                        frame.x + (int) Math.round(spot.x() * frame.width),
                        frame.y + (int) Math.round((1 - spot.y()) * frame.height)))
                .toArray();
    }

    void paint(Mark mark) {
        int[] at = pixels(mark, frame);
        gc.setClipping(frame);
        // Smoothing would leave seams between areas.
        gc.setAntialias(mark.shape() == Mark.Shape.AREA ? SWT.OFF : SWT.ON);
        switch (mark.shape()) {
            case AREA -> area(at, mark.cover());
            case CURVE -> curve(at, mark.cover());
            case OPEN_END -> ring(at, colours(mark.cover()).get(0));
            case POINT -> dot(at, mark.cover());
        }
        gc.setLineStyle(SWT.LINE_SOLID);
        gc.setLineWidth(1);
        gc.setClipping((Rectangle) null);
    }

    /** Fills the frame as an area, within a border as a line would be drawn. */
    void paintSample(Cover cover) {
        paint(new Mark(Mark.Shape.AREA, Mark.box(0, 1, 0, 1), cover, ""));
        gc.setForeground(cover.isOverlap() ? inks.detail() : colours(cover).get(0));
        gc.setLineWidth(cover.rules().size() == 1 ? 2 : 1);
        gc.drawRectangle(frame);
    }

    private List<Color> colours(Cover cover) {
        return cover.rules().isEmpty()
                ? List.of(cover.isGap() ? inks.gap() : inks.detail())
                : cover.rules().stream().map(inks::rule).toList();
    }

    private void area(int[] outline, Cover cover) {
        List<Color> colours = colours(cover);
        double strength = (line ? 0.2 : 0.35) * (cover.isOverlap() ? 1.8 : 1);
        List<Color> washes = cover.isUnknown()
                ? List.of(inks.paper(), inks.wash(colours.get(0), strength))
                : colours.stream()
                        .map(colour -> inks.wash(colour, cover.isGap() && !line ? 0.85 : strength))
                        .toList();
        gc.setBackground(washes.get(0));
        gc.fillPolygon(outline);
        if (washes.size() > 1) {
            stripes(outline, washes, cover.isUnknown());
        } else if (cover.isGap() && !line) {
            // A gap that is thinner than a pixel has no inside to fill.
            gc.setForeground(washes.get(0));
            gc.drawPolygon(outline);
        }
    }

    private void stripes(int[] outline, List<Color> washes, boolean falling) {
        Region inside = new Region(gc.getDevice());
        inside.add(outline);
        inside.intersect(frame);
        Rectangle box = inside.getBounds();
        gc.setClipping(inside);
        // Stripes are counted from the frame's corner, so that they run on across neighbouring areas.
        int bottom = frame.y + frame.height;
        int first = Math.max(0, (box.x - frame.x) / STRIPE - 1);
        for (int i = first; frame.x + i * STRIPE < box.x + box.width + frame.height; i++) {
            int x = frame.x + i * STRIPE;
            int top = falling ? x - frame.height : x;
            int foot = falling ? x : x - frame.height;
            gc.setBackground(washes.get(i % washes.size()));
            gc.fillPolygon(new int[] {top, frame.y, top + STRIPE, frame.y, foot + STRIPE, bottom, foot, bottom});
        }
        inside.dispose();
    }

    private void curve(int[] points, Cover cover) {
        List<Color> colours = colours(cover);
        gc.setLineWidth(line || cover.isGap() ? 3 : 2);
        for (int i = 0; i < colours.size(); i++) {
            if (i > 0 || cover.isUnknown()) {
                gc.setLineDash(new int[] {STRIPE * (colours.size() - i), STRIPE * Math.max(1, i)});
            }
            gc.setForeground(colours.get(i));
            gc.drawPolyline(points);
        }
    }

    private void ring(int[] at, Color colour) {
        gc.setBackground(inks.paper());
        gc.fillOval(at[0] - radius, at[1] - radius, 2 * radius, 2 * radius);
        gc.setForeground(colour);
        gc.setLineWidth(2);
        gc.drawOval(at[0] - radius + 1, at[1] - radius + 1, 2 * radius - 2, 2 * radius - 2);
    }

    private void dot(int[] at, Cover cover) {
        List<Color> colours = colours(cover);
        int size = cover.isGap() ? radius + (line ? 1 : 2) : radius;
        for (int i = 0; i < colours.size(); i++) {
            gc.setBackground(colours.get(i));
            int start = 360 * i / colours.size();
            gc.fillArc(at[0] - size, at[1] - size, 2 * size, 2 * size, 90 + start, 360 - start);
        }
    }
}
