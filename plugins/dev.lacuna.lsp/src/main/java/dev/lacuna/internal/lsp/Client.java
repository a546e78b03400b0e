package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.file.FileNames;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InlayHintWorkspaceCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The editor: what it can do, and the messages that go to it unasked. */
@SuppressWarnings("FutureReturnValueIgnored") // The answers to its requests say nothing.
final class Client {
    /** Such as {@code *.{[lL][aA][cC],…}} in any folder, since a pattern tells the cases apart. */
    private static final String SPECIFICATIONS = Stream.concat(
                    Stream.of(FileNames.LACUNA_ENDING),
                    Arrays.stream(Format.values()).flatMap(format -> format.endings().stream()))
            .map(ending -> ending.substring(1)
                    .chars()
                    .mapToObj(letter -> "[%c%c]".formatted(letter, Character.toUpperCase(letter)))
                    .collect(Collectors.joining()))
            .collect(Collectors.joining(",", "**/*.{", "}"));

    private volatile Optional<LanguageClient> remote = Optional.empty();
    private volatile Optional<ClientCapabilities> capabilities = Optional.empty();

    void connect(LanguageClient proxy) {
        remote = Optional.of(proxy);
    }

    void learn(@Nullable ClientCapabilities announced) {
        capabilities = Optional.ofNullable(announced);
    }

    boolean showsMarkdown() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getHover)
                .map(HoverCapabilities::getContentFormat)
                .filter(formats -> formats.contains(MarkupKind.MARKDOWN))
                .isPresent();
    }

    boolean takesSnippets() {
        return capabilities
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
    }

    void publish(Document document, List<Problem> problems) {
        List<Diagnostic> diagnostics = problems.stream()
                .map(problem -> Diagnostics.of(problem, document.positions()))
                .toList();
        remote.ifPresent(editor -> editor.publishDiagnostics(
                new PublishDiagnosticsParams(document.uri(), diagnostics, document.version())));
    }

    /** Puts a fault with its stack into the editor's log, which is not shown unasked. */
    void log(Document document, Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        ask(editor -> editor.logMessage(
                new MessageParams(MessageType.Error, "Checking " + document.uri() + " failed: " + trace)));
    }

    void watchFiles() {
        if (workspace()
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false)) {
            // A folder that is deleted or moved is reported under its own name.
            var watchers = new DidChangeWatchedFilesRegistrationOptions(List.of(
                    new FileSystemWatcher(Either.forLeft(SPECIFICATIONS)),
                    new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete)));
            ask(editor -> editor.registerCapability(new RegistrationParams(
                    List.of(new Registration("files", "workspace/didChangeWatchedFiles", watchers)))));
        }
    }

    /** For files whose meaning has changed though their text has not. */
    void refresh() {
        if (workspace()
                .map(WorkspaceClientCapabilities::getSemanticTokens)
                .map(SemanticTokensWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            ask(LanguageClient::refreshSemanticTokens);
        }
        if (workspace()
                .map(WorkspaceClientCapabilities::getInlayHint)
                .map(InlayHintWorkspaceCapabilities::getRefreshSupport)
                .orElse(false)) {
            ask(LanguageClient::refreshInlayHints);
        }
    }

    private Optional<WorkspaceClientCapabilities> workspace() {
        return capabilities.map(ClientCapabilities::getWorkspace);
    }

    private void ask(Consumer<LanguageClient> request) {
        remote.ifPresent(request);
    }
}
