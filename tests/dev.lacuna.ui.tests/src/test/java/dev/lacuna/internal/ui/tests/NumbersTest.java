package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The editor and its views on Int and Real. */
class NumbersTest {
    private static final String COVERAGE = "dev.lacuna.ui.coverage";
    private static final String GUARDS = """
            spec Guards
              import Real
              op side : Real -> Real
              op larger : Real, Real -> Real
              op flag : Bool -> Bool
              var x, y : Real
              rule side(x) -> -1 if x <= 0 \\/ x^2 < 2
              rule side(x) -> 1 if x > 0 /\\ x^2 > 2
              rule larger(x, y) -> x if x > y
              rule larger(x, y) -> y if x < y
              rule flag(_) -> true
              eval larger(1 + 2, 1)
            end
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    private static Canvas plot() throws Exception {
        Composite view = Ui.inView(COVERAGE, SashForm.class);
        return Ui.await(
                "the plot",
                () -> Ui.within(view, Canvas.class).filter(Canvas::isVisible).findFirst());
    }

    private static List<Point> redPixels(Canvas canvas) {
        Point size = canvas.getSize();
        Image image = new Image(canvas.getDisplay(), size.x, size.y);
        GC gc = new GC(image);
        Event paint = new Event();
        paint.gc = gc;
        canvas.notifyListeners(SWT.Paint, paint);
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return IntStream.range(0, size.x * size.y)
                .mapToObj(i -> new Point(i % size.x, i / size.x))
                .filter(at -> {
                    RGB colour = data.palette.getRGB(data.getPixel(at.x, at.y));
                    return colour.red > 200 && colour.green < 60 && colour.blue < 70;
                })
                .toList();
    }

    private static Event at(int x, int y) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        return event;
    }

    private static Callable<String> tipOnRed(Canvas canvas) {
        return () -> {
            List<Point> red = redPixels(canvas);
            if (red.isEmpty()) {
                return "nothing is red";
            }
            Point middle = red.get(red.size() / 2);
            canvas.notifyListeners(SWT.MouseMove, at(middle.x, middle.y));
            return canvas.getToolTipText();
        };
    }

    @Test
    void theGapIsRedOnALineAndInAPlaneAndTheLegendLeadsToARule() throws Exception {
        Editor editor = Editor.open(project.write("guards.lac", GUARDS));
        editor.moveTo("side :");
        Canvas canvas = plot();
        Ui.awaitEqual("x = root(x^2 - 2, 2)\nno rule applies", tipOnRed(canvas));

        editor.moveTo("larger :");
        Ui.awaitEqual("this curve\nno rule applies", tipOnRed(canvas));

        Table legend = Ui.inView(COVERAGE, Table.class);
        Ui.run(() -> {
            Rectangle row = legend.getItem(2).getBounds();
            legend.notifyListeners(SWT.MouseUp, at(row.x + 2, row.y + row.height / 2));
        });
        assertTrue(Ui.get(editor::selected).endsWith("larger(x, y) -> y if x < y"));

        editor.replace("x < y", "x <= y");
        Ui.awaitEqual(2, legend::getItemCount);
        Ui.awaitEqual("nothing is red", tipOnRed(canvas));

        editor.moveTo("flag :");
        Ui.awaitEqual(false, canvas::isVisible);
    }

    @Test
    void theHoverApproximatesTheWitnessAndTheFixClosesTheGap() throws Exception {
        Editor editor = Editor.open(project.write("guards.lac", GUARDS.replace("x < y", "x <= y")));
        assertEquals(List.of("guards.lac:3 incomplete"), project.problems());
        String hover = Ui.get(editor.hover("side :")::getText);
        assertTrue(hover.endsWith("root(x^2 - 2, 2) ≈ 1.41421"), hover);

        editor.quickFixes("side :");
        editor.acceptFix();
        editor.type("0");
        editor.save();
        assertEquals(List.of(), project.problems());
    }

    @Test
    void theRewriteViewShowsAStepOfArithmetic() throws Exception {
        Editor editor = Editor.open(project.write("guards.lac", GUARDS));
        editor.moveTo("eval");
        Table steps = Ui.inView("dev.lacuna.ui.rewrite", Table.class);
        Ui.awaitEqual(3, steps::getItemCount);
        assertEquals(
                "larger(1 + 2, 1)   by arithmetic",
                Ui.get(() -> steps.getItem(0).getText()));
    }

    @Test
    void theHoverOnAnImpossibleConjunctionShowsItsCertificate() throws Exception {
        Editor editor = Editor.open(project.write("none.lac", """
                spec None
                  import Real
                  var x, y : Real
                  solve [method: fourier_motzkin] x < y /\\ 2 * y < 1 /\\ x > 3
                end
                """));
        String hover = Ui.get(editor.hover("solve")::getText);
        assertTrue(hover.contains("given: ") && hover.contains("their sum, which is false: "), hover);
    }
}
