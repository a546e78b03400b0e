package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EditingTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void newLinesAreIndentedAndEndMovesBack() throws Exception {
        Editor editor = Editor.open(project.write("new.lac", ""));
        editor.press("spec A\rsort S\rend");
        assertEquals("spec A\n  sort S\nend", editor.text());
    }

    @Test
    void aCommentIsToggled() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.moveTo("var");
        editor.shortcut("M1+/").get();
        assertTrue(editor.text().matches("(?s).*// *var x.*"), editor.text());
        editor.shortcut("M1+7").get();
        assertEquals(HALF, editor.text());
    }

    @Test
    void formattingKeepsCommentsAndIsOneStepToUndo() throws Exception {
        String untidy = HALF.replace("  rule", "rule").replace(" -> ", "->");
        Editor editor = Editor.open(project.write("half.lac", untidy));
        editor.shortcut("M1+M2+F").get();
        assertEquals(HALF, editor.text());
        editor.undo();
        assertEquals(untidy, editor.text());
    }

    @Test
    void aBracketInACommentIsNoPartner() throws Exception {
        String text = HALF.replace("half(0) ->", "half(0 // :)\n) ->");
        Editor editor = Editor.open(project.write("half.lac", text));
        editor.moveTo("0 //");
        editor.shortcut("M1+M2+P").get();
        assertEquals(text.indexOf(" -> 0"), editor.caret());
    }

    @Test
    void aFoldStaysClosedWhileTheTextAboveChanges() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF)).settled();
        Ui.run(() -> {
            ProjectionAnnotationModel folds = editor.viewer().getProjectionAnnotationModel();
            List<Annotation> all = new ArrayList<>();
            folds.getAnnotationIterator().forEachRemaining(all::add);
            folds.collapse(Collections.min(all, Comparator.comparingInt(fold -> folds.getPosition(fold).length)));
        });
        editor.replace("var x", "var y, x");
        editor.settled();
        assertEquals(
                editor.text().replace("  rule half(s(s(x))) -> s(half(x))\n", ""), Ui.get(editor.widget()::getText));
    }

    @Test
    void contentAssistOffersTheMissingCaseAfterRule() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.moveTo("end");
        editor.press("  rule ");
        editor.completions();
        editor.accept("half(s(0))");
        assertTrue(editor.text().contains("rule half(s(0)) -> ?"), editor.text());
        assertEquals("?", Ui.get(editor::selected));
    }

    @Test
    void contentAssistGoesByTheSortAndNarrowsWhileTyping() throws Exception {
        Editor editor = Editor.open(project.write(
                "half.lac", HALF.replace("end", "  sort Colour\n  ctor hazel : Colour\n  eval half()\nend")));
        editor.moveTo(")\nend");
        List<String> offered = editor.completions();
        assertTrue(offered.stream().noneMatch(label -> label.startsWith("hazel")), offered.toString());
        editor.press("ha");
        editor.accept("half");
        assertTrue(editor.text().contains("eval half(half("), editor.text());
    }

    @Test
    void tabMovesThroughATemplate() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF.replace("end", "  op\nend")));
        editor.moveTo("\nend");
        editor.completions();
        editor.accept("an operation");
        editor.press("twice\tNat\tNat");
        assertEquals(HALF.replace("end", "  op twice : Nat -> Nat\nend"), editor.text());
    }
}
