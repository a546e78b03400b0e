package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.view.Reduction;
import dev.lacuna.internal.ide.view.Reduction.Step;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import dev.lacuna.internal.ui.style.Palette;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;

/** Steps through a reduction or a proof. Each line is a term with its redex highlighted and the rule that rewrites it, or a goal and what is done with it. */
public final class RewriteView extends FollowingView<Reduction> {
    /** How much of a long term to show on each side of the start of its redex. */
    private static final int CONTEXT = 140;

    private record Shown(Place place, Reduction reduction) {}

    /** A term of the user's, which the view keeps until the caret moves. */
    private record Typed(String term, Place at) {}

    private @Nullable Text input;
    private @Nullable TableViewer steps;
    private Optional<Shown> shown = Optional.empty();
    private volatile Optional<Typed> typed = Optional.empty();

    @Override
    String hint() {
        return "Put the caret on an eval, a prove or an operation with a counterexample, or type a term.";
    }

    @Override
    void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Text term = new Text(parent, SWT.SINGLE | SWT.BORDER);
        term.setMessage("A term of the spec at the caret, then Enter");
        term.addListener(SWT.DefaultSelection, event -> {
            typed = caret().filter(place -> !term.getText().isBlank()).map(place -> new Typed(term.getText(), place));
            update();
        });
        TableViewer table = new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(new StepLabels());
        table.addDoubleClickListener(event -> shown.ifPresent(now -> {
            int index = table.getTable().getSelectionIndex();
            if (index >= 0 && index < now.reduction().steps().size()) {
                now.reduction()
                        .steps()
                        .get(index)
                        .rule()
                        .ifPresent(rule -> now.place().open(rule.location()));
            }
        }));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(term);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.getTable());
        addStepButton("Step Back", ISharedImages.IMG_TOOL_BACK, -1);
        addStepButton("Step Forward", ISharedImages.IMG_TOOL_FORWARD, 1);
        input = term;
        steps = table;
    }

    private void addStepButton(String label, String icon, int distance) {
        getViewSite()
                .getActionBars()
                .getToolBarManager()
                .add(
                        new Action(
                                label,
                                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(icon)) {
                            @Override
                            public void run() {
                                Table table = Objects.requireNonNull(steps).getTable();
                                table.setSelection(Math.max(
                                        0, Math.min(table.getSelectionIndex() + distance, table.getItemCount() - 1)));
                            }
                        });
    }

    @Override
    Optional<Reduction> modelAt(Place place, Budget budget) {
        LacunaFile source = place.source();
        return typed.filter(own ->
                        own.at().editor().equals(place.editor()) && own.at().offset() == place.offset())
                .map(Typed::term)
                .or(() -> Reduction.subjectAt(source.checked(), place.offset()))
                .map(term -> Reduction.of(source.project(), source.read(), place.offset(), term, budget))
                .or(() -> Reduction.proofAt(source.checked(), place.offset()));
    }

    @Override
    void show(Place place, Reduction reduction) {
        boolean same = shown.filter(now -> now.reduction().equals(reduction)).isPresent();
        shown = Optional.of(new Shown(place, reduction));
        if (!same) {
            int count = reduction.steps().size();
            boolean proof = reduction.end() == Reduction.End.PROVED || reduction.end() == Reduction.End.UNPROVED;
            Objects.requireNonNull(input)
                    .setText(
                            proof
                                    ? ""
                                    : count == 0
                                            ? reduction.last()
                                            : reduction.steps().get(0).term());
            // Numbers, since a term can come twice in a loop.
            Objects.requireNonNull(steps)
                    .setInput(IntStream.rangeClosed(0, count).boxed().toList());
            describe(description(reduction));
        }
    }

    private static String description(Reduction reduction) {
        int count = reduction.steps().size();
        return switch (reduction.end()) {
            case ERROR -> "";
            case PROVED -> "The proof, one goal on each line.";
            case UNPROVED -> "No proof was found.";
            default ->
                count + (count == 1 ? " step." : " steps. ") + (count > 1 ? "Double-click one to go to its rule." : "");
        };
    }

    @Override
    void clear() {
        shown = Optional.empty();
        Objects.requireNonNull(input).setText("");
        Objects.requireNonNull(steps).setInput(List.of());
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(steps).getTable().setFocus();
    }

    private final class StepLabels extends StyledCellLabelProvider {
        StepLabels() {
            super(COLORS_ON_SELECTION);
        }

        @Override
        public void update(ViewerCell cell) {
            Reduction reduction = shown.orElseThrow().reduction();
            int index = (Integer) cell.getElement();
            StyledString label;
            if (index < reduction.steps().size()) {
                label = labelOf(reduction.steps().get(index), cell.getControl());
                cell.setImage(Icon.RULE.image());
            } else {
                label = Labels.detailed(
                        reduction.last(),
                        "  " + reduction.explanation(),
                        cell.getControl().getBackground());
                cell.setImage(
                        switch (reduction.end()) {
                            case VALUE, PROVED -> Icon.COVERED.image();
                            case UNFINISHED, UNPROVED -> Icon.QUERY.image();
                            case STUCK, LOOP, ERROR -> Icon.MISSING.image();
                        });
            }
            cell.setText(label.getString());
            cell.setStyleRanges(label.getStyleRanges());
        }

        private static StyledString labelOf(Step step, Control table) {
            String term = step.term();
            Span redex = step.redex();
            int from = Math.max(0, redex.offset() - CONTEXT);
            StyledString.Styler highlight = new StyledString.Styler() {
                @Override
                public void applyStyles(TextStyle style) {
                    style.background = Palette.REDEX.on(table.getBackground());
                    style.foreground = table.getForeground();
                }
            };
            return new StyledString((from > 0 ? "…" : "") + term.substring(from, redex.offset()))
                    .append(Labels.shorten(term.substring(redex.offset(), redex.end())), highlight)
                    .append(Labels.detailed(term.substring(redex.end()), "  " + step.remark(), table.getBackground()));
        }
    }
}
