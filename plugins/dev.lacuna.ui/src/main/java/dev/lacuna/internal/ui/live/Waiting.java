package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.ide.file.LacunaFile;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.PlatformUI;

/** Lets a command wait for work off the UI thread. The window stays alive, and shows a Cancel button if it takes long. */
public final class Waiting {
    private Waiting() {}

    /** There is no result if the user cancels. */
    public static <T> Optional<T> on(String task, Function<BooleanSupplier, Optional<T>> work) {
        List<T> result = new ArrayList<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                DeepStack.call(() -> work.apply(monitor::isCanceled)).ifPresent(result::add);
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                ILog.of(Waiting.class).error(task + " failed.", e.getCause());
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return result.stream().findFirst();
    }

    /** The present text of an editor, with its names resolved, if it is in Lacuna's language. */
    public static Optional<LacunaFile> untilRead(LiveFile live) {
        return untilVersion(live).flatMap(version -> version.file().asLacuna());
    }

    /** The same in any format. */
    public static Optional<Version> untilVersion(LiveFile live) {
        return live.current().or(() -> on("Reading the specification", live::awaitRead));
    }
}
