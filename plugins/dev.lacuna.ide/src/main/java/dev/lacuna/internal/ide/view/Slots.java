package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The integers that an axis shows, each in a slot of the same width. Where the landmarks are too far apart to show all
 * between them, it shows those near each, and an empty slot for the rest.
 */
final class Slots {
    private static final int LEAST_MARGIN = 4;
    private static final int MOST_WITH_CLOSE_TICKS = 9;

    /** The part of a slot that stays blank on each side, so that neighbours can be counted. */
    private static final double SEAM = 0.05;

    private final List<Optional<BigInteger>> slots = new ArrayList<>();
    private final Set<BigInteger> centres;

    /** An integer, and the positions of its slot's sides. */
    record Slot(Rational number, double from, double to) {
        double middle() {
            return (from + to) / 2;
        }
    }

    /**
     * Chooses the integers.
     *
     * @param landmarks the most important first; the last ones go if there is no room
     * @param period how many to show on each side of a landmark if there is room, so that a pattern of remainders shows
     */
    Slots(List<RealNumber> landmarks, BigInteger period, int room) {
        List<RealNumber> kept =
                landmarks.isEmpty() ? List.of(Rational.ZERO) : landmarks.subList(0, Math.min(landmarks.size(), room));
        centres = near(kept, 0);
        int margin = Math.max(
                kept.size() == 1 ? room / 5 : LEAST_MARGIN,
                period.min(BigInteger.valueOf(room)).intValue());
        NavigableSet<BigInteger> shown = near(kept, margin);
        while (shown.size() > room && margin > 1) {
            shown = near(kept, --margin);
        }
        boolean allFit = shown.last().subtract(shown.first()).compareTo(BigInteger.valueOf(room)) < 0;
        for (BigInteger number = shown.first(); number.compareTo(shown.last()) <= 0; ) {
            slots.add(Optional.of(number));
            number = number.add(BigInteger.ONE);
            BigInteger next = shown.ceiling(number);
            if (!allFit && next != null && next.subtract(number).compareTo(BigInteger.ONE) > 0) {
                slots.add(Optional.empty());
                number = next;
            }
        }
    }

    private static NavigableSet<BigInteger> near(List<RealNumber> landmarks, int margin) {
        return landmarks.stream()
                .flatMap(landmark -> IntStream.rangeClosed(-margin, margin)
                        .mapToObj(offset -> floor(landmark).add(BigInteger.valueOf(offset))))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static BigInteger floor(RealNumber number) {
        BigInteger floor = number.above(0).floor();
        return Rational.of(floor).compareTo(number) > 0 ? floor.subtract(BigInteger.ONE) : floor;
    }

    List<Slot> all() {
        double count = slots.size();
        return IntStream.range(0, slots.size())
                .boxed()
                .flatMap(i -> slots
                        .get(i)
                        .map(number -> new Slot(Rational.of(number), (i + SEAM) / count, (i + 1 - SEAM) / count))
                        .stream())
                .toList();
    }

    /** Ticks stand at the favourites, at the landmarks if numbers are skipped, and at round numbers. */
    Axis axis(String name, List<RealNumber> favourites) {
        List<Slot> all = all();
        BigInteger step = BigInteger.valueOf(all.size() > MOST_WITH_CLOSE_TICKS ? 5 : 2);
        return new Axis(
                name,
                Stream.of(
                                all.stream().filter(slot -> favourites.contains(slot.number)),
                                all.stream()
                                        .filter(slot ->
                                                all.size() < slots.size() && centres.contains(slot.number.numerator())),
                                all.stream()
                                        .filter(slot -> slot.number
                                                        .numerator()
                                                        .mod(step)
                                                        .signum()
                                                == 0))
                        .flatMap(part -> part)
                        .distinct()
                        .map(slot -> new Axis.Tick(slot.middle(), slot.number.text()))
                        .toList(),
                IntStream.range(0, slots.size())
                        .filter(i -> slots.get(i).isEmpty())
                        .mapToObj(i -> (i + 0.5) / slots.size())
                        .toList());
    }
}
