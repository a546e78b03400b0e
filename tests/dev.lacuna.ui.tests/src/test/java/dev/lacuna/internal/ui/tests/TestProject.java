package dev.lacuna.internal.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.internal.ui.build.AutomaticSetUp;
import dev.lacuna.internal.ui.build.Markers;
import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A plain project, with no nature, for the length of one test. */
final class TestProject implements BeforeEachCallback, AfterEachCallback {
    static final String HALF = """
            spec Naturals
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              var x : Nat
              // Rounds <b>down</b> & never up.
              op half : Nat -> Nat
              rule half(0) -> 0
              rule half(s(s(x))) -> s(half(x))
            end
            """;

    final IProject handle = ResourcesPlugin.getWorkspace().getRoot().getProject("a project");

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        handle.create(null);
        handle.open(null);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        Ui.closePopUps();
        Ui.run(() -> Ui.page().closeAllEditors(false));
        handle.delete(true, true, null);
    }

    IFile write(String name, String text) throws CoreException {
        return write(name, text.getBytes(UTF_8));
    }

    IFile write(String name, byte[] bytes) throws CoreException {
        IFile file = handle.getFile(name);
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(bytes), IResource.FORCE, null);
        } else {
            file.create(new ByteArrayInputStream(bytes), IResource.FORCE, null);
        }
        return file;
    }

    /** The markers once the background work is done, in the order of the files and of their text. */
    List<IMarker> markers() throws CoreException, InterruptedException {
        Job.getJobManager().join(AutomaticSetUp.FAMILY, null);
        Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
        Job.getJobManager().join(ResourcesPlugin.FAMILY_AUTO_BUILD, null);
        return Arrays.stream(handle.getWorkspace().getRoot().findMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE))
                .sorted(Comparator.comparing(
                                (IMarker marker) -> marker.getResource().getName())
                        .thenComparing(marker -> marker.getAttribute(IMarker.CHAR_START, 0)))
                .toList();
    }

    /** Each marker as {@code file:line code}. */
    List<String> problems() throws CoreException, InterruptedException {
        return markers().stream()
                .map(marker -> "%s:%d %s"
                        .formatted(
                                marker.getResource().getName(),
                                marker.getAttribute(IMarker.LINE_NUMBER, 0),
                                marker.getAttribute(Markers.CODE, "")))
                .toList();
    }
}
