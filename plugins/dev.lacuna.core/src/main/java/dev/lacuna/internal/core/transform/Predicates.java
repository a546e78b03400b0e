package dev.lacuna.internal.core.transform;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import java.util.Optional;
import java.util.stream.Stream;

/** The operations whose results are {@code true} and {@code false}. */
public final class Predicates {
    private Predicates() {}

    /** The constructor {@code true} or {@code false} of the sort, if it has one. */
    public static Optional<Application> constant(Signature signature, Sort sort, boolean truth) {
        return signature.symbolsNamed(String.valueOf(truth)).stream()
                .filter(symbol -> symbol.arity() == 0 && symbol.hasConstructor())
                .map(Symbol::apply)
                .filter(constant -> signature.order().isBelow(constant.sort(), sort))
                .findFirst();
    }

    public static boolean includes(Signature signature, Profile profile) {
        return profile.role() == Profile.Role.OPERATION
                && Stream.of(true, false)
                        .allMatch(truth ->
                                constant(signature, profile.result(), truth).isPresent());
    }
}
