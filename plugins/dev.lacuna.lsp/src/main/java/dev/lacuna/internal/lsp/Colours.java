package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** Semantic tokens. They include the lexical colours, since editors have no grammar for the language. */
final class Colours {
    private static final List<String> TYPES = List.of(
            SemanticTokenTypes.Namespace,
            SemanticTokenTypes.Type,
            SemanticTokenTypes.EnumMember,
            SemanticTokenTypes.Function,
            SemanticTokenTypes.Variable,
            SemanticTokenTypes.Keyword,
            SemanticTokenTypes.Comment,
            SemanticTokenTypes.Number,
            SemanticTokenTypes.Operator,
            SemanticTokenTypes.String);

    private record Token(Span span, String type, boolean declaration) {}

    private Colours() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(TYPES, List.of(SemanticTokenModifiers.Declaration));
    }

    static SemanticTokens of(KnownFile file, Positions positions) {
        Map<Integer, Token> tokens = new TreeMap<>();
        file.highlights()
                .forEach(lexical ->
                        tokens.put(lexical.span().offset(), new Token(lexical.span(), type(lexical.kind()), false)));
        file.names()
                .forEach(name -> tokens.put(
                        name.span().offset(), new Token(name.span(), type(name.role()), name.declaration())));
        List<Integer> data = new ArrayList<>();
        Position previous = new Position(0, 0);
        for (Token token : tokens.values()) {
            Position start = positions.position(token.span.offset());
            int lines = start.getLine() - previous.getLine();
            int columns = start.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
            data.addAll(
                    List.of(lines, columns, token.span.length(), TYPES.indexOf(token.type), token.declaration ? 1 : 0));
            previous = start;
        }
        return new SemanticTokens(data);
    }

    private static String type(Highlight.Kind kind) {
        return switch (kind) {
            case KEYWORD, HOLE -> SemanticTokenTypes.Keyword;
            case COMMENT -> SemanticTokenTypes.Comment;
            case NUMBER -> SemanticTokenTypes.Number;
            case STRING -> SemanticTokenTypes.String;
            case OPERATOR -> SemanticTokenTypes.Operator;
        };
    }

    private static String type(Role role) {
        return switch (role) {
            case SPEC -> SemanticTokenTypes.Namespace;
            case SORT -> SemanticTokenTypes.Type;
            case CONSTRUCTOR -> SemanticTokenTypes.EnumMember;
            case OPERATION -> SemanticTokenTypes.Function;
            case VARIABLE -> SemanticTokenTypes.Variable;
        };
    }
}
