package dev.lacuna.internal.lsp;

import dev.lacuna.internal.ide.file.FileNames;
import dev.lacuna.internal.language.LacunaProject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The open files with their checks, and the folders that they import from. Only the thread of messages changes it. */
final class Workspace implements WorkspaceService {
    private static final int ALL_THE_WAY = Integer.MAX_VALUE;

    private final Client client;
    private final Executor workers;
    private final Uris uris = new Uris();
    private final Set<Path> roots = new HashSet<>();
    private final Map<Path, Folder> folders = new HashMap<>();
    private final Map<String, Check> open = new ConcurrentHashMap<>();

    Workspace(Client client, Executor workers) {
        this.client = client;
        this.workers = workers;
    }

    void addFolder(String uri) {
        Uris.file(uri).ifPresent(roots::add);
    }

    Optional<Check> checkOf(String uri) {
        return Optional.ofNullable(open.get(uri));
    }

    /** An open file goes by the URI that the editor knows it by. */
    String uriOf(String path, LacunaProject project) {
        return documents()
                .filter(document -> document.path().equals(path))
                .map(Document::uri)
                .findFirst()
                .orElseGet(() -> uris.of(path, project));
    }

    void open(String uri, int version, String text) {
        close(uri);
        Optional<Path> file = Uris.file(uri);
        Optional<String> inLibrary = file.flatMap(uris::original);
        Folder folder =
                file.filter(found -> inLibrary.isEmpty()).map(this::folderOf).orElseGet(Folder::new);
        String path = inLibrary.or(() -> file.map(Path::toString)).orElse(uri);
        update(new Document(uri, path, version, text, new Positions(text), folder));
        catchUp(uri);
    }

    void update(Document document) {
        if (!LacunaProject.isLibrary(document.path()) && document.format().isEmpty()) {
            Set<String> affected = new HashSet<>(document.folder().edit(document.path(), document.text()));
            affected.remove(document.path());
            recheck(document.folder(), affected);
        }
        start(document);
    }

    void close(String uri) {
        Optional.ofNullable(open.remove(uri)).ifPresent(check -> {
            check.withdraw();
            Document document = check.document();
            Set<String> affected = new HashSet<>(document.folder().close(document.path()));
            affected.addAll(besideOnDisk(document));
            recheck(document.folder(), affected);
        });
    }

    /** For editors that do not watch files: looks at the known ones again, and for new ones beside this one. */
    void catchUp(String uri) {
        checkOf(uri).map(Check::document).ifPresent(document -> {
            Set<String> affected = new HashSet<>(document.folder().refresh());
            affected.addAll(besideOnDisk(document));
            recheck(document.folder(), affected);
        });
    }

    /** Files of other formats load from the disk, and only their readers know what. So all that can are checked again. */
    void changedOnDisk(List<String> changed) {
        List<Path> files = changed.stream()
                .flatMap(uri -> Uris.file(uri).stream())
                .filter(file -> FileNames.mayLoad(file.toString())
                        || !String.valueOf(file.getFileName()).contains("."))
                .toList();
        restart(documents()
                .filter(document -> FileNames.mayLoad(document.path())
                        && files.stream().anyMatch(file -> !file.toString().equals(document.path())))
                .toList());
    }

    private Set<String> besideOnDisk(Document document) {
        return Uris.file(document.uri())
                .filter(file -> !LacunaProject.isLibrary(document.path()))
                .map(Path::getParent)
                .map(parent -> document.folder().load(parent, 1))
                .orElse(Set.of());
    }

    /** The innermost workspace folder whose search reaches the file, or else the file's own folder. */
    private Path homeOf(Path file) {
        Path parent = Objects.requireNonNullElse(file.getParent(), file);
        for (Path above = parent; above != null; above = above.getParent()) {
            if (roots.contains(above)) {
                return above;
            } else if (Folder.isHidden(above)) {
                break;
            }
        }
        return parent;
    }

    private Folder folderOf(Path file) {
        return folders.computeIfAbsent(homeOf(file), home -> {
            Folder folder = new Folder();
            folder.load(home, roots.contains(home) ? ALL_THE_WAY : 1);
            return folder;
        });
    }

    private void recheck(Folder folder, Set<String> paths) {
        restart(documents()
                .filter(document -> document.folder().equals(folder) && paths.contains(document.path()))
                .toList());
    }

    private void restart(List<Document> stale) {
        stale.forEach(this::start);
        if (!stale.isEmpty()) {
            client.refresh();
        }
    }

    private void start(Document document) {
        boolean errorsShown = checkOf(document.uri()).map(Check::cancel).orElse(false);
        Check check = new Check(document, errorsShown, client);
        open.put(document.uri(), check);
        check.start(workers);
    }

    private Stream<Document> documents() {
        return open.values().stream().map(Check::document);
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        changedOnDisk(params.getChanges().stream().map(FileEvent::getUri).toList());
        for (FileEvent event : params.getChanges()) {
            Uris.file(event.getUri()).ifPresent(changed -> {
                Path home = homeOf(changed);
                Folder folder = folders.get(home);
                if (folder != null
                        && !(Files.isDirectory(changed) && (Folder.isHidden(changed) || !roots.contains(home)))) {
                    recheck(folder, folder.load(changed, ALL_THE_WAY));
                }
                // Some editors save by deleting and writing anew, so only the disk can tell.
                open.values().stream()
                        .filter(check -> event.getType() == FileChangeType.Deleted
                                && Uris.file(check.document().uri())
                                        .filter(file -> file.startsWith(changed) && !Files.exists(file))
                                        .isPresent())
                        .forEach(Check::withdraw);
            });
        }
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        List<Document> documents = documents().toList();
        documents.forEach(document -> close(document.uri()));
        params.getEvent()
                .getRemoved()
                .forEach(folder -> Uris.file(folder.getUri()).ifPresent(roots::remove));
        params.getEvent().getAdded().forEach(folder -> addFolder(folder.getUri()));
        folders.clear();
        documents.forEach(document -> open(document.uri(), document.version(), document.text()));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    void dispose() {
        open.values().forEach(Check::cancel);
        uris.deleteCopies();
    }
}
