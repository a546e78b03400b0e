package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Rejected;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;

/** What the terms of a spec are read against. */
record Context(
        SpecSource source, Scope scope, Findings findings, SortNames sorts, Signature signature, Variables variables) {
    private static final int MOST_QUOTED_TOKENS = 40;

    Tokens tokens() {
        return source.tokens();
    }

    Sort kind(Sort sort) {
        return signature.order().representative(sort);
    }

    Rejected reject(Code code, Phrase phrase, String message) {
        return new Rejected(code, tokens().span(phrase.first(), phrase.last()), message);
    }

    Rejected reject(Code code, int token, String message) {
        return new Rejected(code, tokens().span(token), message);
    }

    /** The phrase for a message: on one line, and cut short if it is long. */
    String quote(Phrase phrase) {
        return Unexpected.quote(oneLine(phrase.first(), Math.min(phrase.last(), phrase.first() + MOST_QUOTED_TOKENS)));
    }

    /** The tokens with one space wherever the text has spaces or comments between them. */
    String oneLine(int first, int last) {
        StringBuilder text = new StringBuilder();
        for (int token = first; token <= last; token++) {
            boolean spaced = token > first && tokens().start(token) > tokens().end(token - 1);
            text.append(spaced ? " " : "").append(tokens().name(token));
        }
        return text.toString();
    }
}
