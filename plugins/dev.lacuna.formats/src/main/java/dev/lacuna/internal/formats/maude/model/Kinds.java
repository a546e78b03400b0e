package dev.lacuna.internal.formats.maude.model;

import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The order of the sorts of a module. A kind goes by the name of its first sort. */
public final class Kinds {
    private final Signature sorts;
    private final Set<String> declared = new LinkedHashSet<>();

    public Kinds(List<Part> parts) {
        Signature.Builder builder = new Signature.Builder();
        parts.forEach(part -> declared.addAll(part.sorts()));
        declared.forEach(sort -> builder.sort(new Sort(sort)));
        parts.forEach(part -> part.subsorts()
                .forEach(
                        subsort -> builder.subsort(new Subsort(new Sort(subsort.lower()), new Sort(subsort.upper())))));
        sorts = builder.build();
    }

    public static boolean isKind(String type) {
        return type.startsWith("[") && type.endsWith("]");
    }

    /** The sort itself, or the one that names the kind. */
    public static String sortIn(String type) {
        return isKind(type) ? type.substring(1, type.length() - 1) : type;
    }

    public boolean declares(String type) {
        return declared.contains(sortIn(type));
    }

    public String of(String type) {
        return sorts.order().representative(new Sort(sortIn(type))).name();
    }

    public List<String> sortsBeside(String type) {
        return sorts.order().kind(new Sort(sortIn(type))).stream()
                .map(Sort::name)
                .toList();
    }

    public boolean isBelow(String lower, String upper) {
        return isKind(upper) ? of(lower).equals(of(upper)) : sorts.order().isBelow(new Sort(lower), new Sort(upper));
    }
}
