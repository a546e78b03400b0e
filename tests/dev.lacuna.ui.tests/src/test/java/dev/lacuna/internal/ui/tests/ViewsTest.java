package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ViewsTest {
    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void coverageLeadsToRulesAndAddsAMissingOne() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.moveTo("half :");
        Tree cases = Ui.inView("dev.lacuna.ui.coverage", Tree.class);
        Callable<List<String>> red = () -> Ui.rows(cases.getItems())
                .filter(row ->
                        row.getForeground(0).getRed() > row.getForeground(0).getGreen() + 100)
                .map(row -> row.getText().replaceFirst(" .*", ""))
                .toList();
        Ui.awaitEqual(List.of("half(s(0))"), red);

        Ui.choose(cases, "half(0)", SWT.DefaultSelection);
        assertTrue(Ui.get(editor::selected).endsWith("half(0) -> 0"));

        Ui.choose(cases, "half(s(0))", SWT.DefaultSelection);
        assertEquals(HALF.replace("end\n", "  rule half(s(0)) -> ?\nend\n"), editor.text());
        editor.type("0");
        Ui.awaitEqual(List.of(), red);
    }

    @Test
    void aGapWithNoFiniteListIsClosedByAnOtherwiseRule() throws Exception {
        Editor editor = Editor.open(project.write("words.lac", """
                spec Words
                  sort Letter, Word
                  subsort Letter < Word
                  ctor a, b : Letter
                  ctor ++ : Word, Word -> Word [assoc]
                  op square : Word -> Word
                  var w : Word
                  rule square(w ++ w) -> w
                end
                """));
        assertEquals(
                "Add an `otherwise` rule for `square`",
                editor.quickFixes("square :").get(0));
        Ui.closePopUps();
        Tree cases = Ui.inView("dev.lacuna.ui.coverage", Tree.class);
        Ui.choose(cases, "… and more", SWT.DefaultSelection);
        assertTrue(editor.text().contains("rule square(w) -> ? otherwise"), editor.text());
        editor.type("w");
        Ui.awaitEqual(List.of(), () -> editor.marked("warning"));
    }

    @Test
    void rewriteStepsThroughAnEvalACounterexampleAndATypedTerm() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF.replace("end", "  eval s(half(s(s(0))))\nend")));
        editor.moveTo("eval");
        Table steps = Ui.inView("dev.lacuna.ui.rewrite", Table.class);
        Callable<List<String>> terms = () -> Arrays.stream(steps.getItems())
                .map(row -> row.getText().replaceFirst(" .*", ""))
                .toList();
        Ui.awaitEqual(List.of("s(half(s(s(0))))", "s(s(half(0)))", "s(s(0))"), terms);
        Ui.run(() -> {
            // Where JFace keeps the styles that it paints a row with.
            StyleRange redex = ((StyleRange[]) steps.getItem(1).getData("org.eclipse.jfacestyled_label_key_0"))[0];
            assertEquals("half(0)", steps.getItem(1).getText().substring(redex.start, redex.start + redex.length));
            IContributionItem[] buttons = Ui.page()
                    .findView("dev.lacuna.ui.rewrite")
                    .getViewSite()
                    .getActionBars()
                    .getToolBarManager()
                    .getItems();
            steps.setSelection(0);
            ((ActionContributionItem) buttons[1]).getAction().run();
            assertEquals(1, steps.getSelectionIndex());
        });

        editor.moveTo("half :");
        Ui.awaitEqual(List.of("half(s(0))"), terms);

        Text input = Ui.inView("dev.lacuna.ui.rewrite", Text.class);
        Ui.run(() -> {
            input.setText("half(0)");
            input.notifyListeners(SWT.DefaultSelection, new Event());
        });
        Ui.awaitEqual(List.of("half(0)", "0"), terms);
    }

    @Test
    void normalFormsFollowTheTextAndEndWithTheEditor() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.moveTo("Nat\n");
        StyledText grammar = Ui.inView("dev.lacuna.ui.normalForms", StyledText.class);
        Ui.awaitEqual("NF[Nat] -> 0 | s(NF[Nat])\n", grammar::getText);

        editor.moveTo("end");
        editor.replace("ctor 0", "ctor 0, omega");
        Ui.awaitEqual("NF[Nat] -> 0 | omega | s(NF[Nat])\n", grammar::getText);

        Ui.run(() -> Ui.page().closeAllEditors(false));
        Ui.awaitEqual("", grammar::getText);
    }
}
