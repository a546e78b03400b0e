package dev.lacuna.internal.releng;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Turns the SVG icons into PNG at both resolutions, since Eclipse reads SVG only from 2025-06 on. */
public final class DrawIcons {
    private DrawIcons() {}

    /** Takes the folder of the SVG files, and the folder to write. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path target = Folders.empty(Path.of(arguments[1]));
        for (Path source : Folders.files(Path.of(arguments[0]))) {
            SVGDocument icon = new SVGLoader().load(source.toUri().toURL());
            if (icon == null) {
                throw new IOException(source + " is not an SVG image");
            }
            String name = source.getFileName().toString();
            draw(icon, 1, target.resolve(name.replace(".svg", ".png")));
            draw(icon, 2, target.resolve(name.replace(".svg", "@2x.png")));
        }
    }

    private static void draw(SVGDocument icon, int scale, Path file) throws IOException {
        int side = Math.round(icon.size().width) * scale;
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.scale(scale, scale);
        icon.render(null, canvas);
        canvas.dispose();
        ImageIO.write(image, "png", file.toFile());
    }
}
