package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A name that is not declared, in a declaration that needs it to be a sort, a variable or a symbol. */
record Unknown(ReadFile file, LinkedSpec spec, Statement declaration, int token) {
    static Optional<Unknown> at(ReadFile file, Span problem) {
        Tokens tokens = file.tokens();
        int token = tokens.from(problem.offset());
        return file.specAt(problem.offset())
                .flatMap(spec -> spec.section()
                        .declarationOf(token)
                        .filter(declaration -> tokens.kind(declaration.first()) != TokenKind.IMPORT
                                && tokens.kind(declaration.first()) != TokenKind.EXTEND)
                        .map(declaration -> new Unknown(file, spec, declaration, token)));
    }

    String name() {
        return file.tokens().name(token);
    }

    boolean isInTerms() {
        TokenKind keyword = file.tokens().kind(declaration.first());
        return keyword == TokenKind.RULE || keyword.startsQuery();
    }

    boolean isSort() {
        Tokens tokens = file.tokens();
        return isInTerms()
                ? tokens.kind(token - 1) == TokenKind.COLON || tokens.kind(token + 1) == TokenKind.HASH
                : IntStream.range(declaration.first(), token)
                        .noneMatch(before -> tokens.kind(before) == TokenKind.OPEN_BRACKET);
    }

    Fix fix(String title, Fix.Kind kind, Consumer<SpecDraft> work) {
        return new Fix(title, kind, file, file.tokens().span(token), draft -> work.accept(draft.in(spec)));
    }
}
