package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ui.build.Nature;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FormatsTest {
    static final String REC = """
            REC-SPEC Half
            SORTS
              Nat
            CONS
              d0 : -> Nat
              s : Nat -> Nat
            OPNS
              half : Nat -> Nat  # moitié
            VARS
              N : Nat
            RULES
              half(d0) -> d0
              half(s(s(N))) -> s(half(N))
            END-SPEC
            """;

    static final String ARI = """
            ; moitié
            (format TRS)
            (fun d0 0)
            (fun s 1)
            (fun half 1)
            (rule (half d0) d0)
            (rule (half (s (s x))) (s (half x)))
            """;
    static final String WST = """
            (VAR x)
            (RULES
              half(d0) -> d0
              half(s(s(x))) -> s(half(x))
            )
            (COMMENT moitié, and a
              second line)
            """;

    static final String MAUDE = """
            ***( moitié, and a
                 second line )
            fmod HALF is
              sort Nat .
              op d0 : -> Nat [ctor] .
              op s : Nat -> Nat [ctor] .
              op half : Nat -> Nat .
              var N : Nat .
              eq half(d0) = d0 .
              eq half(s(s(N))) = s(half(N)) .
            endfm
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void rec() throws Exception {
        Editor editor = markedAndFixed("my half.REC", REC, 8, "half :", "half(s(d0))", "half(s(d0)) -> ", "TODO_Nat");
        assertColoursDiffer(editor, "RULES", "# moitié", "Nat\n", "d0 :", "half :", "N :", "->");

        Tree outline = Ui.inView(IPageLayout.ID_OUTLINE, Tree.class);
        Ui.choose(outline, "half : Nat -> Nat", SWT.Selection);
        Ui.awaitEqual("half", editor::selected);
    }

    @Test
    void ari() throws Exception {
        Editor editor = markedAndFixed("half.ari", ARI, 5, "half 1", "(half (s d0))", "(rule (half (s d0)) ", "?");
        assertColoursDiffer(editor, "rule", "; moitié", "d0 0", "half 1", "x)", "(");
    }

    @Test
    void wst() throws Exception {
        Editor editor = markedAndFixed("half.trs", WST, 3, "half(d0)", "half(s(d0))", "half(s(d0)) -> ", "?");
        assertColoursDiffer(editor, "RULES", "second line", "d0)", "half(d0)", "x)))", "(");
    }

    @Test
    void maude() throws Exception {
        Editor editor =
                markedAndFixed("half.maude", MAUDE, 7, "half :", "half(s(d0))", "eq half(s(d0)) = ", "?:Nat [nonexec]");
        assertColoursDiffer(editor, "fmod", "second line", "Nat .", "d0 :", "half :", "N :", "(N)");
    }

    @Test
    void aMaudeFileFollowsWhatItLoadsAndGetsAnOwiseEquation() throws Exception {
        String colours = "fmod COLOURS is sort Colour . op red : -> Colour [ctor] . endfm\n";
        project.write("colours.maude", colours);
        Editor editor = Editor.open(project.write("lights.FM", """
                load colours
                (fmod LIGHTS is protecting COLOURS .
                  op next : Colour -> Colour .
                  eq next(red) = red .
                endfm)
                """));
        assertEquals(List.of(), project.problems());
        project.write("colours.maude", colours.replace("op red", "ops red amber"));
        assertEquals(List.of("lights.FM:3 incomplete"), project.problems());
        Ui.awaitEqual(List.of("next"), () -> editor.marked("warning"));

        editor.quickFixes("next :");
        editor.accept("otherwise");
        editor.press("red\t\b");
        assertTrue(editor.text().contains(") = red [owise] ."), editor.text());
        Ui.awaitEqual(List.of(), () -> editor.marked("warning"));
    }

    /** Goes from the marker over the hover to the fix, and types a right side over the placeholder. */
    private Editor markedAndFixed(
            String name, String text, int line, String place, String witness, String rule, String hole)
            throws Exception {
        Editor editor = Editor.open(project.write(name, text));
        assertEquals(List.of(name + ":" + line + " incomplete"), project.problems());
        assertEquals(text.indexOf(place), project.markers().get(0).getAttribute(IMarker.CHAR_START, -1));
        editor.settled();
        assertEquals(List.of("half"), Ui.get(() -> editor.marked("warning")));
        String hover = Ui.get(editor.hover(place)::getText);
        assertTrue(hover.contains("Covered: no") && hover.contains("Counterexample: " + witness), hover);

        editor.quickFixes(place);
        editor.accept("Add the missing rule");
        assertTrue(editor.text().contains(rule + hole), editor.text());
        assertEquals(editor.text().indexOf(rule + hole) + rule.length(), editor.caret());
        assertEquals(hole, Ui.get(editor::selected));
        editor.type("d0");
        Ui.awaitEqual(List.of(), () -> editor.marked("warning"));
        editor.save();
        assertEquals(List.of(), project.problems());
        return editor;
    }

    private static void assertColoursDiffer(Editor editor, String... places) throws Exception {
        Ui.awaitEqual(
                (long) places.length,
                () -> Stream.of(places).map(editor::colourOf).distinct().count());
    }

    @Test
    void markersAndAnOpenEditorFollowAnIncludedFile() throws Exception {
        String colours = "REC-SPEC Colours\nSORTS\n  Colour\nCONS\n  red : -> Colour\nEND-SPEC\n";
        Editor lights = Editor.open(project.write("lights.rec", """
                REC-SPEC Lights : Middle
                OPNS
                  next : Colour -> Colour
                RULES
                  next(red) -> red
                END-SPEC
                """));
        project.write("middle.rec", "REC-SPEC Middle : Colours\nEND-SPEC\n");
        assertTrue(project.problems().contains("lights.rec:1 unresolved"));

        project.write("colours.rec", colours);
        assertEquals(List.of(), project.problems());
        Ui.awaitEqual(List.of(), () -> lights.marked("error"));

        project.write("colours.rec", colours.replace("END", "  amber : -> Colour\nEND"));
        assertEquals(List.of("lights.rec:3 incomplete"), project.problems());
        Ui.awaitEqual(List.of("next"), () -> lights.marked("warning"));
    }

    @Test
    void theProblemsViewHasTheFixForAClosedFile() throws Exception {
        project.write("half.rec", REC);
        IMarker marker = project.markers().get(0);
        Ui.run(() -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
        assertTrue(Editor.active().text().contains("half(s(d0)) -> TODO_Nat"));
    }

    @Test
    void commandsOfLacunasOwnSyntaxLeaveTheTextAlone() throws Exception {
        Editor editor = Editor.open(project.write("half.rec", REC)).settled();
        editor.moveTo("half :");
        for (String keys : List.of("M1+/", "M1+M2+F", "F3", "M2+M3+R")) {
            editor.shortcut(keys).get();
        }
        assertEquals(REC, editor.text());
    }

    @Test
    void anotherToolsFileWithSuchAnEndingBringsNoBuilder() throws Exception {
        project.write("suite.rec", "%rec: Book\n\nTitle: Rewriting\n");
        assertEquals(List.of(), project.problems());
        assertFalse(project.handle.hasNature(Nature.ID));
    }
}
