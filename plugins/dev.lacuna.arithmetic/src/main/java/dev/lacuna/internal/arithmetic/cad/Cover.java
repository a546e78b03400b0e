package dev.lacuna.internal.arithmetic.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Intervals of one fibre, gathered until they cover it. */
final class Cover {
    private final Point base;
    private final List<Interval> intervals = new ArrayList<>();

    /** A place on the line: infinitely far out, or at a value, or just before or after one. */
    private record Place(Optional<Coordinate> value, int offset) implements Comparable<Place> {
        static Place start(Interval interval) {
            return interval.lower()
                    .map(end -> new Place(Optional.of(end.value()), interval.hasEnds() ? 0 : 1))
                    .orElse(BEGINNING);
        }

        /** The first place that the interval no longer has. */
        static Place past(Interval interval) {
            return interval.upper()
                    .map(end -> new Place(Optional.of(end.value()), interval.hasEnds() ? 1 : 0))
                    .orElse(END);
        }

        @Override
        public int compareTo(Place other) {
            if (value.isEmpty() || other.value.isEmpty()) {
                return (value.isEmpty() ? offset : 0) - (other.value.isEmpty() ? other.offset : 0);
            }
            int order = value.get().compareTo(other.value.get());
            return order != 0 ? order : offset - other.offset;
        }
    }

    private static final Place BEGINNING = new Place(Optional.empty(), -1);
    private static final Place END = new Place(Optional.empty(), 1);

    Cover(Point base) {
        this.base = base;
    }

    /** The list stays sorted, and none of its intervals lies within another. */
    void add(Interval interval) {
        Place start = Place.start(interval);
        Place past = Place.past(interval);
        intervals.removeIf(other ->
                start.compareTo(Place.start(other)) <= 0 && Place.past(other).compareTo(past) <= 0);
        intervals.add(
                (int) intervals.stream()
                        .takeWhile(other -> Place.start(other).compareTo(start) < 0)
                        .count(),
                interval);
    }

    /** A sample that no interval has. One inside a gap goes before one at its end, since its interval may cover that too. */
    Optional<Coordinate> nextSample() {
        return simplest(uncovered(true)).or(() -> simplest(uncovered(false)));
    }

    /** The simplest number that no interval has. */
    Optional<Coordinate> simplestSample() {
        List<Coordinate> ends = uncovered(false);
        // A root may be a rational in disguise, which its minimal polynomial shows.
        ends.forEach(Coordinate::number);
        return simplest(Stream.concat(uncovered(true).stream(), ends.stream()).toList());
    }

    private static Optional<Coordinate> simplest(List<Coordinate> candidates) {
        Comparator<Coordinate> byValue = (first, second) -> first.rational()
                .orElseThrow()
                .compareSimplicity(second.rational().orElseThrow());
        return candidates.stream()
                .filter(candidate -> candidate.rational().isPresent())
                .min(byValue)
                .or(() -> candidates.stream()
                        .min(Comparator.comparingInt(
                                        (Coordinate root) -> root.polynomial().totalDegree())
                                .thenComparing(root -> root.low().signum() < 0)));
    }

    /** For each gap its simplest inner point, or else its ends. */
    private List<Coordinate> uncovered(boolean inner) {
        List<Coordinate> found = new ArrayList<>();
        for (int i = 0; i <= intervals.size(); i++) {
            Place from = i == 0 ? BEGINNING : Place.past(intervals.get(i - 1));
            Place to = i == intervals.size() ? END : Place.start(intervals.get(i));
            if (from.compareTo(to) >= 0) {
                continue;
            }
            if (!inner) {
                from.value().filter(end -> from.offset() == 0).ifPresent(found::add);
                to.value().filter(end -> to.offset() == 1).ifPresent(found::add);
            } else if (from.value().isEmpty()
                    || to.value().isEmpty()
                    || from.value().get().compareTo(to.value().get()) < 0) {
                found.add(base.fibre().at(Fibre.simplestBetween(from.value(), to.value())));
            }
        }
        return found;
    }

    /** Why the intervals, which cover the fibre, go on doing so near the base point. */
    Outcome projected(boolean truth) {
        List<Interval> chain = new ArrayList<>(intervals);
        for (int i = chain.size() - 2; i > 0; i--) {
            if (Place.start(chain.get(i + 1)).compareTo(Place.past(chain.get(i - 1))) <= 0) {
                chain.remove(i);
            }
        }
        Projection projection = new Projection(base);
        chain.forEach(projection::keep);
        for (int i = 1; i < chain.size(); i++) {
            projection.keepOrder(
                    chain.get(i - 1).upper().orElseThrow().polynomial(),
                    chain.get(i).lower().orElseThrow().polynomial());
        }
        return new Outcome(
                truth,
                projection.polynomials(),
                chain.stream().allMatch(interval -> interval.outcome().closed()));
    }
}
