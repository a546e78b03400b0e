package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.ide.edit.TextLines;
import dev.lacuna.internal.language.ReadFile;

/** Removes a rule that can rewrite nothing, with its line if nothing else is there. Comments stay. */
final class RemoveRule {
    private RemoveRule() {}

    static Fix fix(ReadFile file, Span rule) {
        return new Fix(
                "Remove this rule",
                Fix.Kind.REMOVE_RULE,
                file,
                rule,
                draft -> draft.replace(withSpace(file.text(), rule), Snippet.of("")));
    }

    private static Span withSpace(String text, Span rule) {
        int start = TextLines.start(text, rule.offset());
        String rest = text.substring(rule.end(), TextLines.end(text, rule.end()));
        if (rest.isBlank() && text.substring(start, rule.offset()).isBlank()) {
            return Span.between(start, TextLines.next(text, rule.end()));
        }
        return new Span(
                rule.offset(),
                rule.length() + rest.length() - rest.stripLeading().length());
    }
}
