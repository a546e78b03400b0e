package dev.lacuna.internal.ui.editor;

import org.eclipse.swt.graphics.Color;

/** Colours for text, chosen by the background that it stands on, so that they suit any theme. */
enum Palette {
    KEYWORD(0x7F0055, 0xE8A15C),
    COMMENT(0x33704F, 0x8FBC8F),
    NUMBER(0x1750C8, 0x8AB8E6),
    OPERATOR(0x00627A, 0x6CCBD0),
    GOOD(0x1A7030, 0x7FD18B),
    WARNING(0x9A5200, 0xF2C14E),
    ERROR(0xC0182B, 0xFF8F8F);

    private final int onLight;
    private final int onDark;

    Palette(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    Color on(Color background) {
        int rgb = isDark(background) ? onDark : onLight;
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    static boolean isDark(Color colour) {
        return 0.299 * colour.getRed() + 0.587 * colour.getGreen() + 0.114 * colour.getBlue() < 128;
    }
}
