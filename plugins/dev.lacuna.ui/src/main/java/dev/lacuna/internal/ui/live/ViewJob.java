package dev.lacuna.internal.ui.live;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** Works out once, off the UI thread, what a view is to show, and then shows it unless it has been withdrawn. */
public final class ViewJob extends Job {
    /** The slow part, which returns the change to make on the UI thread. */
    public interface Work {
        Runnable prepare(BooleanSupplier cancelled);
    }

    private final Display display;
    private volatile Optional<Work> work;
    private boolean withdrawn;

    public ViewJob(String name, Display display, Work work) {
        super(name);
        this.display = display;
        this.work = Optional.of(work);
        // Eclipse's progress manager may keep a job that has ended, and the work leads to an editor.
        addJobChangeListener(IJobChangeListener.onDone(event -> this.work = Optional.empty()));
    }

    /** Cancels the job, and drops a change that is already on its way. For the UI thread. */
    public void withdraw() {
        withdrawn = true;
        cancel();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Runnable change = work.orElseThrow().prepare(monitor::isCanceled);
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!withdrawn) {
                        change.run();
                    }
                });
            }
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }
}
