package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Proofs, free constructors and complements. */
class DerivationsTest {
    private static final String FREE = "dev.lacuna.ui.freeConstructors";
    private static final String INTEGERS = """
            spec Integers
              sort Z
              ctor 0 : Z
              ctor s, p : Z -> Z
              var x : Z
              rule s(p(x)) -> x
              rule p(s(x)) -> x
            end
            """;
    private static final String EVEN = """
            spec Parity
              import Bool
              sort N
              ctor 0 : N
              ctor s : N -> N
              var x : N
              op even : N -> Bool
              rule even(0) -> true
              rule even(s(s(x))) -> true if even(x)
            end
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void theRewriteViewShowsAProofOrWhereItGotStuck() throws Exception {
        Editor editor = Editor.open(project.write("sums.lac", """
                spec Sums
                  sort N
                  ctor 0 : N
                  ctor s : N -> N
                  var x, y : N
                  op + : N, N -> N
                  rule 0 + y -> y
                  rule s(x) + y -> s(x + y)
                  sort L ctor nil : L ctor :: : N, L -> L var l, m : L
                  op ++ : L, L -> L rule nil ++ m -> m rule (x :: l) ++ m -> x :: l ++ m
                  op turn : L, L -> L rule turn(nil, m) -> m rule turn(_ :: _, nil) -> nil
                  rule turn(_ :: l, x :: m) -> turn(l, m ++ x :: nil)
                  prove x + 0 = x
                  prove turn(l, l) = l
                  prove x + x = x
                  check valid [trees: rational] x != s(x)
                end
                """));
        editor.moveTo("prove x + 0");
        Table steps = Ui.inView("dev.lacuna.ui.rewrite", Table.class);
        awaitRow(steps, "holds by the hypothesis x + 0 = x");
        editor.moveTo("prove turn");
        awaitRow(steps, "stuck");
        String refuted = Ui.get(editor.hover("prove x + x")::getText);
        assertTrue(refuted.contains("x = s(0)"), refuted);
        assertEquals(3, Ui.get(() -> editor.marked("warning")).size());
    }

    private static void awaitRow(Table table, String text) throws Exception {
        Ui.await(
                "the row " + text,
                () -> Arrays.stream(table.getItems())
                        .map(TableItem::getText)
                        .filter(row -> row.contains(text))
                        .findFirst());
    }

    @Test
    void makingConstructorsFreeShowsAPreviewFirstAndIsOneUndo() throws Exception {
        Editor editor = Editor.open(project.write("integers.lac", INTEGERS));
        editor.moveTo("ctor s");
        Future<Object> dialog = Ui.command(FREE);
        awaitInDialog("ctor s : Z_0 -> Z_s");
        assertEquals(INTEGERS, editor.text());
        Ui.click("Finish");
        dialog.get();
        assertTrue(editor.text().contains("subsort Z_0, Z_s, Z_p < Z"), editor.text());
        editor.save();
        assertEquals(List.of(), project.problems());

        editor.undo();
        Ui.awaitEqual(INTEGERS, () -> editor.document().get());
    }

    @Test
    void valuesThatAreNoRegularLanguageChangeNothing() throws Exception {
        String text = "spec Twins sort T ctor a, b : T ctor f : T, T -> T var x : T rule f(x, x) -> x end";
        Editor editor = Editor.open(project.write("twins.lac", text));
        editor.moveTo("rule");
        Future<Object> dialog = Ui.command(FREE);
        Ui.await(
                "the refusal",
                () -> Ui.inPopUps(Table.class)
                        .flatMap(table -> Arrays.stream(table.getItems()))
                        .filter(row -> row.getText().contains("regular"))
                        .findFirst());
        Ui.click("Cancel");
        dialog.get();
        assertEquals(text, editor.text());
    }

    private static void awaitInDialog(String text) throws Exception {
        Ui.await(
                text,
                () -> Ui.inPopUps(StyledText.class)
                        .filter(box -> box.getText().contains(text))
                        .findFirst());
    }

    @Test
    void aPredicateGetsItsComplementOrItsFalseCases() throws Exception {
        Editor editor = Editor.open(project.write("parity.lac", EVEN));
        editor.quickFixes("even :");
        editor.accept("Negate");
        assertTrue(editor.text().contains("rule not_even(s(s(x))) -> not_even(x)"), editor.text());
        editor.undo();
        assertEquals(EVEN, editor.text());

        editor.settled().quickFixes("even :");
        editor.accept("false");
        editor.save();
        assertTrue(editor.text().contains("rule even(s(0)) -> false"), editor.text());
        assertEquals(List.of(), project.problems());
    }
}
