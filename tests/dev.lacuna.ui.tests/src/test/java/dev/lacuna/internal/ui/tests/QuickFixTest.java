package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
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

        editor.quickFixes("half :");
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

        editor.quickFixes("op half");
        editor.acceptFix();
        assertEquals(
                HALF.replace("half(0)", "half(s(0))").replace("end\n", "  rule half(0) -> ?\nend\n"), editor.text());
    }

    @Test
    void theProblemsViewOpensTheFileAndFixesIt() throws Exception {
        project.write("half.lac", HALF);
        Future<Object> dialog = openQuickFix(project.markers().get(0), "Add the missing rule");
        Ui.click("Finish");
        dialog.get();

        assertEquals(FIXED, Editor.active().text());
        assertEquals(FIXED.indexOf('?'), Editor.active().caret());
    }

    @Test
    void theProblemsViewFixesSeveralProblemsInSeveralFilesAtOnce() throws Exception {
        IFile first = project.write("a.lac", HALF.replace("end", "  op one : Nat\nend"));
        IFile second = project.write("b.lac", HALF);
        Future<Object> dialog = openQuickFix(project.markers().get(0), "Add the missing rule");
        Ui.awaitEqual(
                true,
                () -> Ui.inPopUps(Table.class)
                        .anyMatch(table -> (table.getStyle() & SWT.CHECK) != 0 && table.getItemCount() == 3));
        Ui.click("Select All");
        Ui.click("Finish");
        dialog.get();

        String both = Editor.open(first).text();
        assertTrue(both.contains("rule half(s(0)) -> ?") && both.contains("rule one -> ?"), both);
        assertEquals(FIXED, Editor.open(second).text());
    }

    private Future<Object> openQuickFix(IMarker marker, String fix) throws Exception {
        Tree problems = Ui.inView(IPageLayout.ID_PROBLEM_VIEW, Tree.class);
        String group = "(" + project.markers().size() + " item";
        Ui.awaitEqual(true, () -> {
            MarkerViewUtil.showMarker(Ui.page(), marker, true);
            Ui.page().showView(IPageLayout.ID_PROBLEM_VIEW);
            return !Ui.page().getSelection(IPageLayout.ID_PROBLEM_VIEW).isEmpty()
                    && problems.getItem(0).getText().contains(group);
        });
        Future<Object> dialog = Ui.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        Table fixes = Ui.field("Select a fix", Table.class);
        Ui.awaitEqual(
                true,
                () -> fixes.getSelectionCount() == 1
                        && fixes.getSelection()[0].getText().startsWith(fix));
        return dialog;
    }

    @Test
    void tabMovesBetweenTheHoles() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF.replace("  rule half(0) -> 0\n", "")));
        editor.quickFixes("half :");
        editor.acceptFix();
        editor.press("0\ts(0)");
        assertTrue(editor.text().contains("rule half(0) -> 0\n  rule half(s(0)) -> s(0)\n"), editor.text());
    }

    @Test
    void everyOtherKindOfFixIsOfferedAndApplies() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        checkFix(
                editor,
                "op f : Nat -> Nat rule f(s(0)) -> 0",
                "f : Nat -> Nat rule",
                "Add a rule for `f(0)`",
                "rule f(0) -> ?");
        checkFix(editor, "", "half :", "`otherwise`", "-> ? otherwise");
        checkFix(editor, "", "half :", "`partial`", "op half : Nat -> Nat [partial]");
        checkFix(editor, "op omega : Nat", "omega", "a constructor", "ctor omega : Nat");
        checkFix(editor, "rule half(s(0)) -> twice(0)", "twice", "op twice", "op twice : Nat -> Nat");
        checkFix(editor, "var b : Bool", "Bool", "Import", "import Bool");
        checkFix(editor, "", "x))) ->", "Split", "rule half(s(s(0))) -> s(half(0))");
        checkFix(
                editor,
                "rule s(s(0)) -> 0 op f : Nat -> Nat [partial]\n  rule f(s(s(0))) -> 0",
                "rule f",
                "Remove",
                "[partial]\nend");
    }

    private static void checkFix(Editor editor, String added, String place, String fix, String result)
            throws Exception {
        editor.replace(editor.text(), HALF.replace("end", "  " + added + "\nend"));
        editor.quickFixes(place);
        editor.accept(fix);
        assertTrue(editor.text().contains(result), editor.text());
    }

    @Test
    void aMarkerLeadsToItsFixAfterUnsavedEditsHaveMovedIt() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        IMarker marker = project.markers().get(0);
        Ui.awaitEqual(true, () -> editor.shows(marker));
        editor.replace("spec", "\n\n\n\n\n\n\n\n\nspec");

        IMarkerResolution fix = Ui.get(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0]);
        Ui.run(() -> fix.run(marker));
        assertEquals("\n".repeat(9) + FIXED, editor.text());
    }

    @Test
    void aFixIsRefusedOnceTheTextHasChanged() throws Exception {
        IFile file = project.write("half.lac", HALF);
        IMarker marker = project.markers().get(0);
        IMarkerResolution fix = Ui.get(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0]);
        Editor editor = Editor.open(file);
        editor.replace("half(0)", "half(x)");

        Ui.run(() -> fix.run(marker));
        assertEquals(HALF.replace("half(0)", "half(x)"), editor.text());
    }

    @Test
    void anOperationWithThousandsOfMissingCasesGetsTheFirstHundred() throws Exception {
        String constants = IntStream.range(0, 100)
                .mapToObj(i -> "  ctor c%d : S\n  rule same(c%d, c%d) -> c0\n".formatted(i, i, i))
                .collect(Collectors.joining());
        Editor editor = Editor.open(
                        project.write("many.lac", "spec Many\n  sort S\n  op same : S, S -> S\n" + constants + "end\n"))
                .settled();
        assertTrue(editor.quickFixes("same :").size() < 20);
        editor.acceptFix();
        assertEquals(
                100, editor.text().lines().filter(line -> line.endsWith("-> ?")).count());
    }
}
