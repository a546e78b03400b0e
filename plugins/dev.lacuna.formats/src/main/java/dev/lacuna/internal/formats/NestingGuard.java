package dev.lacuna.internal.formats;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import dev.lacuna.internal.formats.text.Nesting;
import java.nio.file.Path;
import java.util.List;

/** Keeps a text from its reader if it is {@linkplain Nesting far too deep}. */
record NestingGuard(Reader reader) implements Reader {
    @Override
    public Reading read(Path path, String text, Budget budget) {
        return Nesting.farTooDeep(text)
                .map(limit -> new Reading(
                        List.of(), List.of(limit), reader.read(path, "", budget).stubs()))
                .orElseGet(() -> reader.read(path, text, budget));
    }

    @Override
    public List<Colour> colours(String text) {
        return Nesting.farTooDeep(text).isEmpty() ? reader.colours(text) : List.of();
    }
}
