package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Times an edit until the editor's warnings change, for {@code lacuna bench eclipse}. Its name keeps it out of the tests. */
class EditBenchmark {
    private static final int EDITS = 200;
    private static final String RULE = "rule f1(cons(z, _), s(_))";

    @RegisterExtension
    final TestProject project = new TestProject();

    private static String text(int operations) {
        return IntStream.range(0, operations)
                .mapToObj(
                        i -> """
                          op f%1$d : L, N -> N
                          rule f%1$d(nil, _) -> z
                          rule f%1$d(cons(_, nil), z) -> z
                          rule f%1$d(cons(_, cons(_, _)), z) -> z
                          rule f%1$d(cons(z, _), s(_)) -> z
                        """.formatted(i) + (i % 10 == 0 ? "\n" : "  rule f" + i + "(cons(s(_), _), s(_)) -> z\n"))
                .collect(Collectors.joining(
                        "",
                        "spec Wide sort N, L ctor z : N ctor s : N -> N ctor nil : L ctor cons : N, L -> L\n",
                        "end\n"));
    }

    @Test
    void edits() throws Exception {
        for (int operations : List.of(340, 3_400)) {
            String text = text(operations);
            Editor editor = Editor.open(project.write("wide" + operations + ".lac", text))
                    .settled();
            project.markers();
            int warnings = Ui.get(() -> editor.marked("warning").size());
            Semaphore shown = new Semaphore(0);
            Ui.run(() -> editor.part()
                    .getAdapter(LiveFile.class)
                    .addListener(version -> shown.release(version.phase() == Version.Phase.ANALYSED ? 1 : 0)));
            List<Long> millis = new ArrayList<>();
            for (int edit = 1; edit <= EDITS; edit++) {
                int offset = text.indexOf(RULE);
                boolean breaks = edit % 2 == 1;
                editor.settled();
                shown.drainPermits();
                long start = System.nanoTime();
                Ui.run(() -> editor.document().replace(offset, breaks ? 0 : 2, breaks ? "//" : ""));
                assertTrue(shown.tryAcquire(1, TimeUnit.MINUTES));
                millis.add((System.nanoTime() - start) / 1_000_000);
                if (edit <= 2) {
                    assertEquals(
                            warnings + edit % 2,
                            Ui.get(() -> editor.marked("warning").size()));
                }
            }
            long median =
                    millis.subList(EDITS / 2, EDITS).stream().sorted().toList().get(EDITS / 4);
            System.out.println("| an edit in " + text.lines().count() + " lines, in Eclipse | " + median + " ms |");
        }
    }
}
