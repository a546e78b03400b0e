package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class EncodingsTest {
    private static final String MARK = "\uFEFF";
    private static final String LACUNA = HALF.replace("Rounds", "Moitié €").replace("\n", "\r\n");
    private static final List<Form> FORMS = List.of(
            new Form("UTF-8", MARK),
            new Form("UTF-16LE", MARK),
            new Form("UTF-16BE", MARK),
            new Form("UTF-16LE", ""),
            new Form("UTF-32LE", MARK),
            new Form("windows-1252", ""));

    @RegisterExtension
    final TestProject project = new TestProject();

    private record Form(String charset, String mark) {
        byte[] of(String text) {
            return (mark + text).getBytes(Charset.forName(charset));
        }
    }

    @Test
    void everyFormGivesTheSameMarkerAndIsKeptBySaving() throws Exception {
        for (Map.Entry<String, String> sample : Map.of(
                        "my half.LAC", LACUNA, "my half.rec", FormatsTest.REC.replace("\n", "\r\n"))
                .entrySet()) {
            String text = sample.getValue();
            for (Form form : FORMS) {
                IFile file = project.write(FORMS.indexOf(form) + sample.getKey(), form.of(text));
                assertEquals(
                        List.of(text.indexOf("half :")),
                        project.markers().stream()
                                .map(marker -> marker.getAttribute(IMarker.CHAR_START, -1))
                                .toList(),
                        form.toString());
                editAndSave(Editor.open(file), text, form, file.getLocation().toPath());
                file.delete(true, null);
            }
        }
    }

    @Test
    void everyFormatIsReadFromAFormThatIsNotUtf8() throws Exception {
        project.write("a b.ari", FORMS.get(1).of(FormatsTest.ARI.replace("\n", "\r\n")));
        project.write("a b.trs", FORMS.get(5).of(FormatsTest.WST.replace("\n", "\r\n")));
        project.write("a b.maude", FORMS.get(3).of(FormatsTest.MAUDE.replace("\n", "\r\n")));
        assertEquals(
                List.of("a b.ari:5 incomplete", "a b.maude:7 incomplete", "a b.trs:3 incomplete"), project.problems());
    }

    @Test
    void aFileOutsideTheWorkspaceKeepsItsFormToo(@TempDir Path folder) throws Exception {
        for (Form form : FORMS) {
            Path file = Files.write(folder.resolve("my half.lac"), form.of(LACUNA));
            editAndSave(
                    new Editor(Ui.get(
                            () -> (ITextEditor) IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())))),
                    LACUNA,
                    form,
                    file);
        }
    }

    private static void editAndSave(Editor editor, String text, Form form, Path file) throws Exception {
        assertEquals(text, editor.text(), form.toString());
        editor.replace("half", "hälf");
        editor.save();
        assertArrayEquals(form.of(text.replaceFirst("half", "hälf")), Files.readAllBytes(file), form.toString());
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }

    @Test
    void aFixKeepsTheEncodingAndTheLineEnds() throws Exception {
        Form form = new Form("windows-1252", "");
        IFile file = project.write("half.rec", form.of(FormatsTest.REC.replace("\n", "\r\n")));
        Editor editor = Editor.open(file);
        editor.quickFixes("half :");
        editor.acceptFix();
        editor.save();
        String fixed = FormatsTest.REC
                .replace("VARS", "  TODO_Nat : -> Nat\nVARS")
                .replace("END", "  half(s(d0)) -> TODO_Nat\nEND");
        assertArrayEquals(
                form.of(fixed.replace("\n", "\r\n")),
                Files.readAllBytes(file.getLocation().toPath()));
    }

    @Test
    void aRenameKeepsTheEncodingOfAClosedFile() throws Exception {
        Form form = new Form("windows-1252", "");
        IFile closed = project.write("half.lac", form.of(LACUNA));
        Editor user = Editor.open(project.write("user.lac", "spec User import Naturals eval half(0) end"));
        user.moveTo("half");
        Future<Object> dialog = user.shortcut("M2+M3+R");
        Text field = Ui.field("New name", Text.class);
        Ui.run(() -> field.setText("moitié"));
        Ui.click("OK");
        dialog.get();
        assertArrayEquals(
                form.of(LACUNA.replace("half", "moitié")),
                Files.readAllBytes(closed.getLocation().toPath()));
    }
}
