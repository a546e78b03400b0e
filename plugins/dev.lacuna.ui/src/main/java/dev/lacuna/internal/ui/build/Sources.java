package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.file.FileNames;
import dev.lacuna.internal.ide.file.ForeignFile;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.preferences.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.jspecify.annotations.Nullable;

/**
 * The saved specifications of one project, and what is known about them. The builder and the editors share it, so
 * a file is parsed once. It compares stamps with the workspace instead of following deltas, which keeps it right
 * after a cancelled build and when building is switched off. Any thread may use it; checks run outside its lock.
 */
public final class Sources {
    private static final QualifiedName KEY = new QualifiedName("dev.lacuna.ui", "sources");

    /** The stamp starts anew when a file is deleted and made again. */
    private record Version(long stamp, long time, String charset) {}

    private record Loaded(Version version, SavedText saved) {}

    /** Old states of the workspace keep a project's session properties, so the property is one that can be emptied. */
    private static final class Slot {
        private @Nullable Sources sources;

        Slot(Sources sources) {
            this.sources = sources;
        }
    }

    private final IProject project;
    private final LacunaProject language = new LacunaProject();
    private final Map<String, Loaded> loaded = new HashMap<>();
    private final Set<String> unmarked = new LinkedHashSet<>();
    private long changes;
    private Settings settings = Settings.current();

    private Sources(IProject project) {
        this.project = project;
    }

    static synchronized Sources of(IProject project) throws CoreException {
        // A renamed project takes its properties along.
        if (project.getSessionProperty(KEY) instanceof Slot slot
                && slot.sources != null
                && slot.sources.project.equals(project)) {
            return slot.sources;
        }
        Sources sources = new Sources(project);
        project.setSessionProperty(KEY, new Slot(sources));
        return sources;
    }

    /** The project's saved files, in a copy that the caller may change. */
    public static LacunaProject savedIn(IProject project, BooleanSupplier cancelled) throws CoreException {
        Sources sources = of(project);
        sources.refresh(cancelled);
        return sources.language.copy();
    }

    static synchronized void forget(IProject project) throws CoreException {
        if (project.isOpen() && project.getSessionProperty(KEY) instanceof Slot slot) {
            slot.sources = null;
        }
    }

    public static boolean isSpecification(IResource resource) {
        return resource instanceof IFile && FileNames.isSpecification(resource.getName());
    }

    /** Leaves out derived files and hidden folders: a copy of a file there would make its importers ambiguous. */
    static List<IFile> in(IProject project) throws CoreException {
        List<IFile> files = new ArrayList<>();
        project.accept(
                proxy -> {
                    if (proxy.getType() == IResource.FILE
                            && !proxy.isDerived()
                            && FileNames.isSpecification(proxy.getName())) {
                        files.add((IFile) proxy.requestResource());
                    }
                    return proxy.getType() == IResource.PROJECT
                            || !(proxy.isDerived() || proxy.getName().startsWith("."));
                },
                IResource.NONE);
        return files;
    }

    public static String pathOf(IResource file) {
        return file.getProjectRelativePath().toString();
    }

    /** Reads the files that have changed, and notes which others that affects. */
    synchronized void refresh(BooleanSupplier cancelled) throws CoreException {
        Budget budget = Budget.of(Budget.DEFAULT_TIME, cancelled);
        if (!settings.equals(Settings.current())) {
            settings = Settings.current();
            invalidate(loaded.keySet());
        }
        Set<String> gone = new LinkedHashSet<>(loaded.keySet());
        Set<String> changed = new HashSet<>();
        try {
            for (IFile file : in(project)) {
                budget.checkCancelled();
                String path = pathOf(file);
                gone.remove(path);
                Version version = new Version(file.getModificationStamp(), file.getLocalTimeStamp(), file.getCharset());
                Loaded before = loaded.get(path);
                if (before == null || !before.version().equals(version)) {
                    SavedText saved = SavedText.of(file);
                    loaded.put(path, new Loaded(version, saved));
                    changed.add(path);
                    invalidate(FileNames.isLacuna(path) ? language.put(path, saved.text()) : Set.of(path));
                }
            }
            for (String path : gone) {
                loaded.remove(path);
                changed.add(path);
                invalidate(language.remove(path));
                unmarked.remove(path);
            }
        } finally {
            invalidateLoaders(changed);
        }
    }

    private void invalidateLoaders(Set<String> changed) {
        if (!changed.isEmpty()) {
            Map<String, String> texts = new HashMap<>();
            loaded.forEach((path, file) -> texts.put(path, file.saved().text()));
            invalidate(FileNames.loaders(changed, texts));
        }
    }

    private void invalidate(Set<String> paths) {
        changes++;
        unmarked.addAll(paths);
    }

    /** The files whose markers are out of date. */
    synchronized List<String> unmarked() {
        return List.copyOf(unmarked);
    }

    /** An editor may have brought news since the build looked. Another build follows, and needs the path then. */
    synchronized void marked(String path, long changesBefore) {
        if (changes == changesBefore) {
            unmarked.remove(path);
        }
    }

    synchronized long changes() {
        return changes;
    }

    synchronized Optional<SavedText> saved(String path) {
        return Optional.ofNullable(loaded.get(path)).map(Loaded::saved);
    }

    /** Checks a file as it is saved, if it is one of the project's specifications. */
    public static Optional<KnownFile> check(IFile file, BooleanSupplier cancelled) throws CoreException {
        Sources sources = of(file.getProject());
        sources.refresh(cancelled);
        return sources.saved(pathOf(file)).map(saved -> sources.check(pathOf(file), saved.text(), cancelled));
    }

    /** The analyses get all of the time, however long the parser takes to warm up. */
    KnownFile check(String path, String text, BooleanSupplier cancelled) {
        Settings chosen = Settings.current();
        Budget reading = chosen.budget(cancelled);
        KnownFile read = Format.of(path)
                .<KnownFile>map(format -> ForeignFile.read(format, locationOf(project.getFile(path)), text, reading))
                .orElseGet(() -> LacunaFile.read(language, path, text, reading));
        return chosen.analyse(read, path, cancelled);
    }

    /** Where the files that this one loads are looked for. One that is not on a local disk has none beside it. */
    public static Path locationOf(IFile file) {
        return Objects.requireNonNullElse(file.getLocation(), file.getFullPath())
                .toPath();
    }
}
