package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lacuna.internal.ide.outline.Status;
import dev.lacuna.internal.ui.style.Icon;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import org.eclipse.core.resources.IFile;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class NavigationTest {
    private static final String USER = """
            spec User
              import Naturals, Bool
              eval half(0)
              eval not(true)
            end
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    private IFile half;
    private Editor user;

    @BeforeEach
    void openTheUser() throws Exception {
        half = project.write("half.lac", HALF);
        user = Editor.open(project.write("user.lac", USER)).settled();
    }

    @Test
    void f3OpensADeclarationInAnotherFile() throws Exception {
        user.moveTo("half");
        user.shortcut("F3").get();
        assertEquals(HALF.indexOf("half :"), Editor.active().caret());
        assertEquals("half", Ui.get(Editor.active()::selected));
    }

    @Test
    void controlClickOpensTheLibraryToRead() throws Exception {
        // Eclipse looks at the real pointer, which takes a moment to arrive.
        Ui.awaitEqual("Bool.lac", () -> {
            if (user.part().equals(Ui.page().getActiveEditor())) {
                user.controlClick("ot(");
            }
            return Ui.page().getActiveEditor().getTitle();
        });
        Editor library = Editor.active().settled();
        assertEquals("not", Ui.get(library::selected));
        assertFalse(Ui.get(library.part()::isEditable));
    }

    @Test
    void theNameAtTheCaretIsMarkedWhereverItOccurs() throws Exception {
        Editor editor = Editor.open(half);
        editor.moveTo("x)))");
        Ui.awaitEqual(List.of("x", "x", "x"), () -> editor.marked("text"));
        editor.moveTo("rule");
        Ui.awaitEqual(List.of(), () -> editor.marked("text"));
    }

    @Test
    void referencesAreListedInTheSearchViewAndLeadToTheirPlace() throws Exception {
        user.moveTo("half");
        user.shortcut("M1+M2+G").get();
        Table lines = Ui.inView(NewSearchUI.SEARCH_VIEW_ID, Table.class);
        Ui.awaitEqual(
                List.of(
                        "half.lac:7: op half : Nat -> Nat",
                        "half.lac:8: rule half(0) -> 0",
                        "half.lac:9: rule half(s(s(x))) -> s(half(x))",
                        "user.lac:3: eval half(0)"),
                () -> Arrays.stream(lines.getItems()).map(TableItem::getText).toList());
        Ui.run(() -> {
            Event click = new Event();
            click.item = lines.getItem(1);
            lines.setSelection(1);
            lines.notifyListeners(SWT.DefaultSelection, click);
        });
        Ui.awaitEqual("half.lac", () -> Ui.page().getActiveEditor().getTitle());
        assertEquals(HALF.indexOf("half(0)"), Editor.active().caret());
    }

    @Test
    void aRenameReachesAClosedFileAndIsUndoneThereToo() throws Exception {
        user.replace("half(0)", "half(half(0))");
        String unsaved = user.text();
        rename("halve").get();
        assertEquals(unsaved.replace("half", "halve"), user.text());
        assertEquals(HALF.replace("half", "halve"), saved(half));

        Future<Object> undo = user.shortcut("M1+Z");
        Ui.click("OK");
        undo.get();
        Ui.awaitEqual(HALF, () -> saved(half));
        assertEquals(unsaved, user.text());
    }

    @Test
    void aRenameToATakenNameChangesNothing() throws Exception {
        Future<Object> dialog = rename("s");
        Ui.await(
                "the refusal",
                () -> Ui.inPopUps(Button.class)
                        .filter(button -> button.getText().contains("Back"))
                        .findFirst());
        Ui.click("Cancel");
        dialog.get();
        assertEquals(USER, user.text());
        assertEquals(HALF, saved(half));
    }

    private Future<Object> rename(String name) throws Exception {
        user.moveTo("half");
        Future<Object> dialog = user.shortcut("M2+M3+R");
        Text field = Ui.field("New name", Text.class);
        Ui.run(() -> field.setText(name));
        Ui.click("OK");
        return dialog;
    }

    private static String saved(IFile file) throws Exception {
        try (InputStream contents = file.getContents()) {
            return new String(contents.readAllBytes(), UTF_8);
        }
    }

    @Test
    void theOutlineShowsVerdictsAndLeadsToTheText() throws Exception {
        Editor editor = Editor.open(half);
        Tree outline = Ui.inView(IPageLayout.ID_OUTLINE, Tree.class);
        Callable<List<Image>> icons = () -> Ui.rows(outline.getItems())
                .filter(row -> row.getText().startsWith("half :"))
                .map(TreeItem::getImage)
                .toList();
        Ui.awaitEqual(List.of(Ui.get(() -> Icon.OPERATION.with(Status.NO))), icons);
        editor.replace("end", "  rule half(s(0)) -> 0\nend");
        Ui.awaitEqual(List.of(Ui.get(() -> Icon.OPERATION.with(Status.YES))), icons);

        Ui.choose(outline, "half :", SWT.Selection);
        assertEquals(HALF.indexOf("half :"), editor.caret());
    }

    @Test
    void theQuickOutlineNarrowsAndJumps() throws Exception {
        Editor editor = Editor.open(half);
        editor.shortcut("M1+O").get();
        Text filter =
                Ui.await("the quick outline", () -> Ui.inPopUps(Text.class).findFirst());
        Ui.run(() -> {
            filter.setText("ha");
            filter.notifyListeners(SWT.DefaultSelection, new Event());
        });
        assertEquals(HALF.indexOf("half :"), editor.caret());
    }
}
