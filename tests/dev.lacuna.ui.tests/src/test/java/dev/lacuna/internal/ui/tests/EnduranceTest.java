package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ui.build.Sources;
import dev.lacuna.internal.ui.preferences.Settings;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Very large inputs get their verdicts, and long use leaves nothing behind. */
class EnduranceTest {
    private static final String NUMBERS =
            "spec A sort N ctor z : N ctor s : N -> N op + : N, N -> N op gap : N -> N var x : N\nrule z + x -> x rule s(y:N) + x -> s(y + x)\n";

    /** Less than one leaked version of the text for every ten edits would take. */
    private static final long SLACK_IN_BYTES = 4 << 20;

    /** A closed editor can stay reachable for a while. */
    private static final int LATELY_CLOSED = 2;

    @RegisterExtension
    final TestProject project = new TestProject();

    private record Use(long heap, long resources, long controls) {
        /** Waits for Lacuna's jobs, which views and the outline start after a check. One that stays is a failure. */
        static Use atRest() throws Exception {
            Ui.awaitEqual(List.of(), Use::ownJobs);
            System.gc();
            long heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                    .sum();
            return Ui.get(() -> new Use(
                    heap,
                    Arrays.stream(Ui.display().getDeviceData().errors)
                            .filter(allocation -> !isOfLineCache(allocation))
                            .count(),
                    Arrays.stream(Ui.display().getShells())
                            .flatMap(shell -> Ui.within(shell, Control.class))
                            .count()));
        }

        private static List<String> ownJobs() {
            return Arrays.stream(Job.getJobManager().find(null))
                    .filter(EnduranceTest::isOwn)
                    .map(Job::getName)
                    .toList();
        }

        /** A text widget keeps a layout for some of its visible lines. How many depends on when it last painted. */
        private static boolean isOfLineCache(Error allocation) {
            return Arrays.stream(allocation.getStackTrace())
                    .anyMatch(frame -> frame.getClassName().endsWith(".StyledTextRenderer"));
        }

        boolean covers(Use after) {
            return after.heap < heap + SLACK_IN_BYTES && after.resources <= resources && after.controls <= controls;
        }
    }

    private static boolean isOwn(Job job) {
        return job.getClass().getName().startsWith("dev.lacuna");
    }

    /** Eclipse makes some images on first use, at no fixed time. A leak, unlike those, shows in a second round too. */
    private static void assertLeavesNothing(Ui.Action work) throws Exception {
        Use start = Use.atRest();
        work.run();
        Use once = Use.atRest();
        if (!start.covers(once)) {
            work.run();
            Use twice = Use.atRest();
            assertTrue(once.covers(twice), start + " grew to " + once + " and then to " + twice);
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
            assertLeavesNothing(() -> edit(editor, 1_000));
        } finally {
            trackResources(false);
        }
    }

    /** Keeps all of Lacuna's jobs meanwhile, as Eclipse's progress manager now and then does with one that has ended. */
    @Test
    void aHundredEditorsLeaveNothingBehind() throws Exception {
        Set<Job> jobs = ConcurrentHashMap.newKeySet();
        IJobChangeListener keeper = IJobChangeListener.onDone(event -> {
            if (isOwn(event.getJob())) {
                jobs.add(event.getJob());
            }
        });
        Ui.inView("dev.lacuna.ui.rewrite", Table.class);
        trackResources(true);
        Job.getJobManager().addJobChangeListener(keeper);
        try {
            IFile file = project.write("half.lac", longText());
            List<WeakReference<Object>> closed = new ArrayList<>();
            openAndClose(file, 5, closed);
            project.markers();
            assertLeavesNothing(() -> openAndClose(file, 100, closed));
            assertHeldAtMost(LATELY_CLOSED, closed);
        } finally {
            Job.getJobManager().removeJobChangeListener(keeper);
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

    @Test
    void aProjectThatIsCleanedClosedOrDeletedLeavesNoResultsBehind() throws Exception {
        IFile file = project.write("half.lac", HALF);
        List<Ui.Action> endings = List.of(
                () -> project.handle.build(IncrementalProjectBuilder.CLEAN_BUILD, null),
                () -> project.handle.close(null),
                () -> project.handle.delete(true, true, null));
        for (Ui.Action ending : endings) {
            project.handle.open(null);
            project.markers();
            List<WeakReference<Object>> results = List.of(new WeakReference<>(Sources.check(file, () -> false)
                    .flatMap(KnownFile::asLacuna)
                    .orElseThrow()
                    .project()));
            ending.run();
            assertHeldAtMost(0, results);
        }
    }

    private static void assertHeldAtMost(int limit, List<WeakReference<Object>> references) throws Exception {
        long held = Ui.lookUntil(() -> stillHeld(references), count -> count <= limit);
        assertTrue(held <= limit, held + " of " + references.size() + " are still held");
    }

    private static long stillHeld(List<WeakReference<Object>> references) {
        System.gc();
        return references.stream().filter(reference -> reference.get() != null).count();
    }
}
