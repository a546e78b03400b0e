package dev.lacuna.internal.lsp;

import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import dev.lacuna.internal.ide.file.FileNames;
import dev.lacuna.internal.language.LacunaProject;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Files that import from each other: those of a workspace folder, or those beside a single file. An open file's text
 * hides the one on disk. Each method that changes the project returns the paths whose reports may change.
 */
final class Folder {
    private record Stamp(FileTime modified, long size) {}

    private final LacunaProject project = new LacunaProject();
    private final Map<String, Stamp> loaded = new HashMap<>();
    private final Set<String> open = new HashSet<>();

    LacunaProject project() {
        return project;
    }

    Set<String> edit(String path, String text) {
        open.add(path);
        loaded.remove(path);
        return project.put(path, text);
    }

    /** Forgets the editor's text. The one on disk comes back with the next {@link #load}. */
    Set<String> close(String path) {
        open.remove(path);
        return project.remove(path);
    }

    /** Brings in what is new or changed at a file or in a folder, passing over hidden and unreadable folders. */
    Set<String> load(Path start, int depth) {
        Set<String> affected = new HashSet<>();
        try {
            Path real = start.toRealPath();
            Files.walkFileTree(real, Set.of(), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    return folder.equals(real) || !isHidden(folder)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (FileNames.isLacuna(file.toString())) {
                        affected.addAll(reload(Uris.canonical(file)));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException gone) {
            affected.addAll(refresh());
        }
        return affected;
    }

    static boolean isHidden(Path folder) {
        return String.valueOf(folder.getFileName()).startsWith(".");
    }

    /** Catches up with the known files that have changed or gone. */
    Set<String> refresh() {
        return List.copyOf(loaded.keySet()).stream()
                .flatMap(path -> reload(Path.of(path)).stream())
                .collect(Collectors.toSet());
    }

    /** An unreadable file declares nothing. */
    private Set<String> reload(Path file) {
        String path = file.toString();
        if (open.contains(path)) {
            return Set.of();
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            Stamp stamp = new Stamp(attributes.lastModifiedTime(), attributes.size());
            if (stamp.equals(loaded.put(path, stamp))) {
                return Set.of();
            }
            return attributes.isRegularFile()
                    ? project.put(path, TextFile.read(file).text())
                    : project.remove(path);
        } catch (IOException | UnreadableFile unreadable) {
            loaded.remove(path);
            return project.remove(path);
        }
    }
}
