package dev.lacuna.internal.ui.style;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.eclipse.swt.graphics.Color;

/** The colours of a plot on a background. Red is for the gap alone. */
public record Inks(Color paper) {
    private static final List<Integer> ON_LIGHT =
            List.of(0x1F62D0, 0x1E8A4C, 0xB58900, 0x7B45C9, 0x00919E, 0x7A5230, 0x6B8E00, 0x2F3F8F);
    private static final List<Integer> ON_DARK =
            List.of(0x6FA8FF, 0x62CC8A, 0xE8C84A, 0xB695F5, 0x4FD6E0, 0xC9A27E, 0xB4D455, 0xA9B6F0);

    public Color rule(int index) {
        List<Integer> all = Palette.isDark(paper) ? ON_DARK : ON_LIGHT;
        return colour(all.get(index % all.size()));
    }

    public Color gap() {
        return colour(Palette.isDark(paper) ? 0xFF4D4D : 0xE0142B);
    }

    public Color detail() {
        return Palette.DETAIL.on(paper);
    }

    /** A colour thinned with the paper's, for an area on which lines must show. */
    public Color wash(Color colour, double strength) {
        IntBinaryOperator mix = (ink, ground) -> (int) Math.round(ground + strength * (ink - ground));
        return new Color(
                mix.applyAsInt(colour.getRed(), paper.getRed()),
                mix.applyAsInt(colour.getGreen(), paper.getGreen()),
                mix.applyAsInt(colour.getBlue(), paper.getBlue()));
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }
}
