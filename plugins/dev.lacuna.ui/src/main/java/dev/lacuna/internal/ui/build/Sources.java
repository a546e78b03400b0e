package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;

/**
 * The saved specifications of one project, and what is known about them. The builder, the hover and the quick fix share
 * it, so they show one result. It compares stamps with the workspace instead of following deltas, which keeps it right
 * after a cancelled build and when building is switched off. Any thread may use it; checks run outside its lock.
 */
final class Sources {
    private static final QualifiedName KEY = new QualifiedName("dev.lacuna.ui", "sources");
    private static final String EXTENSION = ".lac";

    private record Version(long stamp, String charset) {}

    private record Loaded(Version version, SavedText saved) {}

    private final IProject project;
    private final LacunaProject language = new LacunaProject();
    private final Map<String, Loaded> loaded = new HashMap<>();
    private final Map<String, SoftReference<CheckedFile>> results = new HashMap<>();
    private final Set<String> unmarked = new LinkedHashSet<>();
    private long changes;

    private Sources(IProject project) {
        this.project = project;
    }

    /** Eclipse drops a session property, and so all of this, when the project is closed or deleted. */
    static synchronized Sources of(IProject project) throws CoreException {
        // A renamed project takes its properties along.
        if (project.getSessionProperty(KEY) instanceof Sources known && known.project.equals(project)) {
            return known;
        }
        Sources sources = new Sources(project);
        project.setSessionProperty(KEY, sources);
        return sources;
    }

    static void forget(IProject project) throws CoreException {
        project.setSessionProperty(KEY, null);
    }

    static boolean isSpecification(IResource resource) {
        return resource instanceof IFile && resource.getName().endsWith(EXTENSION);
    }

    /** Leaves out derived files and hidden folders: a copy of a file there would make its importers ambiguous. */
    static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE
                            && !proxy.isDerived()
                            && proxy.getName().endsWith(EXTENSION)) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return proxy.getType() == IResource.PROJECT
                            || !(proxy.isDerived() || proxy.getName().startsWith("."));
                },
                IResource.NONE);
        return files;
    }

    static String pathOf(IResource file) {
        return file.getProjectRelativePath().toString();
    }

    /** Reads the files that have changed, and notes which others that affects. */
    synchronized void refresh(BooleanSupplier cancelled) throws CoreException {
        Budget budget = Budget.of(Budget.DEFAULT_TIME, cancelled);
        Set<String> gone = new LinkedHashSet<>(loaded.keySet());
        for (IFile file : in(project)) {
            budget.checkCancelled();
            String path = pathOf(file);
            gone.remove(path);
            Version version = new Version(file.getModificationStamp(), file.getCharset());
            Loaded before = loaded.get(path);
            if (before == null || !before.version().equals(version)) {
                SavedText saved = SavedText.of(file);
                loaded.put(path, new Loaded(version, saved));
                invalidate(language.put(path, saved.text()));
            }
        }
        for (String path : gone) {
            loaded.remove(path);
            invalidate(language.remove(path));
            unmarked.remove(path);
        }
    }

    private void invalidate(Set<String> paths) {
        changes++;
        unmarked.addAll(paths);
        // An unsaved text may import what the saved one does not, so no result is sure to stay right.
        results.clear();
    }

    /** The files whose markers are out of date. */
    synchronized List<String> unmarked() {
        return List.copyOf(unmarked);
    }

    synchronized void marked(String path) {
        unmarked.remove(path);
    }

    synchronized Optional<SavedText> saved(String path) {
        return Optional.ofNullable(loaded.get(path)).map(Loaded::saved);
    }

    /** Checks a text, saved or not, against the saved texts of the other files. */
    CheckedFile check(String path, String text, BooleanSupplier cancelled) {
        long changesBefore;
        synchronized (this) {
            Optional<CheckedFile> known = Optional.ofNullable(results.get(path)).map(SoftReference::get);
            if (known.isPresent() && known.get().text().equals(text)) {
                return known.get();
            }
            changesBefore = changes;
        }
        CheckedFile checked = language.check(path, text, Budget.of(Budget.DEFAULT_TIME, cancelled));
        synchronized (this) {
            if (changes == changesBefore) {
                results.put(path, new SoftReference<>(checked));
            }
        }
        return checked;
    }

    /** Checks a saved file, or one of the library. */
    Optional<CheckedFile> check(String path, BooleanSupplier cancelled) {
        return saved(path)
                .map(saved -> check(path, saved.text(), cancelled))
                .or(() -> language.check(path, Budget.of(Budget.DEFAULT_TIME, cancelled)));
    }
}
