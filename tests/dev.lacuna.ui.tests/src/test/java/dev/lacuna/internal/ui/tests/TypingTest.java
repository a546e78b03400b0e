package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.live.Version.Phase.ANALYSED;
import static dev.lacuna.internal.ui.live.Version.Phase.READ;
import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.inlined.LineContentAnnotation;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class TypingTest {
    /** Its query never ends, so the analyses go on until the time runs out. */
    private static final String SLOW = HALF.replace("end\n", """
              op + : Nat, Nat -> Nat
              rule 0 + x -> x
              rule s(y:Nat) + x -> s(y + x)
              op grow : Nat -> Nat
              rule grow(0) -> 0
              rule grow(s(x)) -> grow(x) + grow(x) + grow(s(x) + x)
              eval grow(s(s(s(s(s(0))))))
            end
            """);

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void problemsFollowTheUnsavedTextAndShowOnce() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        IMarker marker = project.markers().get(0);
        Ui.awaitEqual(true, () -> editor.shows(marker));
        Ui.awaitEqual(List.of("half"), () -> editor.marked("warning"));

        editor.replace("end", "rule half(s(0)) -> zero\nend");
        Ui.awaitEqual(List.of("zero"), () -> editor.marked("error"));
        editor.replace("zero", "0");
        editor.settled();
        assertEquals(List.of(), Ui.get(() -> editor.marked("error")));
        assertEquals(List.of(), Ui.get(() -> editor.marked("warning")));
    }

    @Test
    void aHalfTypedOperationLeavesTheOthersTheirVerdicts() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.replace("end", "  op twice : Nat -> Nat\n  rule twice(s(\nend");
        editor.settled();
        assertEquals(1, Ui.get(() -> editor.marked("error")).size());
        assertTrue(Ui.get(() -> editor.marked("warning")).contains("half"));
    }

    @Test
    void errorsComeFirstAndAKeystrokeCancelsTheAnalyses() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF)).settled();
        List<IStatus> ends = new CopyOnWriteArrayList<>();
        List<Version.Phase> phases = new CopyOnWriteArrayList<>();
        LiveFile live = editor.part().getAdapter(LiveFile.class);
        Consumer<Version> typeOnceRead = version -> {
            phases.add(version.phase());
            if (phases.size() == 2) {
                Job job = Job.getJobManager().find(LiveFile.FAMILY)[0];
                assertEquals(List.of("unknown"), editor.marked("error"));
                assertFalse(job.isSystem(), "the Progress view hides system jobs");
                job.addJobChangeListener(IJobChangeListener.onDone(event -> ends.add(event.getResult())));
                editor.document().set(HALF);
            }
        };
        // Listening first, so that the test hears of each version after the editor has.
        Ui.run(() -> {
            live.addListener(typeOnceRead);
            editor.document().set(SLOW.replace("end\n", "  eval unknown\nend\n"));
        });
        Ui.awaitEqual(List.of(ANALYSED, READ, READ, ANALYSED), () -> phases);
        assertEquals(IStatus.CANCEL, ends.get(0).getSeverity());
        assertEquals(List.of("half"), Ui.get(() -> editor.marked("warning")));
    }

    @Test
    void anEditorFollowsTheFilesThatItImports() throws Exception {
        IFile imported = project.write("half.lac", HALF);
        Editor editor = Editor.open(project.write("user.lac", "spec User import Naturals end"))
                .settled();
        assertEquals(List.of(), Ui.get(() -> editor.marked("error")));
        imported.delete(true, null);
        Ui.awaitEqual(List.of("Naturals"), () -> editor.marked("error"));
    }

    @Test
    void anEditorGoesOnAfterItsFileIsRenamed() throws Exception {
        IFile file = project.write("half.lac", HALF);
        Editor editor = Editor.open(file).settled();
        file.move(IPath.fromOSString("renamed.lac"), true, null);
        Ui.awaitEqual("renamed.lac", editor.part()::getTitle);
        Ui.awaitEqual(List.of("half"), () -> editor.marked("warning"));
        editor.replace("end", "  rule half(s(0)) -> ?\nend");
        Ui.awaitEqual(List.of("?"), () -> editor.marked("warning"));
    }

    @Test
    void aFileOutsideTheWorkspaceImportsFromItsFolder(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("half.lac"), HALF);
        Path file =
                Files.writeString(folder.resolve("user.lac"), "spec User\n  import Naturals\n  op one : Nat\nend\n");
        Ui.run(() -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri())));
        Editor editor = Editor.active();
        Ui.awaitEqual(List.of("one"), () -> editor.marked("warning"));

        editor.quickFixes("one");
        editor.acceptFix();
        assertTrue(editor.text().contains("rule one -> ?"));

        editor.moveTo("Nat\n");
        editor.shortcut("F3").get();
        assertEquals(HALF, Editor.active().text());
    }

    @Test
    void theResultOfAQueryIsShownAfterIt() throws Exception {
        Editor editor = Editor.open(project.write("half.lac", HALF));
        editor.replace("end", "  eval half(s(s(0)))\nend");
        Callable<List<Integer>> lines = () -> {
            IAnnotationModel model = editor.viewer().getAnnotationModel();
            List<Annotation> all = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(all::add);
            Lines text = new Lines(editor.document().get());
            return all.stream()
                    .filter(LineContentAnnotation.class::isInstance)
                    .map(result -> text.line(model.getPosition(result).offset))
                    .toList();
        };
        Ui.awaitEqual(List.of(10), lines);
        assertEquals(
                "→ s(0)",
                editor.part()
                        .getAdapter(LiveFile.class)
                        .current()
                        .orElseThrow()
                        .minings()
                        .get(0)
                        .text());
        editor.replace("  eval half(s(s(0)))\n", "");
        Ui.awaitEqual(List.of(), lines);
    }
}
