package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.Optional;

/** Left-linear, unguarded rules whose overlaps are all trivial are confluent, whether they terminate or not (Huet, 1980). */
final class Orthogonality implements Processor {
    @Override
    public Optional<Theorem> process(boolean orthogonal, Attempt attempt) {
        return orthogonal && Joins.applyTo(attempt)
                ? Optional.of(attempt.check(new Proof.ByOrthogonality()))
                : Optional.empty();
    }
}
