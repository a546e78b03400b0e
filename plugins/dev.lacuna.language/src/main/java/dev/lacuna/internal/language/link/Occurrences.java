package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each name of one spec means, by its token. Nothing changes it once the spec is linked. */
public final class Occurrences {
    private final Tokens tokens;
    private final int first;
    private final @Nullable Definition[] definitions;

    Occurrences(Tokens tokens, Section section) {
        this.tokens = tokens;
        this.first = section.keyword();
        this.definitions = new Definition[section.last() + 1 - first];
    }

    Tokens tokens() {
        return tokens;
    }

    void put(int token, Definition definition) {
        definitions[token - first] = definition;
    }

    public Optional<Definition> definitionOf(int token) {
        return token < first || token - first >= definitions.length
                ? Optional.empty()
                : Optional.ofNullable(definitions[token - first]);
    }

    /** In the order of the text. */
    public Stream<Occurrence> all() {
        return IntStream.range(first, first + definitions.length)
                .mapToObj(
                        token -> definitionOf(token).map(definition -> new Occurrence(tokens.span(token), definition)))
                .flatMap(Optional::stream);
    }
}
