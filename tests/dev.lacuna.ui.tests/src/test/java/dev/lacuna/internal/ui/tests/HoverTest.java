package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class HoverTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void theBoxHasTheProfileTheDocumentationAndTheCounterexampleAndFitsThem() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());

        StyledText box = editor.hover("half :");
        Ui.run(() -> {
            for (String part : List.of("half : Nat -> Nat", "Rounds <b>down</b> & never up.", "half(s(0))")) {
                assertTrue(box.getText().contains(part), box.getText());
            }
            Rectangle text = box.getTextBounds(0, box.getCharCount() - 1);
            Point size = box.getShell().getSize();
            int slack = 3 * box.getLineHeight();
            assertTrue(text.width <= size.x && size.x < text.width + slack, text + " in " + size);
            assertTrue(text.height <= size.y && size.y < text.height + slack, text + " in " + size);
            assertEquals(List.of(box), Ui.inPopUps(StyledText.class).toList());
        });
    }

    @Test
    void itWorksInAFileOutsideTheWorkspace(@TempDir Path folder) throws Exception {
        URI file = Files.writeString(folder.resolve("half.lac"), HALF).toUri();
        Editor editor =
                new Editor(Ui.get(() -> (ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file))));
        String hover = Ui.get(editor.hover("half :")::getText);
        assertTrue(hover.contains("half(s(0))"), hover);
    }

    @Test
    void anErrorIsExplained() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF.replace("-> 0", "-> zero")));
        String hover = Ui.get(editor.hover("zero")::getText);
        assertTrue(hover.startsWith("Error: unknown name zero"), hover);
    }

    @Test
    void itFollowsUnsavedTextWhileTheMarkersFollowTheSavedOne() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.replace("half(0)", "half(s(0))");
        String hover = Ui.get(editor.hover("half :")::getText);
        assertTrue(hover.contains("half(0)"), hover);
        assertFalse(hover.contains("half(s(0))"), hover);

        project.write("other.lac", "spec Other import Naturals end");
        String message = project.markers().get(0).getAttribute("message", "");
        assertTrue(message.contains("half(s(0))"), message);
    }
}
