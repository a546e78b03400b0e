package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import dev.lacuna.internal.ide.file.FileNames;
import dev.lacuna.internal.language.LacunaProject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;

/** A file outside the workspace, which imports from its own folder, as on the command line. */
final class InFolder implements Origin {
    private final Path file;
    private final LacunaProject saved = new LacunaProject();
    private final Map<String, FileTime> loaded = new HashMap<>();

    InFolder(Path file) {
        this.file = file;
    }

    @Override
    public String path() {
        return file.getFileName().toString();
    }

    @Override
    public Path location() {
        return file;
    }

    @Override
    public synchronized LacunaProject files(BooleanSupplier cancelled) {
        Set<String> present = new HashSet<>();
        for (File sibling :
                Objects.requireNonNullElse(file.toFile().getParentFile().listFiles(), new File[0])) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            if (FileNames.isLacuna(sibling.getName()) && sibling.isFile() && load(sibling.toPath())) {
                present.add(sibling.getName());
            }
        }
        loaded.keySet().retainAll(present);
        List.copyOf(saved.paths()).stream()
                .filter(path -> !present.contains(path))
                .forEach(saved::remove);
        LacunaProject files = saved.copy();
        for (String path : present) {
            ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getFileStoreTextFileBuffer(storeOf(path));
            if (buffer != null && buffer.isDirty() && !path.equals(path())) {
                files.put(path, buffer.getDocument().get());
            }
        }
        return files;
    }

    /** A file that cannot be read is left out, and an import from it is reported as unresolved. */
    private boolean load(Path sibling) {
        String name = sibling.getFileName().toString();
        try {
            FileTime time = Files.getLastModifiedTime(sibling);
            if (!time.equals(loaded.get(name))) {
                saved.put(name, TextFile.read(sibling).text());
                loaded.put(name, time);
            }
            return true;
        } catch (IOException | UnreadableFile unreadable) {
            return false;
        }
    }

    private IFileStore storeOf(String path) {
        return EFS.getLocalFileSystem().getStore(file.resolveSibling(path).toUri());
    }

    @Override
    public IEditorInput inputOf(String path) {
        return new FileStoreEditorInput(storeOf(path));
    }
}
