package dev.lacuna.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Serves one client. Messages are taken in order on one thread, which hands all slow work to others. */
public final class Server implements LanguageServer {
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "Lacuna server");
        thread.setDaemon(true);
        return thread;
    });
    private final Client client = new Client();
    private final Workspace workspace = new Workspace(client, workers);
    private final CompletableFuture<Void> finished = new CompletableFuture<>();
    private volatile boolean shutDown;

    private Server() {}

    /** Serves until the client says {@code exit} or closes the input. Returns whether it asked to shut down first. */
    public static boolean serve(InputStream in, OutputStream out) {
        // LSP4J answers a bad message with an error, and would print a stack trace as well.
        Logger log = Logger.getLogger("org.eclipse.lsp4j");
        log.setLevel(Level.OFF);
        Server server = new Server();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, server.workers, UnaryOperator.identity());
        server.client.connect(launcher.getRemoteProxy());
        var listening = launcher.startListening();
        server.workers.execute(() -> {
            try {
                listening.get();
            } catch (ExecutionException | InterruptedException ended) {
                server.shutDown = false;
            } finally {
                server.exit();
            }
        });
        server.finished.join();
        server.workspace.dispose();
        log.setLevel(null);
        return server.shutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        client.learn(params.getCapabilities());
        folders(params).forEach(workspace::addFolder);
        return CompletableFuture.completedFuture(new InitializeResult(capabilities(), new ServerInfo("Lacuna")));
    }

    @SuppressWarnings("deprecation") // Clients without workspace folders still send the root alone.
    private static Stream<String> folders(InitializeParams params) {
        return params.getWorkspaceFolders() == null
                ? Stream.ofNullable(params.getRootUri())
                : params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri);
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities all = new ServerCapabilities();
        all.setTextDocumentSync(sync);
        all.setWorkspace(new WorkspaceServerCapabilities(folders));
        all.setHoverProvider(true);
        all.setCodeActionProvider(true);
        all.setCompletionProvider(new CompletionOptions());
        all.setDefinitionProvider(true);
        all.setReferencesProvider(true);
        all.setDocumentHighlightProvider(true);
        all.setRenameProvider(new RenameOptions(true));
        all.setDocumentSymbolProvider(true);
        all.setFoldingRangeProvider(true);
        all.setDocumentFormattingProvider(true);
        all.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("\n"));
        all.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
        all.setInlayHintProvider(true);
        return all;
    }

    @Override
    public void initialized(InitializedParams params) {
        client.watchFiles();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        finished.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentRequests(workspace, client, workers);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
