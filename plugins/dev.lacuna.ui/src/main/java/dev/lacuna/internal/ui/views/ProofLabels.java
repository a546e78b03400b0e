package dev.lacuna.internal.ui.views;

import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.view.ProofRow;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import dev.lacuna.internal.ui.style.Palette;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;

/** The look of a line of a proof: code in the editor's font, and the step's rule, fainter, at its end. An arrow marks a link. */
final class ProofLabels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
        ProofRow row = (ProofRow) cell.getElement();
        Color paper = cell.getControl().getBackground();
        StyledString label = new StyledString();
        row.words().runs().forEach(run -> label.append(run.text(), styler(run.style(), paper)));
        row.rule().ifPresent(rule -> label.append("   [" + Labels.shorten(rule) + "]", Labels.faint(paper)));
        cell.setText(label.getString());
        cell.setStyleRanges(label.getStyleRanges());
        cell.setImage(iconOf(row).map(Icon::image).orElse(null));
    }

    private static Optional<Icon> iconOf(ProofRow row) {
        return switch (row.status()) {
            case YES -> Optional.of(Icon.COVERED);
            case NO, PARTIAL -> Optional.of(Icon.MISSING);
            case UNKNOWN -> Optional.of(Icon.QUERY);
            case NONE -> Optional.of(Icon.RULE).filter(icon -> row.link().isPresent());
        };
    }

    private static StyledString.Styler styler(Hover.Style look, Color paper) {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                if (look == Hover.Style.CODE) {
                    style.font = JFaceResources.getTextFont();
                    style.foreground = Palette.OPERATION.on(paper);
                } else if (look == Hover.Style.STRONG) {
                    style.font = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
                }
            }
        };
    }
}
