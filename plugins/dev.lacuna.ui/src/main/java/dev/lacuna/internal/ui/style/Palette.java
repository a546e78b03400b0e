package dev.lacuna.internal.ui.style;

import dev.lacuna.internal.ide.outline.Status;
import org.eclipse.swt.graphics.Color;

/** Colours for text, chosen by the background that it stands on, so that they suit any theme. */
public enum Palette {
    KEYWORD(0x7F0055, 0xE8A15C),
    COMMENT(0x33704F, 0x8FBC8F),
    NUMBER(0x0B6B6B, 0x5FD3C4),
    OPERATOR(0x505A66, 0xB8C2CC),
    SORT(0x6A36B5, 0xC9A8F5),
    CONSTRUCTOR(0x0B6B6B, 0x5FD3C4),
    OPERATION(0x1750C8, 0x8AB8F6),
    VARIABLE(0x7A4A1E, 0xE6D690),
    DETAIL(0x666666, 0xAAAAAA),
    /** A background, for the part of a term that is rewritten. */
    REDEX(0xFFE9A8, 0x5C4A14),
    GOOD(0x1A7030, 0x7FD18B),
    WARNING(0x9A5200, 0xF2C14E),
    ERROR(0xC0182B, 0xFF8F8F);

    private final int onLight;
    private final int onDark;

    Palette(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public static Palette of(Status status) {
        return switch (status) {
            case YES -> GOOD;
            case NO -> ERROR;
            case UNKNOWN -> WARNING;
            case NONE, PARTIAL -> DETAIL;
        };
    }

    public Color on(Color background) {
        int rgb = isDark(background) ? onDark : onLight;
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public static boolean isDark(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 128;
    }
}
