package dev.lacuna.internal.language.mixed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A term or a formula, as the oracle sees it. Connectives and quantifiers are heads like any other, and a nest of an associative
 * symbol is one node.
 *
 * @param sort that of a variable; empty for anything else
 */
record Tree(String head, List<Tree> parts, String sort, int size, int hash) {
    static final Tree TRUE = of("true");
    static final Tree FALSE = of("false");

    /** The sort of a {@code _} that has none written. */
    static final String ANY = "any";

    static Tree of(String head, Tree... parts) {
        return of(head, List.of(parts));
    }

    static Tree of(String head, List<Tree> parts) {
        int size = 1;
        for (Tree part : parts) {
            size += part.size;
        }
        return new Tree(
                head,
                List.copyOf(parts),
                "",
                size,
                Integer.rotateLeft(parts.hashCode() * 0x9E3779B1, 13) + head.hashCode());
    }

    static Tree variable(String name, String sort) {
        return new Tree(name, List.of(), sort, 1, name.hashCode());
    }

    static Tree number(long value) {
        return of(Long.toString(value));
    }

    boolean isVariable() {
        return !sort.isEmpty();
    }

    boolean isNumber() {
        return parts.isEmpty() && (head.charAt(0) == '-' || Character.isDigit(head.charAt(0)));
    }

    /** Its parts are the variable and the body. */
    boolean isQuantifier() {
        return head.equals("forall") || head.equals("exists");
    }

    Tree part(int index) {
        return parts.get(index);
    }

    Tree with(int index, Tree part) {
        List<Tree> changed = new ArrayList<>(parts);
        changed.set(index, part);
        return of(head, changed);
    }

    boolean has(Predicate<Tree> test) {
        for (Tree part : parts) {
            if (part.has(test)) {
                return true;
            }
        }
        return test.test(this);
    }

    /** The free ones, in their order. */
    List<Tree> variables() {
        if (isVariable()) {
            return List.of(this);
        }
        Set<Tree> found = new LinkedHashSet<>();
        parts.forEach(part -> found.addAll(part.variables()));
        if (isQuantifier()) {
            found.remove(part(0));
        }
        return List.copyOf(found);
    }

    Tree under(Map<Tree, Tree> bindings) {
        if (parts.isEmpty()) {
            return bindings.getOrDefault(this, this);
        } else if (isQuantifier()) {
            Map<Tree, Tree> outer = new HashMap<>(bindings);
            outer.remove(part(0));
            return with(1, part(1).under(outer));
        }
        List<Tree> images = new ArrayList<>(parts.size());
        parts.forEach(part -> images.add(part.under(bindings)));
        return of(head, images);
    }

    List<Tree> conjuncts() {
        return head.equals("/\\")
                ? parts.stream().flatMap(part -> part.conjuncts().stream()).toList()
                : List.of(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Tree that
                        && hash == that.hash
                        && head.equals(that.head)
                        && sort.equals(that.sort)
                        && parts.equals(that.parts));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** In Lacuna's syntax, unless it has a nest of more than two. */
    @Override
    public String toString() {
        if (parts.isEmpty()) {
            return head.startsWith("-") ? "(" + head + ")" : head;
        } else if (isQuantifier()) {
            return "(" + head + " " + part(0) + " : " + part(0).sort + " . " + part(1) + ")";
        } else if (Character.isLetter(head.charAt(0)) || parts.size() == 1) {
            return parts.stream().map(Tree::toString).collect(Collectors.joining(", ", head + "(", ")"));
        }
        return "(" + part(0) + " " + head + " " + part(1) + ")";
    }
}
