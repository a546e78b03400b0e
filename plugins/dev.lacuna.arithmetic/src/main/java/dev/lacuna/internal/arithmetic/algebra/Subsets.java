package dev.lacuna.internal.arithmetic.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A search through the subsets of one size. */
final class Subsets {
    private Subsets() {}

    /** The first result that the test gives. */
    static <T, R> Optional<R> search(List<T> items, int size, Function<List<T>, Optional<R>> test) {
        return search(items, size, new ArrayList<>(), test);
    }

    private static <T, R> Optional<R> search(
            List<T> items, int size, List<T> chosen, Function<List<T>, Optional<R>> test) {
        Optional<R> found = chosen.size() == size ? test.apply(List.copyOf(chosen)) : Optional.empty();
        for (int i = 0; found.isEmpty() && chosen.size() < size && size - chosen.size() <= items.size() - i; i++) {
            chosen.add(items.get(i));
            found = search(items.subList(i + 1, items.size()), size, chosen, test);
            chosen.remove(chosen.size() - 1);
        }
        return found;
    }
}
