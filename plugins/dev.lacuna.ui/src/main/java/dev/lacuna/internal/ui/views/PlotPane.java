package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.ide.view.Cover;
import dev.lacuna.internal.ide.view.LocatedRule;
import dev.lacuna.internal.ide.view.Mark;
import dev.lacuna.internal.ide.view.Plot;
import dev.lacuna.internal.ui.live.ViewJob;
import dev.lacuna.internal.ui.preferences.Settings;
import dev.lacuna.internal.ui.style.Inks;
import dev.lacuna.internal.ui.style.Labels;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** An operation's plot, with its caption and legend. It has a job of its own, so that the case tree need not wait. */
final class PlotPane {
    private static final int SAMPLE = 14;

    /** A row of the legend. */
    private record Entry(Cover cover, String text, Runnable open) {}

    private final SashForm pane;
    private final Label caption;
    private final PlotCanvas canvas;
    private final Table legend;
    private final Image blank;
    private Optional<ViewJob> running = Optional.empty();

    PlotPane(Composite parent) {
        pane = new SashForm(parent, SWT.HORIZONTAL);
        Composite side = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(side);
        caption = new Label(side, SWT.WRAP);
        legend = new Table(side, SWT.SINGLE | SWT.FULL_SELECTION);
        canvas = new PlotCanvas(pane, legend);
        canvas.control().moveAbove(side);
        pane.setWeights(5, 4);
        GridDataFactory.fillDefaults().grab(true, false).indent(4, 0).applyTo(caption);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(legend);
        legend.addListener(SWT.MouseUp, event -> open(legend.getItem(new Point(event.x, event.y))));
        legend.addListener(SWT.DefaultSelection, event -> open((TableItem) event.item));
        legend.addListener(SWT.PaintItem, this::paintSample);
        // The samples are painted over a blank image, so that they follow a change of the theme.
        ImageData transparent = new ImageData(SAMPLE, SAMPLE, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        transparent.alphaData = new byte[SAMPLE * SAMPLE];
        blank = new Image(pane.getDisplay(), transparent);
        pane.addDisposeListener(event -> {
            stop();
            blank.dispose();
        });
    }

    private static void open(@Nullable TableItem row) {
        if (row != null) {
            ((Entry) row.getData()).open().run();
        }
    }

    private void paintSample(Event event) {
        TableItem row = (TableItem) event.item;
        Rectangle box = new Rectangle(row.getImageBounds(0).x, event.y + (event.height - SAMPLE) / 2, SAMPLE, SAMPLE);
        new MarkPainter(event.gc, new Inks(legend.getBackground()), box, false, 0)
                .paintSample(((Entry) row.getData()).cover());
    }

    void hide() {
        stop();
        say("");
        setVisible(false);
    }

    private void setVisible(boolean visible) {
        pane.setVisible(visible);
        pane.requestLayout();
    }

    private void stop() {
        running.ifPresent(ViewJob::withdraw);
        running = Optional.empty();
    }

    private void say(String text) {
        caption.setText(Labels.shorten(text).replace("&", "&&"));
        caption.requestLayout();
        canvas.show(Optional.empty());
        legend.removeAll();
    }

    void plot(Place place, OperationReport operation) {
        stop();
        say("Plotting…");
        setVisible(true);
        ViewJob job = new ViewJob(
                "Plotting the coverage of '" + operation.profile().name() + "'",
                pane.getDisplay(),
                cancelled -> prepare(place, operation, Settings.current().budget(cancelled)));
        running = Optional.of(job);
        job.schedule();
    }

    private Runnable prepare(Place place, OperationReport operation, Budget budget) {
        try {
            Plot plot = Plot.of(place.source().project(), place.source().checked(), operation, budget);
            return () -> show(place, plot);
        } catch (GaveUp gaveUp) {
            return () -> say("No plot, since " + gaveUp.reason() + ".");
        } catch (CancellationException e) {
            return () -> say("The plot was cancelled.");
        }
    }

    private void show(Place place, Plot plot) {
        say(plot.caption());
        canvas.show(Optional.of(plot));
        List<Cover> covers = plot.marks().stream().map(Mark::cover).toList();
        if (covers.stream().anyMatch(Cover::isGap)) {
            add(new Entry(Cover.GAP, "no rule", () -> {}));
        }
        for (int i = 0; i < plot.rules().size(); i++) {
            LocatedRule rule = plot.rules().get(i);
            add(new Entry(new Cover(List.of(i), List.of()), rule.text(), () -> place.open(rule.location())));
        }
        covers.stream()
                .filter(Cover::isOverlap)
                .findFirst()
                .ifPresent(cover -> add(new Entry(cover, "rules overlap", () -> {})));
        covers.stream()
                .filter(Cover::isUnknown)
                .findFirst()
                .ifPresent(cover -> add(new Entry(cover, "not known", () -> {})));
    }

    private void add(Entry entry) {
        TableItem row = new TableItem(legend, SWT.NONE);
        row.setData(entry);
        row.setImage(blank);
        row.setText(" " + Labels.shorten(entry.text()));
    }
}
