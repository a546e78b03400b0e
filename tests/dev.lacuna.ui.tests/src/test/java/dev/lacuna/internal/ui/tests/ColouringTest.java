package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ColouringTest {
    /** What the Web Content Accessibility Guidelines ask of text. */
    private static final double READABLE = 4.5;

    private static final List<String> SAMPLES = List.of("rule", "Rounds", "->", "?", "half", "Nat\n", "s :", "x :");

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void coloursFollowTheTyping() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        Ui.awaitEqual(false, () -> editor.colourOf("rule").equals(editor.colourOf("half")));
        RGB keyword = Ui.get(() -> editor.colourOf("rule"));
        RGB comment = Ui.get(() -> editor.colourOf("Rounds"));
        assertNotEquals(keyword, comment);

        editor.replace("  var", "// var");
        Ui.awaitEqual(comment, () -> editor.colourOf("x : Nat"));
        editor.replace("// var", "var");
        Ui.awaitEqual(keyword, () -> editor.colourOf("var"));
    }

    @Test
    void eachKindOfNameHasAColourThatHalfTypedTextKeeps() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF)).settled();
        Callable<List<RGB>> colours = () -> Stream.of("Nat\n", "s(s(x", "half(s", "x)))", "rule")
                .map(editor::colourOf)
                .toList();
        List<RGB> before = Ui.get(colours);
        assertEquals(5, Set.copyOf(before).size());

        editor.replace("-> 0", "-> s(");
        assertEquals(before, Ui.get(colours));
        editor.settled();
        assertEquals(before, Ui.get(colours));
    }

    @Test
    void aLongFileIsColouredToItsEnd() throws Exception {
        String padding = "// A line that is there to make the file long.\n".repeat(1_000);
        Editor editor = Editor.open(project.write("long.lac", "spec First sort Early end\n" + padding + HALF))
                .settled();
        Ui.awaitEqual(
                true,
                () -> editor.colourOf("Nat\n").equals(editor.colourOf("Early"))
                        && !editor.colourOf("Nat\n").equals(editor.colourOf("half(s")));
    }

    @Test
    void coloursAreReadableInBothThemes() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF.replace("-> 0", "-> ?")))
                .settled();
        Ui.awaitEqual(false, () -> editor.colourOf("rule").equals(editor.colourOf("half")));
        Ui.awaitEqual(List.of(), () -> unreadable(editor));

        IThemeEngine themes = Ui.get(() -> PlatformUI.getWorkbench().getService(IThemeEngine.class));
        String light = themes.getActiveTheme().getId();
        try {
            Ui.run(() -> themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
            Ui.awaitEqual(true, () -> luminance(editor.widget().getBackground().getRGB()) < 0.1);
            Ui.awaitEqual(List.of(), () -> unreadable(editor));
        } finally {
            Ui.run(() -> themes.setTheme(light, false));
        }
    }

    private static List<String> unreadable(Editor editor) {
        double paper = luminance(editor.widget().getBackground().getRGB()) + 0.05;
        return SAMPLES.stream()
                .filter(sample -> {
                    double ink = luminance(editor.colourOf(sample)) + 0.05;
                    return Math.max(ink / paper, paper / ink) < READABLE;
                })
                .toList();
    }

    private static double luminance(RGB colour) {
        return 0.2126 * linear(colour.red) + 0.7152 * linear(colour.green) + 0.0722 * linear(colour.blue);
    }

    private static double linear(int channel) {
        return Math.pow(channel / 255.0, 2.2);
    }
}
