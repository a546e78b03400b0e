package dev.lacuna.internal.ui.style;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.TextStyle;

/** Labels of trees and lists. */
public final class Labels {
    /** Widgets are slow with longer texts, and nobody reads them there. */
    private static final int LONGEST = 300;

    private Labels() {}

    public static String shorten(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, text.offsetByCodePoints(LONGEST, -1)) + "…";
    }

    /** A text, and a fainter one after it, for a control with that background. */
    public static StyledString detailed(String text, String detail, Color background) {
        return new StyledString(shorten(text)).append(detail.isEmpty() ? "" : " " + shorten(detail), faint(background));
    }

    /** Eclipse's own grey is hard to read in the dark theme. */
    public static StyledString.Styler faint(Color background) {
        return new StyledString.Styler() {
            @Override
            public void applyStyles(TextStyle style) {
                style.foreground = Palette.DETAIL.on(background);
            }
        };
    }
}
