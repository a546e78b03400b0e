package dev.lacuna.internal.ui.style;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;

/**
 * The look of a stretch of text.
 *
 * @param font an SWT font style
 */
public record Tint(Span span, Palette colour, int font) {
    public static Tint of(Highlight highlight) {
        Palette colour =
                switch (highlight.kind()) {
                    case KEYWORD -> Palette.KEYWORD;
                    case COMMENT -> Palette.COMMENT;
                    case NUMBER, STRING -> Palette.NUMBER;
                    case OPERATOR -> Palette.OPERATOR;
                    case HOLE -> Palette.ERROR;
                };
        boolean bold = highlight.kind() == Highlight.Kind.KEYWORD || highlight.kind() == Highlight.Kind.HOLE;
        return new Tint(highlight.span(), colour, bold ? SWT.BOLD : SWT.NORMAL);
    }

    public static Tint of(SemanticColour name) {
        Palette colour =
                switch (name.role()) {
                    case SPEC, SORT -> Palette.SORT;
                    case CONSTRUCTOR -> Palette.CONSTRUCTOR;
                    case OPERATION -> Palette.OPERATION;
                    case VARIABLE -> Palette.VARIABLE;
                };
        return new Tint(
                name.span(),
                colour,
                colour == Palette.VARIABLE ? SWT.ITALIC : name.declaration() ? SWT.BOLD : SWT.NORMAL);
    }

    public Tint at(Span other) {
        return new Tint(other, colour, font);
    }

    public StyleRange on(Color background) {
        return new StyleRange(span.offset(), span.length(), colour.on(background), null, font);
    }
}
