package dev.lacuna.internal.core.verdict;

import dev.lacuna.internal.kernel.Theorem;
import java.util.Optional;
import java.util.function.Function;

/** Proved by a theorem of the kernel, shown or refuted by a run that has been replayed, or unknown for a reason. */
public sealed interface Verdict<W> {
    /** {@code yes}. */
    record Proved<W>(Theorem proof) implements Verdict<W> {}

    /** {@code yes} to a query whose answer speaks for itself: a normal form, or a solution that has been replayed. */
    record Answered<W>() implements Verdict<W> {}

    /** {@code no}. */
    record Refuted<W>(W witness) implements Verdict<W> {}

    /** {@code unknown}. The reason is a clause in lower case that says what the user can do, if anything. */
    record Unknown<W>(String reason) implements Verdict<W> {}

    static <W> Verdict<W> proved(Theorem proof) {
        return new Proved<>(proof);
    }

    static <W> Verdict<W> answered() {
        return new Answered<>();
    }

    static <W> Verdict<W> refuted(W witness) {
        return new Refuted<>(witness);
    }

    static <W> Verdict<W> unknown(String reason) {
        return new Unknown<>(reason);
    }

    /** Whether it is {@code yes}. */
    default boolean isProved() {
        return this instanceof Proved<W> || this instanceof Answered<W>;
    }

    default Optional<Theorem> theorem() {
        return this instanceof Proved<W> proved ? Optional.of(proved.proof()) : Optional.empty();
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
        } else if (this instanceof Proved<W> proved) {
            return proved(proved.proof());
        }
        return this instanceof Unknown<W> unknown ? unknown(unknown.reason()) : answered();
    }
}
