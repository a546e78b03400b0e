package dev.lacuna.internal.language;

import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.TokenKind;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A spec as a scan of its file shows it, with the sorts and the symbols that it declares itself. */
public record ImportableSpec(String name, String path, Set<String> sorts, Set<String> symbols) {
    public ImportableSpec {
        sorts = Set.copyOf(sorts);
        symbols = Set.copyOf(symbols);
    }

    /** The specs of a file that have a name. */
    public static List<ImportableSpec> allIn(String path, Outline outline) {
        return outline.sections().stream()
                .filter(section -> section.name().isPresent())
                .map(section -> new ImportableSpec(
                        outline.tokens().name(section.name().getAsInt()),
                        path,
                        declared(outline, section, Set.of(TokenKind.SORT)),
                        declared(outline, section, Set.of(TokenKind.OP, TokenKind.CTOR))))
                .toList();
    }

    private static Set<String> declared(Outline outline, Section section, Set<TokenKind> keywords) {
        return section.declarations().stream()
                .filter(declaration -> keywords.contains(outline.tokens().kind(declaration.first())))
                .flatMap(declaration -> outline.names(outline.beforeColon(declaration)).stream())
                .collect(Collectors.toSet());
    }
}
