package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import java.util.Optional;

/** Terminating rules are confluent if their overlaps can be {@linkplain Joins joined} (Knuth and Bendix, 1970). */
final class KnuthBendix implements Processor {
    @Override
    public Optional<Theorem> process(boolean orthogonal, Attempt attempt) {
        return Optional.of(attempt.fromPremises(new Claim.Confluent()));
    }
}
