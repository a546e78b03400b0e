package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;

/**
 * The declaration of one name.
 *
 * @param span the name in the file at {@code path}
 * @param documentation the comment above the declaration, or the empty string
 */
public record Definition(Subject subject, String path, Span span, String documentation) {
    /** What is declared. */
    public sealed interface Subject {}

    /** A spec. */
    public record OfSpec(String name) implements Subject {}

    /** A sort. */
    public record OfSort(Sort sort) implements Subject {}

    /** One profile of a constructor or an operation. */
    public record OfProfile(Profile profile) implements Subject {}

    /** A variable of a spec, a rule or a quantifier. */
    public record OfVariable(Variable variable) implements Subject {}

    /** The declared name, without backquotes. A spec that lacks one has the empty string. */
    public String name() {
        if (subject instanceof OfProfile of) {
            return of.profile().name();
        } else if (subject instanceof OfSort of) {
            return of.sort().name();
        }
        return subject instanceof OfVariable of ? of.variable().name() : ((OfSpec) subject).name();
    }
}
