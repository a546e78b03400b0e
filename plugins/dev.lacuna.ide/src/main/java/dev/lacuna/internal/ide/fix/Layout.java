package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where new declarations go in a spec, and how they are set off so that they look like the ones around them. */
final class Layout {
    private static final String DEFAULT_INDENT = "  ";

    /**
     * A place to insert at.
     *
     * @param opening goes once before the first rule there
     * @param separator goes before each declaration
     */
    record Slot(int offset, String opening, String separator) {}

    private final Tokens tokens;
    private final String text;
    private final Section section;

    Layout(Tokens tokens, Section section) {
        this.tokens = tokens;
        this.text = tokens.text();
        this.section = section;
    }

    /** After the last declaration with the keyword, or else after those that usually come before it. */
    Slot forDeclaration(TokenKind keyword) {
        return last(kind -> kind == keyword)
                .or(() -> last(kind -> kind.compareTo(keyword) < 0))
                .map(declaration -> after(declaration, false))
                .orElseGet(this::afterHeader);
    }

    /** For an operation that has no rule: after the spec's last one, or else below the signature. */
    Slot forFirstRule() {
        return last(kind -> kind == TokenKind.RULE)
                .map(rule -> after(rule, false))
                .or(() -> last(kind -> !kind.startsQuery()).map(signature -> after(signature, true)))
                .orElseGet(this::afterHeader);
    }

    /** After the declaration that starts at the offset. */
    Slot after(int offset) {
        return after(section.declarationOf(tokens.from(offset)).orElseThrow(), false);
    }

    private Slot afterHeader() {
        return after(section.name().orElse(section.keyword()), section.declarations().stream(), false);
    }

    private Slot after(Statement declaration, boolean paragraph) {
        return after(
                declaration.last(), Stream.concat(Stream.of(declaration), section.declarations().stream()), paragraph);
    }

    private Slot after(int token, Stream<Statement> models, boolean paragraph) {
        if (!tokens.startsLine(token + 1)) {
            return new Slot(tokens.end(token), "", " ");
        }
        int lineEnd = TextLines.end(text, tokens.end(token));
        String newline = TextLines.newline(text, lineEnd);
        String indentation = models.filter(declaration -> tokens.startsLine(declaration.first()))
                .findFirst()
                .map(declaration -> TextLines.indentation(text, tokens.start(declaration.first())))
                .orElseGet(() -> TextLines.indentation(text, tokens.start(section.keyword())) + DEFAULT_INDENT);
        return new Slot(lineEnd, paragraph ? newline : "", newline + indentation);
    }

    private Optional<Statement> last(Predicate<TokenKind> keyword) {
        return section.declarations().stream()
                .filter(declaration -> keyword.test(tokens.kind(declaration.first())))
                .reduce((earlier, later) -> later);
    }
}
