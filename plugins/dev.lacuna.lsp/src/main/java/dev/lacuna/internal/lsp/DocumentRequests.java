package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.assist.ContentAssist;
import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.edit.Formatter;
import dev.lacuna.internal.ide.edit.Indenter;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.ide.navigate.Navigation;
import dev.lacuna.internal.ide.navigate.Rename;
import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages about one file. Each request is answered by one editor service. */
final class DocumentRequests implements TextDocumentService {
    private final Workspace workspace;
    private final Client client;
    private final Executor workers;

    DocumentRequests(Workspace workspace, Client client, Executor workers) {
        this.workspace = workspace;
        this.client = client;
        this.workers = workers;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        workspace.open(item.getUri(), item.getVersion(), item.getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        workspace
                .checkOf(params.getTextDocument().getUri())
                .map(Check::document)
                .ifPresent(document -> workspace.update(document.changed(
                        Objects.requireNonNullElse(params.getTextDocument().getVersion(), document.version()),
                        params.getContentChanges())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.catchUp(params.getTextDocument().getUri());
        workspace.changedOnDisk(List.of(params.getTextDocument().getUri()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.close(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.checkedSoon()
                        .hover(
                                request.positions().offset(params.getPosition()),
                                path -> request.document().project().check(path, request.budget()))
                        .map(hover -> new Hover(
                                client.showsMarkdown()
                                        ? new MarkupContent(MarkupKind.MARKDOWN, Markdown.of(hover))
                                        : new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                                request.positions().range(hover.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        List<String> only = params.getContext().getOnly();
        return answer(
                params.getTextDocument(),
                request ->
                        CodeActions.of(
                                        request.document(),
                                        request.checkedSoon(),
                                        request.positions().span(params.getRange()))
                                .stream()
                                .filter(action -> only == null || only.stream().anyMatch(action.getKind()::startsWith))
                                .map(Either::<Command, CodeAction>forRight)
                                .toList());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forRight(Completions.of(
                        request.read()
                                .map(file -> ContentAssist.at(
                                        request.document().project(),
                                        file,
                                        request.positions().offset(params.getPosition()),
                                        request.budget()))
                                .orElse(List.of()),
                        request.positions(),
                        client.takesSnippets())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return acrossFiles(
                params,
                () -> Either.forLeft(List.of()),
                (request, snapshot) -> Either.forLeft(Navigation.definition(snapshot.file(), snapshot.offset()).stream()
                        .map(snapshot::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return acrossFiles(
                params,
                List::of,
                (request, snapshot) ->
                        Navigation.references(snapshot.project(), snapshot.file(), snapshot.offset(), request.budget())
                                .stream()
                                .filter(use -> !use.declaration()
                                        || params.getContext().isIncludeDeclaration())
                                .map(use -> snapshot.location(use.location()))
                                .toList());
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.read().stream()
                        .flatMap(file ->
                                Navigation.occurrences(file, request.positions().offset(params.getPosition())).stream())
                        .map(use -> new DocumentHighlight(
                                request.positions().range(use.location().span()),
                                use.declaration() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
                        .toList());
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return answer(params.getTextDocument(), request -> {
            ReadFile file = request.read().orElseThrow(DocumentRequests::noRenaming);
            int offset = request.positions().offset(params.getPosition());
            Rename.obstacle(file, offset).ifPresent(reason -> {
                throw Request.failure(ResponseErrorCode.RequestFailed, reason);
            });
            return Either3.forFirst(request.positions()
                    .range(file.occurrenceAt(offset).orElseThrow().span()));
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return acrossFiles(
                params,
                () -> {
                    throw noRenaming();
                },
                (request, snapshot) -> {
                    Revision outcome = Rename.of(
                            snapshot.project(),
                            snapshot.file(),
                            snapshot.offset(),
                            params.getNewName(),
                            request.budget());
                    if (outcome instanceof Revision.Refused refused) {
                        throw Request.failure(ResponseErrorCode.RequestFailed, refused.reason());
                    }
                    return snapshot.edit(((Revision.Changes) outcome).byPath());
                });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.checkedSoon().outline().stream()
                        .map(item -> Either.<SymbolInformation, DocumentSymbol>forRight(
                                Structure.symbol(item, request.positions())))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.read().stream()
                        .flatMap(file -> Fold.allIn(file).stream())
                        .map(fold -> Structure.fold(fold, request.positions()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.read()
                        .map(file -> request.positions().edits(Formatter.format(file, unit(params.getOptions()))))
                        .orElse(List.of()));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(DocumentOnTypeFormattingParams params) {
        return answer(params.getTextDocument(), request -> {
            if (request.document().format().isPresent()) {
                return List.of();
            }
            String text = request.document().text();
            int start = TextLines.start(text, request.positions().offset(params.getPosition()));
            Span old = new Span(start, TextLines.indentation(text, start).length());
            return List.of(new TextEdit(
                    request.positions().range(old), Indenter.at(text, old.end(), unit(params.getOptions()))));
        });
    }

    private static ResponseErrorException noRenaming() {
        return Request.failure(ResponseErrorCode.RequestFailed, "Revision works in .lac files only.");
    }

    private static String unit(FormattingOptions options) {
        return options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t";
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), request -> Colours.of(request.known(), request.positions()));
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return answer(params.getTextDocument(), request -> {
            Span shown = request.positions().span(params.getRange());
            return request.checked().asLacuna().stream()
                    .flatMap(file -> Mining.allIn(file.checked()).stream())
                    .filter(mining -> shown.touches(mining.span().end()))
                    .map(mining -> Structure.hint(mining, request.positions()))
                    .toList();
        });
    }

    /** The answer has positions in other files, so it works on a project that later edits cannot reach. */
    private <T> CompletableFuture<T> acrossFiles(
            TextDocumentPositionParams params, Supplier<T> inOtherFormats, BiFunction<Request, Snapshot, T> work) {
        String uri = params.getTextDocument().getUri();
        workspace.catchUp(uri);
        Optional<LacunaProject> copy =
                workspace.checkOf(uri).map(check -> check.document().project().copy());
        return answer(params.getTextDocument(), request -> {
            Document document = request.document();
            if (document.format().isPresent()) {
                return inOtherFormats.get();
            }
            ReadFile file = copy.orElseThrow().read(document.path(), document.text(), request.budget());
            return work.apply(
                    request,
                    new Snapshot(
                            workspace,
                            copy.orElseThrow(),
                            file,
                            request.positions().offset(params.getPosition())));
        });
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, @Nullable T> work) {
        Optional<Check> check = workspace.checkOf(document.getUri());
        return CompletableFutures.computeAsync(workers, cancellation -> {
            Request request = new Request(
                    check.orElseThrow(() -> Request.failure(
                            ResponseErrorCode.InvalidParams, "This file is not open: " + document.getUri())),
                    cancellation::isCanceled);
            try {
                return work.apply(request);
            } catch (ResponseErrorException | CancellationException meant) {
                throw meant;
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                throw Request.failure(ResponseErrorCode.InternalError, Check.describe(failure));
            }
        });
    }
}
