package dev.lacuna.internal.lsp;

import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.ide.outline.OutlineItem;
import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline, the folds and the results of queries in the protocol's terms. */
final class Structure {
    private Structure() {}

    /** A symbol's children must lie inside it, so an operation goes without its rules. */
    static DocumentSymbol symbol(OutlineItem item, Positions positions) {
        SymbolKind kind =
                switch (item.kind()) {
                    case SPEC -> SymbolKind.Module;
                    case IMPORT -> SymbolKind.Package;
                    case SORT -> SymbolKind.Class;
                    case CONSTRUCTOR -> SymbolKind.Constructor;
                    case OPERATION -> SymbolKind.Function;
                    case RULE -> SymbolKind.Operator;
                    case QUERY -> SymbolKind.Event;
                };
        String detail = item.verdict().isEmpty() || item.detail().isEmpty()
                ? item.detail() + item.verdict()
                : item.detail() + " (" + item.verdict() + ")";
        List<DocumentSymbol> children = item.kind() == OutlineItem.Kind.SPEC
                ? item.children().stream()
                        .map(child -> symbol(child, positions))
                        .toList()
                : List.of();
        String name = item.label().isBlank() ? "`" + item.label() + "`" : item.label();
        return new DocumentSymbol(
                name, kind, positions.range(item.span()), positions.range(item.name()), detail, children);
    }

    static FoldingRange fold(Fold fold, Positions positions) {
        Range range = positions.range(fold.span());
        FoldingRange folding =
                new FoldingRange(range.getStart().getLine(), range.getEnd().getLine());
        if (fold.kind() == Fold.Kind.COMMENT) {
            folding.setKind(FoldingRangeKind.Comment);
        }
        return folding;
    }

    static InlayHint hint(Mining mining, Positions positions) {
        InlayHint hint = new InlayHint(positions.position(mining.span().end()), Either.forLeft(mining.text()));
        hint.setPaddingLeft(true);
        return hint;
    }
}
