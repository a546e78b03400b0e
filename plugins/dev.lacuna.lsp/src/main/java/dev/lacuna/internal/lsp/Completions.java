package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.assist.Proposal;
import dev.lacuna.internal.ide.edit.Snippet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Proposals in the protocol's terms. */
final class Completions {
    private Completions() {}

    /** The list depends on the word so far, so the editor is told to ask again as that grows. */
    static CompletionList of(List<Proposal> proposals, Positions positions, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : proposals) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kind(proposal.kind()));
            item.setDetail(proposal.detail());
            item.setDocumentation(proposal.documentation());
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setInsertTextMode(InsertTextMode.AsIs);
            String text = snippets ? snippet(proposal.text()) : proposal.text().text();
            item.setTextEdit(Either.forLeft(new TextEdit(positions.range(proposal.replaced()), text)));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    private static CompletionItemKind kind(Proposal.Kind kind) {
        return switch (kind) {
            case MISSING_CASE, TEMPLATE -> CompletionItemKind.Snippet;
            case VARIABLE -> CompletionItemKind.Variable;
            case CONSTRUCTOR -> CompletionItemKind.Constructor;
            case OPERATION -> CompletionItemKind.Function;
            case SORT -> CompletionItemKind.Class;
            case SPEC -> CompletionItemKind.Module;
            case KEYWORD -> CompletionItemKind.Keyword;
        };
    }

    private static String snippet(Snippet snippet) {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        int number = 1;
        for (Span stop : snippet.stops()) {
            text.append(escaped(snippet.text().substring(copied, stop.offset())))
                    .append("${" + number++ + ":" + escaped(snippet.text().substring(stop.offset(), stop.end())) + "}");
            copied = stop.end();
        }
        return text.append(escaped(snippet.text().substring(copied))).toString();
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }
}
