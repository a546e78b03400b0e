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
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** A test's way to the UI thread and to what is on the screen. */
final class Ui {
    /** Reached only by a test that fails. */
    private static final Duration PATIENCE = Duration.ofSeconds(60);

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
        Optional<T> found = lookUntil(() -> get(query), Optional::isPresent);
        assertTrue(found.isPresent(), "never saw " + what);
        return found.get();
    }

    static <T> void awaitEqual(T expected, Callable<T> query) throws Exception {
        assertEquals(expected, lookUntil(() -> get(query), seen -> Objects.equals(expected, seen)));
    }

    /** Returns the first value that is good or, when patience runs out, the last one. Looks from the test's thread. */
    static <T> T lookUntil(Callable<T> look, Predicate<T> good) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        T seen = look.call();
        while (!good.test(seen) && Instant.now().isBefore(end)) {
            Thread.sleep(50);
            seen = look.call();
        }
        return seen;
    }

    /** Closes what a test has left open, so that one failure does not bring down the tests after it. */
    static void closePopUps() throws Exception {
        run(() -> inPopUps(Shell.class).toList().stream()
                .filter(shell -> !shell.isDisposed())
                .forEach(Shell::close));
    }

    /** Clicks a button of a dialog, once it is enabled. Does not wait for what follows. */
    static void click(String label) throws Exception {
        Button button = await(
                "the button " + label,
                () -> inPopUps(Button.class)
                        .filter(found ->
                                Arrays.stream(found.getShell().getShells()).noneMatch(Shell::isVisible))
                        .filter(found -> found.getText().replace("&", "").equals(label) && found.isEnabled())
                        .findFirst());
        start(() -> {
            button.notifyListeners(SWT.Selection, new Event());
            return true;
        });
    }

    /** The field of a dialog that follows a label. */
    static <T extends Control> T field(String label, Class<T> type) throws Exception {
        return await(
                "the field " + label,
                () -> inPopUps(Control.class)
                        .dropWhile(control -> !(control instanceof Label found
                                && found.getText().replace("&", "").contains(label)))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .findFirst());
    }

    /** Shows a view, and returns its first control of this type. */
    static <T extends Control> T inView(String id, Class<T> type) throws Exception {
        return await(
                "the contents of " + id,
                () -> within(page().showView(id).getSite().getService(Composite.class), type)
                        .filter(Control::isVisible)
                        .findFirst());
    }

    /** The rows that are not folded away. To be called on the UI thread. */
    static Stream<TreeItem> rows(TreeItem... items) {
        return Arrays.stream(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
    }

    /** Selects the first row that starts with this text, and sends an event for it, such as a double click. */
    static void choose(Tree tree, String text, int eventType) throws Exception {
        await("the row " + text, () -> {
            Optional<TreeItem> found = rows(tree.getItems())
                    .filter(row -> row.getText().startsWith(text))
                    .findFirst();
            found.ifPresent(row -> {
                Event event = new Event();
                event.item = row;
                tree.setSelection(row);
                tree.notifyListeners(eventType, event);
            });
            return found;
        });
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
