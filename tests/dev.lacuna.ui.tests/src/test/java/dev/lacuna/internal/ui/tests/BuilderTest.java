package dev.lacuna.internal.ui.tests;

import static dev.lacuna.internal.ui.tests.TestProject.HALF;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.ui.build.Nature;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BuilderTest {
    private static final String COLOURS = """
            spec Colours
              sort Colour
              ctor red, green : Colour
            end
            """;
    private static final String LIGHTS = """
            spec Lights
              import Colours
              op next : Colour -> Colour
              rule next(red) -> green
              rule next(green) -> red
            end
            """;

    @RegisterExtension
    final TestProject project = new TestProject();

    @Test
    void onlyAProjectWithASpecificationGetsTheNature() throws Exception {
        project.write("notes.txt", HALF);
        assertEquals(List.of(), project.problems());
        assertFalse(project.handle.hasNature(Nature.ID));

        project.write("half.lac", HALF);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
        assertTrue(project.handle.hasNature(Nature.ID));
    }

    @Test
    void aFileThatIsDeletedAndMadeAgainBetweenTwoBuildsIsReadAgain() throws Exception {
        IFile file = project.write("half.lac", COLOURS);
        assertEquals(List.of(), project.problems());
        long before = file.getLocalTimeStamp();
        project.handle
                .getWorkspace()
                .run(
                        monitor -> {
                            file.delete(true, null);
                            project.write("half.lac", HALF).setLocalTimeStamp(before + 2_000);
                        },
                        null);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
    }

    @Test
    void savingAnImportedFileUpdatesAClosedImporter() throws Exception {
        project.write("lights.lac", LIGHTS);
        Editor colours = Editor.open(project.write("colours.lac", COLOURS));
        assertEquals(List.of(), project.problems());

        colours.replace("green", "green, amber");
        colours.save();
        assertEquals(List.of("lights.lac:3 incomplete"), project.problems());

        colours.replace(", amber", "");
        colours.save();
        assertEquals(List.of(), project.problems());
    }

    @Test
    void deletingAnImportedFileBreaksTheImportUntilItIsBack() throws Exception {
        project.write("lights.lac", LIGHTS);
        IFile colours = project.write("colours.lac", COLOURS);
        assertEquals(List.of(), project.problems());

        colours.delete(true, null);
        assertEquals("lights.lac:2 unresolved", project.problems().get(0));

        project.write("other.lac", COLOURS);
        assertEquals(List.of(), project.problems());
    }

    @Test
    void markersFollowARenameAndEndWithTheExtension() throws Exception {
        IFile file = project.write("half.lac", HALF);
        project.write("user.lac", "spec User import Naturals end");
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());

        file.move(IPath.fromOSString("renamed.lac"), true, null);
        assertEquals(List.of("renamed.lac:7 incomplete"), project.problems());

        project.handle.getFile("renamed.lac").move(IPath.fromOSString("renamed.txt"), true, null);
        assertEquals(List.of("user.lac:1 unresolved"), project.problems());
    }

    @Test
    void aClosedProjectShowsNothingAndStillKnowsItsImportsWhenReopened() throws Exception {
        project.write("half.lac", HALF);
        project.write("lights.lac", LIGHTS);
        project.write("colours.lac", COLOURS);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());

        project.handle.close(null);
        assertEquals(List.of(), project.problems());

        project.handle.open(null);
        project.write("colours.lac", COLOURS.replace("green", "green, amber"));
        assertEquals(List.of("half.lac:7 incomplete", "lights.lac:3 incomplete"), project.problems());
    }

    @Test
    void copiesInDerivedAndHiddenFoldersAreLeftOut() throws Exception {
        project.handle.getFolder("bin").create(IResource.DERIVED, true, null);
        project.handle.getFolder(".backup").create(IResource.NONE, true, null);
        for (String folder : List.of("", "bin/", ".backup/")) {
            project.write(folder + "half.lac", HALF);
        }
        project.write("user.lac", "spec User import Naturals end");
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
    }

    @Test
    void anUnchangedProblemKeepsItsMarker() throws Exception {
        project.write("half.lac", HALF);
        List<IMarker> before = project.markers();
        project.write("half.lac", HALF + "// The end.\n");
        assertEquals(1, before.size());
        assertEquals(before, project.markers());
    }

    @Test
    void theBuildAfterACancelledOneChecksWhatWasLeft() throws Exception {
        project.write("half.lac", HALF);
        project.write("lights.lac", LIGHTS);
        project.write("colours.lac", COLOURS);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
        IProgressMonitor impatient = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                if (name.contains("lights.lac")) {
                    setCanceled(true);
                }
            }
        };

        // One workspace operation, so that no automatic build comes between.
        ICoreRunnable editAndCancel = monitor -> {
            IFile lights = project.handle.getFile("lights.lac");
            project.write("colours.lac", COLOURS.replace("green", "green, amber"));
            assertThrows(
                    OperationCanceledException.class,
                    () -> project.handle.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, impatient));
            assertEquals(0, lights.findMarkers(null, true, IResource.DEPTH_ZERO).length);
            project.handle.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        };
        project.handle.getWorkspace().run(editAndCancel, null);
        assertEquals(List.of("half.lac:7 incomplete", "lights.lac:3 incomplete"), project.problems());
    }

    @Test
    void cleaningChecksEverythingAgain() throws Exception {
        project.write("half.lac", HALF);
        IMarker before = project.markers().get(0);
        project.handle.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
        assertFalse(before.exists());
    }

    @Test
    void aMarkerIsOnTheNameWhateverTheByteOrderMarkAndLineEnds() throws Exception {
        IFile file = project.write("half.lac", "\uFEFF// ∀ 𝔸\r\n" + HALF.replace("\n", "\r\n"));
        IMarker marker = project.markers().get(0);
        String text = Editor.open(file).text();
        assertEquals(text.indexOf("half :"), marker.getAttribute(IMarker.CHAR_START));
        assertEquals(text.indexOf(" : Nat -> Nat\r\n  rule"), marker.getAttribute(IMarker.CHAR_END));
        assertEquals(IMarker.SEVERITY_WARNING, marker.getAttribute(IMarker.SEVERITY));
    }

    @Test
    void aFileInNoKnownEncodingIsAnErrorUntilEclipseIsToldWhich() throws Exception {
        IFile file = project.write("half.lac", (HALF + "// \u0081\n").getBytes(ISO_8859_1));
        assertEquals(List.of("half.lac:11 encoding"), project.problems());

        file.setCharset(ISO_8859_1.name(), null);
        assertEquals(List.of("half.lac:7 incomplete"), project.problems());
    }
}
