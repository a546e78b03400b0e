package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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

    /** Those whose definition is wanted, in the order of the text. */
    public List<Occurrence> of(Predicate<Definition> wanted) {
        List<Occurrence> found = new ArrayList<>();
        for (int i = 0; i < definitions.length; i++) {
            Definition definition = definitions[i];
            if (definition != null && wanted.test(definition)) {
                found.add(new Occurrence(tokens.span(first + i), definition));
            }
        }
        return found;
    }
}
