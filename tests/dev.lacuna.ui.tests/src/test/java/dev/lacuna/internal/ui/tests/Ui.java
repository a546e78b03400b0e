package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** A test's way to the UI thread and to what is on the screen. */
final class Ui {
    /** Reached only by a test that fails. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private Ui() {}

    interface Action {
        void run() throws Exception;
    }

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static <T> T get(Callable<T> query) throws Exception {
        return start(query).get();
    }

    static void run(Action action) throws Exception {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** Does not wait, for work that may open a dialog. */
    static <T> FutureTask<T> start(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        display().asyncExec(task);
        return task;
    }

    static FutureTask<Object> command(String id) {
        return start(() ->
                PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null));
    }

    static <T> T await(String what, Callable<Optional<T>> query) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        Optional<T> found = get(query);
        while (found.isEmpty() && Instant.now().isBefore(end)) {
            Thread.sleep(50);
            found = get(query);
        }
        assertTrue(found.isPresent(), "never saw " + what);
        return found.get();
    }

    static <T> void awaitEqual(T expected, Callable<T> query) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        while (!Objects.equals(expected, get(query)) && Instant.now().isBefore(end)) {
            Thread.sleep(50);
        }
        assertEquals(expected, get(query));
    }

    /** The controls of this type in the hovers, pop-ups and dialogs that are showing. */
    static <T extends Control> Stream<T> inPopUps(Class<T> type) {
        Shell window = page().getWorkbenchWindow().getShell();
        return Arrays.stream(display().getShells())
                .filter(shell -> shell != window && shell.isVisible())
                .flatMap(shell -> within(shell, type));
    }

    static <T extends Control> Stream<T> within(Control root, Class<T> type) {
        Stream<T> below = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> within(child, type))
                : Stream.empty();
        return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
    }
}
