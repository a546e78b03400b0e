package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.file.FileNames;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.build.Sources;
import dev.lacuna.internal.ui.preferences.Settings;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.IPreferenceChangeListener;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PlatformUI;

/**
 * Checks an editor's text after each pause in the typing. One job reads the text, hands that on, and then runs the
 * analyses; the next keystroke cancels it. It also runs when another file or a preference may have changed. Listeners
 * are called on the UI thread, and only with a version of the text that the editor has at that moment.
 */
public final class LiveFile {
    /** The family of the jobs that check editors' texts. */
    public static final Object FAMILY = new Object();

    private static final int PAUSE_AFTER_TYPING_MILLIS = 15;
    private static final int PAUSE_MILLIS = 200;
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(10);

    private record Source(Origin origin, IDocument document) {}

    private record Stamped(long edit, Version version) {}

    private record Inputs(long edit, Settings settings, Map<String, String> others) {}

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final ListenerList<Consumer<Version>> listeners = new ListenerList<>();
    private final AtomicLong edits = new AtomicLong();
    private final Job job = new Check();
    private final IDocumentListener typing = new Typing();
    private final IPreferenceChangeListener preferences = event -> refresh();
    private final IResourceChangeListener saves = event -> {
        if (touchesSpecification(event.getDelta())) {
            refresh();
        }
    };
    private volatile Optional<Source> source = Optional.empty();
    private volatile Optional<Stamped> latest = Optional.empty();

    public void connect(IEditorInput input, IDocument document) {
        disconnect();
        source = Optional.of(new Source(Origin.of(input), document));
        document.addDocumentListener(typing);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
        Settings.node().addPreferenceChangeListener(preferences);
        job.setName("Checking " + input.getName());
        job.schedule();
    }

    public void disconnect() {
        source.ifPresent(old -> old.document().removeDocumentListener(typing));
        source = Optional.empty();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        Settings.node().removePreferenceChangeListener(preferences);
        edits.incrementAndGet();
        job.cancel();
        latest = Optional.empty();
    }

    /** Eclipse's progress manager may keep a job that has ended, so the job must not lead to the editor. */
    public void dispose() {
        disconnect();
        listeners.clear();
    }

    /** Checks again if anything that the result depends on has changed. */
    public void refresh() {
        job.schedule(PAUSE_MILLIS);
    }

    public Origin origin() {
        return source.orElseThrow().origin();
    }

    /** Whether the text is in the format of another tool. */
    public boolean isForeign() {
        return source.flatMap(from -> Format.of(from.origin().path())).isPresent();
    }

    public void addListener(Consumer<Version> listener) {
        listeners.add(listener);
        current().ifPresent(listener);
    }

    public void removeListener(Consumer<Version> listener) {
        listeners.remove(listener);
    }

    /** What is known about the present text, if anything is yet. */
    public Optional<Version> current() {
        return latest.filter(known -> known.edit() == edits.get()).map(Stamped::version);
    }

    /** Becomes true when the text changes or the editor closes. */
    public BooleanSupplier untilNextEdit() {
        long edit = edits.get();
        return () -> edit != edits.get();
    }

    /** Waits until the present text has been read. Not for the UI thread. */
    public Optional<Version> awaitRead(BooleanSupplier cancelled) {
        return await(version -> true, cancelled);
    }

    /** Waits for the analyses too. Not for the UI thread. */
    public Optional<Version> awaitAnalysed(BooleanSupplier cancelled) {
        return await(version -> version.phase() != Version.Phase.READ, cancelled);
    }

    /** Waits for the analyses, unless there is an error at the offset, about which they have nothing to add. */
    public Optional<Version> awaitFor(int offset, BooleanSupplier cancelled) {
        return await(
                version -> version.phase() != Version.Phase.READ
                        || version.file().readProblems().stream()
                                .anyMatch(problem -> problem.span().touches(offset)),
                cancelled);
    }

    private Optional<Version> await(Predicate<Version> enough, BooleanSupplier cancelled) {
        while (!cancelled.getAsBoolean()) {
            boolean idle = job.getState() == Job.NONE;
            Optional<Version> found = current().filter(enough);
            if (found.isPresent() || idle) {
                return found;
            }
            job.wakeUp();
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
        }
        return Optional.empty();
    }

    private void publish(long edit, Version version) {
        if (edit != edits.get()) {
            return;
        }
        latest = Optional.of(new Stamped(edit, version));
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (edit == edits.get()) {
                    listeners.forEach(listener -> listener.accept(version));
                }
            });
        }
    }

    private static boolean touchesSpecification(IResourceDelta delta) {
        boolean changed = delta.getKind() != IResourceDelta.CHANGED || delta.getFlags() != IResourceDelta.MARKERS;
        return (changed && Sources.isSpecification(delta.getResource()))
                || Arrays.stream(delta.getAffectedChildren()).anyMatch(LiveFile::touchesSpecification);
    }

    /** Counts before and after a change, so that a text that was taken in between is never thought current. */
    private final class Typing implements IDocumentListener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            edits.incrementAndGet();
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            edits.incrementAndGet();
            job.cancel();
            job.schedule(PAUSE_AFTER_TYPING_MILLIS);
        }
    }

    private final class Check extends Job {
        private Optional<Inputs> done = Optional.empty();

        Check() {
            super("Checking");
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            long edit = edits.get();
            try {
                Optional<Source> from = source;
                if (from.isPresent()) {
                    check(from.get(), edit, monitor);
                }
                return Status.OK_STATUS;
            } catch (CancellationException e) {
                current()
                        .filter(version -> version.phase() == Version.Phase.READ)
                        .ifPresent(version -> publish(edit, version.stopped()));
                return Status.CANCEL_STATUS;
            } catch (CoreException closedMeanwhile) {
                // Nothing locks the project. If it has only lost a file, that change starts the job again.
                return Status.CANCEL_STATUS;
            }
        }

        private void check(Source from, long edit, IProgressMonitor monitor) throws CoreException {
            BooleanSupplier cancelled = () -> monitor.isCanceled() || edit != edits.get();
            String path = from.origin().path();
            String text = from.document().get();
            Optional<Format> format = Format.of(path);
            LacunaProject project =
                    format.isPresent() ? new LacunaProject() : from.origin().files(cancelled);
            Settings settings = Settings.current();
            Map<String, String> others = new HashMap<>();
            project.paths()
                    .forEach(other -> others.put(other, project.text(other).orElseThrow()));
            others.remove(path);
            Optional<Inputs> inputs = Optional.of(new Inputs(edit, settings, others));
            boolean again = inputs.equals(done);
            // Only its reader knows what a file of another format loads. It is checked again behind the last result.
            if (again && !FileNames.mayLoad(path)) {
                return;
            }
            done = again ? done : Optional.empty();
            monitor.beginTask("Reading", IProgressMonitor.UNKNOWN);
            Budget reading = settings.budget(cancelled);
            Version read = DeepStack.call(() -> Version.read(
                    format.isPresent()
                            ? ForeignFile.read(format.get(), from.origin().location(), text, reading)
                            : LacunaFile.read(project, path, text, reading)));
            if (!again) {
                publish(edit, read);
            }
            monitor.setTaskName("Analysing");
            publish(
                    edit,
                    DeepStack.call(() -> read.analysed(settings.analyse(read.file(), path, cancelled), settings)));
            done = inputs;
        }

        @Override
        public boolean belongsTo(Object family) {
            return FAMILY.equals(family);
        }
    }
}
