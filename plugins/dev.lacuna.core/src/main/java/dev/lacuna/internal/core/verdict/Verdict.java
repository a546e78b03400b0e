package dev.lacuna.internal.core.verdict;

import java.util.Optional;
import java.util.function.Function;

/** Proved, refuted by a witness that has been replayed, or unknown for a reason. */
public sealed interface Verdict<W> {
    /** {@code yes}. */
    record Proved<W>() implements Verdict<W> {}

    /** {@code no}. */
    record Refuted<W>(W witness) implements Verdict<W> {}

    /** {@code unknown}. The reason is a clause in lower case that says what the user can do, if anything. */
    record Unknown<W>(String reason) implements Verdict<W> {}

    static <W> Verdict<W> proved() {
        return new Proved<>();
    }

    static <W> Verdict<W> refuted(W witness) {
        return new Refuted<>(witness);
    }

    static <W> Verdict<W> unknown(String reason) {
        return new Unknown<>(reason);
    }

    default boolean isProved() {
        return this instanceof Proved<W>;
    }

    default Optional<W> counterexample() {
        return this instanceof Refuted<W> refuted ? Optional.of(refuted.witness()) : Optional.empty();
    }

    default Optional<String> whyUnknown() {
        return this instanceof Unknown<W> unknown ? Optional.of(unknown.reason()) : Optional.empty();
    }

    /** {@code yes}, {@code no} or {@code unknown}. */
    default String word() {
        if (isProved()) {
            return "yes";
        }
        return this instanceof Refuted<W> ? "no" : "unknown";
    }

    default <V> Verdict<V> map(Function<W, V> image) {
        if (this instanceof Refuted<W> refuted) {
            return refuted(image.apply(refuted.witness()));
        }
        return this instanceof Unknown<W> unknown ? unknown(unknown.reason()) : proved();
    }
}
