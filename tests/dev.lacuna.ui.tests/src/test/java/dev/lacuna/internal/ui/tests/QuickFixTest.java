package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class QuickFixTest {
    private static final String FIXED = HALF.replace("end\n", "  rule half(s(0)) -> ?\nend\n");

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void saveMarkerHoverFixAndTheMarkerIsGone() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", ""));
        editor.type(HALF);
        editor.save();
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());

        String hover = Ui.get(editor.hover("half :")::getText);
        assertTrue(hover.contains("half(s(0))"), hover);

        assertEquals(1, editor.quickFixes("half :").size());
        editor.acceptFix();
        assertEquals(FIXED, editor.text());
        assertEquals(FIXED.indexOf('?'), editor.caret());

        editor.type("0");
        editor.save();
        assertEquals(FIXED.replace('?', '0'), editor.text());
        assertEquals(List.of(), project.problems());
    }

    @Test
    void oneUndoTakesBackTheRulesAndTheirNewVariablesButNotTheTypingBefore() throws Exception {
        Editor editor = Editor.open(project.write("same.lac", """
                spec Same
                  sort Nat
                  ctor 0 : Nat
                  ctor s : Nat -> Nat
                  op same : Nat, Nat -> Nat
                  rule same(0, 0) -> 0
                end
                """.replace("\n", "\r\n")));
        editor.replace("Same", "Typed");
        String typed = editor.text();

        editor.quickFixes("same :");
        editor.acceptFix();
        String fixed = editor.text();
        assertTrue(fixed.contains("var ") && fixed.contains("-> ?\r\n"), fixed);
        assertEquals(fixed.indexOf('?'), editor.caret());

        editor.undo();
        assertEquals(typed, editor.text());
    }

    @Test
    void theFixIsForTheUnsavedText() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
        editor.replace("half(0)", "half(s(0))");

        assertEquals(1, editor.quickFixes("op half").size());
        editor.acceptFix();
        assertEquals(
                HALF.replace("half(0)", "half(s(0))").replace("end\n", "  rule half(0) -> ?\nend\n"), editor.text());
    }

    @Test
    void theProblemsViewOpensTheFileAndFixesIt() throws Exception {
        project.write("half.lac", HALF);
        IMarker marker = project.markers().get(0);
        Ui.awaitEqual(true, () -> {
            MarkerViewUtil.showMarker(Ui.page(), marker, true);
            Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
            return !Ui.page().getSelection(IPageLayout.ID_PROBLEM_VIEW).isEmpty();
        });

        var dialog = Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        Button finish = Ui.await(
                "the Quick Fix dialog",
                () -> Ui.inPopUps(Button.class)
                        .filter(button -> button.getText().equals("&Finish") && button.isEnabled())
                        .findFirst());
        Ui.run(() -> finish.notifyListeners(SWT.Selection, new Event()));
        dialog.get();

        Editor editor = new Editor(Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor()));
        assertEquals(FIXED, editor.text());
        assertEquals(FIXED.indexOf('?'), editor.caret());
    }

    @Test
    void aMarkerLeadsToItsFixAfterUnsavedEditsHaveMovedIt() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        IMarker marker = project.markers().get(0);
        Ui.awaitEqual(true, () -> editor.shows(marker));
        editor.replace("spec", "\n\n\n\n\n\n\n\n\nspec");

        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        Ui.run(() -> fix.run(marker));
        assertEquals("\n".repeat(9) + FIXED, editor.text());
    }

    @Test
    void aFixIsRefusedOnceTheTextHasChanged() throws Exception {
        IFile file = project.write("half.lac", HALF);
        IMarker marker = project.markers().get(0);
        IMarkerResolution fix = IDE.getMarkerHelpRegistry().getResolutions(marker)[0];
        Editor editor = Editor.open(file);
        editor.replace("half(0)", "half(x)");

        Ui.run(() -> fix.run(marker));
        assertEquals(HALF.replace("half(0)", "half(x)"), editor.text());
    }
}
