package dev.lacuna.internal.language.mixed;

import java.util.Collection;
import java.util.function.Predicate;

/** The oracle's third answer: a term outgrew the limits or is ill-sorted, or a search over infinitely many values found nothing. */
final class DontKnow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DontKnow() {
        super(null, null, false, false);
    }

    /** Whether some item passes. One that passes outweighs those of which it is not known, and those that are not listed. */
    static <T> boolean any(Collection<T> items, boolean areAll, Predicate<T> test) {
        boolean known = areAll;
        for (T item : items) {
            try {
                if (test.test(item)) {
                    return true;
                }
            } catch (DontKnow unknown) {
                known = false;
            }
        }
        return unless(known, false);
    }

    static <T> T unless(boolean known, T answer) {
        if (!known) {
            throw new DontKnow();
        }
        return answer;
    }
}
