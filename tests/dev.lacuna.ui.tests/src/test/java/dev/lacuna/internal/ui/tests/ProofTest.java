package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ProofTest {
    private static final String VIEW = "dev.lacuna.ui.proof";
    private static final String WHOLE = HALF.replace("end\n", "  rule half(s(0)) -> 0\nend\n// After it.\n");
    private static final String RECURSION = "half(s(s(x))) calls half(x)";

    @RegisterExtension
    final TestProject project = new TestProject();

    private static String description() {
        return ((ViewPart) Ui.page().findView(VIEW)).getContentDescription();
    }

    private static List<String> verdicts(Tree proof) {
        return Arrays.stream(proof.getItems())
                .map(row -> row.getText().replaceFirst("(: \\w+).*", "$1"))
                .toList();
    }

    /** Lets the view hear of the caret, which takes half a second, and finish its job. */
    private static void letTheViewFollow() throws Exception {
        Thread.sleep(1_500);
        Ui.awaitEqual(
                false,
                () -> Arrays.stream(Job.getJobManager().find(null))
                        .anyMatch(job -> job.getName().contains("Proof view")));
        Ui.run(() -> {});
    }

    @Test
    void theHoverSaysWhy() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", WHOLE));
        String hover = Ui.get(editor.hover("half :")::getText);
        assertTrue(hover.contains("Covered: yes, since "), hover);
        assertTrue(hover.endsWith("Terminates: the argument shrinks"), hover);
    }

    @Test
    void theViewFollowsTheCaretButNotALink() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", WHOLE));
        editor.moveTo("half :");
        Tree proof = Ui.inView(VIEW, Tree.class);
        Ui.awaitEqual(List.of("covered: yes", "convertible: yes"), () -> verdicts(proof));
        assertFalse(Ui.get(
                () -> Ui.rows(proof.getItems()).anyMatch(row -> row.getText().contains("`"))));

        editor.moveTo("sort Nat");
        Ui.awaitEqual(List.of("complete: yes", "terminating: yes", "confluent: yes"), () -> verdicts(proof));
        Ui.choose(proof, RECURSION, SWT.DefaultSelection);
        assertEquals("rule half(s(s(x))) -> s(half(x))", Ui.get(editor::selected));
        letTheViewFollow();
        assertEquals("spec Naturals", Ui.get(ProofTest::description));

        editor.moveTo("it.");
        letTheViewFollow();
        assertEquals("spec Naturals", Ui.get(ProofTest::description));

        editor.moveTo("rule half(0)");
        Ui.awaitEqual("op half : Nat -> Nat", ProofTest::description);
    }

    @Test
    void anEditMarksTheProofAsOutOfDateUntilItIsChecked() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", WHOLE));
        editor.moveTo("half :");
        Tree proof = Ui.inView(VIEW, Tree.class);
        Ui.awaitEqual(List.of("covered: yes", "convertible: yes"), () -> verdicts(proof));
        Ui.run(() -> {
            editor.document().replace(editor.offsetOf("rule half(0)"), 0, "// ");
            assertTrue(description().startsWith("Out of date"), description());
            TreeItem step = Ui.rows(proof.getItems())
                    .filter(row -> row.getText().startsWith(RECURSION))
                    .findFirst()
                    .orElseThrow();
            Event click = new Event();
            click.item = step;
            proof.setSelection(step);
            proof.notifyListeners(SWT.DefaultSelection, click);
            assertEquals("", editor.selected());
        });
        Ui.awaitEqual(List.of("covered: no", "convertible: no"), () -> verdicts(proof));
        assertEquals("op half : Nat -> Nat", Ui.get(ProofTest::description));

        Ui.run(() -> Ui.page().closeAllEditors(false));
        Ui.awaitEqual(List.of(), () -> verdicts(proof));
    }

    @Test
    void anAmpersandInANameIsNoMnemonic() throws Exception {
        Editor editor = Editor.open(
                project.write("and.lac", "spec A sort S ctor a : S op && : S, S -> S rule a && a -> a end"));
        editor.moveTo("&& :");
        Ui.inView(VIEW, Tree.class);
        Ui.awaitEqual("op &&&& : S, S -> S", ProofTest::description);
    }

    @Test
    void aMaudeFileHasProofsToo() throws Exception {
        Editor editor = Editor.open(project.write("down.maude", """
                fmod DOWN is
                  sort N .
                  op z : -> N [ctor] .
                  op s : N -> N [ctor] .
                  op down : N -> N .
                  var X : N .
                  eq down(z) = z .
                  eq down(s(X)) = down(X) .
                endfm
                """));
        editor.moveTo("down :");
        Ui.choose(Ui.inView(VIEW, Tree.class), "down(s(X)) calls down(X)", SWT.DefaultSelection);
        assertEquals("eq down(s(X)) = down(X) .", Ui.get(editor::selected));
    }
}
