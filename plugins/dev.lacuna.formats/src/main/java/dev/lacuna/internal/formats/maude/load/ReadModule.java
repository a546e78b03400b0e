package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Flat;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.syntax.Item;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A module or theory, with what it takes to point into its text.
 *
 * @param variables the declared ones and their sorts
 * @param places of the very objects in {@code own}, and of the terms in its equations
 * @param replaced a module or view that this one was built from, and that is entered again
 */
public record ReadModule(
        Item.Unit text,
        Flat flat,
        Part own,
        List<Used> imports,
        Map<String, String> variables,
        IdentityHashMap<Object, Span> places,
        Optional<String> replaced) {
    /** An import, or the theory of a parameter. */
    public record Used(String name, List<Part> parts, boolean protecting, Span span) {}

    public Span place(Object part) {
        return places.getOrDefault(part, text.name().span());
    }
}
