package dev.lacuna.internal.ide.highlight;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;

/**
 * The colour of a name or an operator by what it means. It goes over the lexical one.
 *
 * @param declaration whether the name is declared here
 */
public record SemanticColour(Span span, Role role, boolean declaration) {
    /** In the order of the text. Names in half-typed declarations have their likeliest colour. */
    public static List<SemanticColour> allIn(ReadFile file) {
        return file.occurrencesOf(definition -> !definition.name().isEmpty()).stream()
                .map(name -> new SemanticColour(
                        name.span(),
                        Role.of(name.definition()),
                        name.definition().span().equals(name.span())
                                && name.definition().path().equals(file.path())))
                .toList();
    }
}
