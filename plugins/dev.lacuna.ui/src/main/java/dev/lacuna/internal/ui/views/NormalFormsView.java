package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.grammar.Grammar;
import dev.lacuna.internal.ide.view.NormalForms;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.ui.style.Labels;
import dev.lacuna.internal.ui.style.Palette;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The grammar of a sort's values, as text that can be copied. */
public final class NormalFormsView extends FollowingView<NormalForms> {
    private static final int MARGIN = 6;

    /** A production that is longer gets a line for each alternative. */
    private static final int LINE = 100;

    private @Nullable StyledText text;

    @Override
    String hint() {
        return "Put the caret on a sort, or on a name of that sort, to see the grammar of its values.";
    }

    @Override
    void createContents(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
    }

    @Override
    Optional<NormalForms> modelAt(Place place, Budget budget) {
        ReadFile file = place.source().read();
        return file.specAt(place.offset())
                .flatMap(spec ->
                        NormalForms.sortAt(file, place.offset()).map(sort -> NormalForms.of(spec, sort, budget)));
    }

    @Override
    void show(Place place, NormalForms forms) {
        StyledText widget = Objects.requireNonNull(text);
        StringBuilder productions = new StringBuilder();
        List<StyleRange> names = new ArrayList<>();
        for (Grammar.NonTerminal symbol : forms.grammar()) {
            names.add(new StyleRange(
                    productions.length(),
                    symbol.name().length(),
                    Palette.SORT.on(widget.getBackground()),
                    null,
                    SWT.BOLD));
            String line = symbol.text();
            productions
                    .append(
                            line.length() <= LINE
                                    ? line
                                    : symbol.name() + "\n  -> " + String.join("\n   | ", symbol.alternatives()))
                    .append('\n');
        }
        if (!widget.getText().contentEquals(productions)) {
            widget.setText(productions.toString());
        }
        widget.setStyleRanges(names.toArray(StyleRange[]::new));
        describe(Labels.shorten("The values of " + forms.sort().name()
                + forms.failure()
                        .map(reason -> " are not known: " + reason + ".")
                        .orElse(":")));
    }

    @Override
    void clear() {
        Objects.requireNonNull(text).setText("");
    }

    @Override
    public void setFocus() {
        Objects.requireNonNull(text).setFocus();
    }
}
