package dev.lacuna.internal.ide.edit;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A stretch of several lines that an editor can collapse to its first. */
public record Fold(Span span, Kind kind) {
    /** What is folded. */
    public enum Kind {
        SPEC,
        /** Neighbouring rules for one symbol, or one long declaration. */
        DECLARATIONS,
        COMMENT
    }

    /** By rising offset. Two folds are nested or apart. */
    public static List<Fold> allIn(ReadFile file) {
        Tokens tokens = file.tokens();
        List<Fold> folds = new ArrayList<>();
        for (LinkedSpec spec : file.specs()) {
            folds.add(new Fold(
                    tokens.span(spec.section().keyword(), spec.section().last()), Kind.SPEC));
            declarations(spec, tokens, folds);
        }
        comments(tokens, folds);
        return folds.stream()
                .filter(fold -> TextLines.end(file.text(), fold.span.offset()) < fold.span.end())
                .sorted(Comparator.comparingInt(fold -> fold.span.offset()))
                .toList();
    }

    private static void declarations(LinkedSpec spec, Tokens tokens, List<Fold> folds) {

        List<Statement> all = spec.section().declarations();
        int next = 0;
        while (next < all.size()) {
            int first = all.get(next).first();
            Optional<Symbol> head = spec.ruleAt(next++).map(Rule::head);
            while (head.isPresent()
                    && next < all.size()
                    && head.equals(spec.ruleAt(next).map(Rule::head))) {
                next++;
            }
            if (tokens.startsLine(first)) {
                folds.add(new Fold(tokens.span(first, all.get(next - 1).last()), Kind.DECLARATIONS));
            }
        }
    }

    private static void comments(Tokens tokens, List<Fold> folds) {
        String text = tokens.text();
        List<Span> alone = tokens.comments().stream()
                .filter(comment -> text.substring(TextLines.start(text, comment.offset()), comment.offset())
                        .isBlank())
                .toList();
        int next = 0;
        while (next < alone.size()) {
            int start = alone.get(next++).offset();
            while (next < alone.size()
                    && TextLines.next(text, alone.get(next - 1).end())
                            == TextLines.start(text, alone.get(next).offset())) {
                next++;
            }
            folds.add(new Fold(Span.between(start, alone.get(next - 1).end()), Kind.COMMENT));
        }
    }
}
