package dev.lacuna.internal.core.values;

import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists, in order, what several functions make of tuples of values. Each function must be monotone, so that the
 * successors of a tuple need not be looked at before the tuple itself has been listed.
 */
public final class OrderedProducts<T> {
    private final PriorityQueue<Candidate<T>> candidates;
    private @Nullable Candidate<T> last;

    /** A sequence of values by index, which may end. */
    @FunctionalInterface
    public interface Source {
        Optional<Term> get(int index);
    }

    /** Only indices from {@code firstFree} on are advanced, so each tuple is reached along one path. */
    private record Candidate<T>(
            T result,
            List<Source> sources,
            Function<List<Term>, T> make,
            List<Integer> indices,
            List<Term> parts,
            int firstFree) {}

    public OrderedProducts(Comparator<T> order) {
        candidates = new PriorityQueue<>(Comparator.comparing(Candidate::result, order));
    }

    /** Adds all tuples of the sources, given the first value of each. */
    public void add(List<Source> sources, List<Term> first, Function<List<Term>, T> make) {
        candidates.add(
                new Candidate<>(make.apply(first), sources, make, Collections.nCopies(first.size(), 0), first, 0));
    }

    public Optional<T> next() {
        Candidate<T> previous = last;
        for (int i = previous == null ? 0 : previous.firstFree();
                previous != null && i < previous.sources().size();
                i++) {
            advance(previous, i);
        }
        last = candidates.poll();
        return Optional.ofNullable(last).map(Candidate::result);
    }

    private void advance(Candidate<T> from, int position) {
        int index = from.indices().get(position) + 1;
        from.sources().get(position).get(index).ifPresent(value -> {
            List<Integer> indices = new ArrayList<>(from.indices());
            List<Term> parts = new ArrayList<>(from.parts());
            indices.set(position, index);
            parts.set(position, value);
            candidates.add(
                    new Candidate<>(from.make().apply(parts), from.sources(), from.make(), indices, parts, position));
        });
    }
}
