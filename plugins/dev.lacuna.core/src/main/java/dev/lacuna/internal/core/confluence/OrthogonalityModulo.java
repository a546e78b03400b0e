package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import java.util.List;
import java.util.Optional;

/** The same holds for the variants of rules with commutative symbols. Their overlaps need unification modulo axioms. */
final class OrthogonalityModulo implements Processor {
    @Override
    public Optional<Theorem> process(boolean orthogonal, Attempt attempt) {
        return orthogonal && attempt.theory().system().axioms().arePresent()
                ? Optional.of(attempt.check(new Proof.Trusted(List.of(new Claim.Confluent()), Procedure.AXIOMS)))
                : Optional.empty();
    }
}
