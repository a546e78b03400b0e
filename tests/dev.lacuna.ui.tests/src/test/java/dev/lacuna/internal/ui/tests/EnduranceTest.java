package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.preferences.Settings;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Very large inputs get their verdicts, and long use leaves nothing behind. */
class EnduranceTest {
    private static final String NUMBERS =
            "spec A sort N ctor z : N ctor s : N -> N op + : N, N -> N op gap : N -> N var x : N\nrule z + x -> x rule s(y:N) + x -> s(y + x)\n";

    /** Less than one leaked version of the text for every ten edits would take. */
    private static final long SLACK_IN_BYTES = 4 << 20;

    @RegisterExtension
    final TestProject project = new TestProject();

    private record Use(long heap, long jobs, int resources, long controls) {
        static Use now() throws Exception {
            Job.getJobManager().join(LiveFile.FAMILY, null);
            Ui.run(() -> {});
            System.gc();
            long heap =
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
            long jobs = Arrays.stream(Job.getJobManager().find(null))
                    .filter(job -> job.getClass().getName().startsWith("dev.lacuna"))
                    .count();
            return Ui.get(() -> new Use(
                    heap,
                    jobs,
                    Ui.display().getDeviceData().objects.length,
                    Arrays.stream(Ui.display().getShells())
                            .flatMap(shell -> Ui.within(shell, Control.class))
                            .count()));
        }

        void assertNotExceeded() throws Exception {
            Use after = now();
            assertTrue(
                    after.heap < heap + SLACK_IN_BYTES
                            && after.jobs <= jobs
                            && after.resources <= resources
                            && after.controls <= controls,
                    this + " grew to " + after);
        }
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private void assertOnlyGap(String text) throws Exception {
        IFile file = project.write("large.lac", text);
        assertEquals(
                List.of("incomplete"),
                project.problems().stream()
                        .map(problem -> problem.replaceFirst(".* ", ""))
                        .filter(code -> !code.equals("undecided"))
                        .toList());
        Editor editor = Editor.open(file).settled();
        Ui.awaitEqual(Set.of("gap"), () -> Set.copyOf(editor.marked("warning")));
    }

    @Test
    void aTermNineThousandDeep() throws Exception {
        assertOnlyGap(NUMBERS + "rule gap(z) -> " + "s(".repeat(9_000) + "z" + ")".repeat(9_000) + "\nend");
    }

    @Test
    void aChainOfTwoThousandOperators() throws Exception {
        assertOnlyGap(NUMBERS + "rule gap(s(x)) -> " + "x + ".repeat(2_000) + "x\nend");
    }

    @Test
    void sixtyFiveThousandRulesOnLiterals() throws Exception {
        // The time is for the analyses; this test is not about how fast the machine is.
        Settings.node().putInt("timeBudgetSeconds", 120);
        try {
            assertOnlyGap(
                    "spec A import Int op gap : Int -> Int\n" + lines(65_000, i -> "rule gap(" + i + ") -> 0") + "end");
        } finally {
            Settings.node().clear();
        }
    }

    @Test
    void fiveHundredChainedImports() throws Exception {
        assertOnlyGap("spec S0 sort N ctor z : N ctor s : N -> N end\n"
                + lines(500, i -> "spec S%d import S%d op f%1$d : N rule f%1$d -> z end".formatted(i + 1, i))
                + "spec Last import S500 op gap : N end");
    }

    private static String longText() {
        return HALF.replace(
                "end",
                lines(100, i -> "  op f%1$d : Nat -> Nat\n  rule f%1$d(x) -> half(s(s(x)))".formatted(i))
                        + "  eval half(0)\nend");
    }

    private static void edit(Editor editor, int times) throws Exception {
        for (int i = 0; i < times; i += 2) {
            editor.replace("half(0) ->", "half(s(0)) ->");
            if (i % 10 == 0) {
                editor.settled();
            }
            editor.replace("half(s(0)) ->", "half(0) ->");
        }
        editor.settled();
    }

    private static void trackResources(boolean on) throws Exception {
        Ui.run(() -> Ui.display().setTracking(on));
    }

    @Test
    void aThousandEditsLeaveNothingBehind() throws Exception {
        trackResources(true);
        try {
            Editor editor = Editor.open(project.write("half.lac", longText()));
            edit(editor, 200);
            project.markers();
            Use before = Use.now();
            edit(editor, 1_000);
            before.assertNotExceeded();
        } finally {
            trackResources(false);
        }
    }

    @Test
    void aHundredEditorsLeaveNothingBehind() throws Exception {
        trackResources(true);
        try {
            IFile file = project.write("half.lac", longText());
            List<WeakReference<Object>> closed = new ArrayList<>();
            openAndClose(file, 5, closed);
            project.markers();
            Use before = Use.now();
            openAndClose(file, 100, closed);
            before.assertNotExceeded();
            // The workbench holds on to the part that was last active.
            assertTrue(closed.stream().filter(editor -> editor.get() != null).count() <= 2);
        } finally {
            trackResources(false);
        }
    }

    private static void openAndClose(IFile file, int times, List<WeakReference<Object>> closed) throws Exception {
        for (int i = 0; i < times; i++) {
            Editor editor = Editor.open(file);
            if (i % 2 == 0) {
                editor.settled();
            }
            closed.add(new WeakReference<>(editor.part()));
            Ui.run(() -> Ui.page().closeEditor(editor.part(), false));
        }
    }
}
