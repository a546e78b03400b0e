package dev.lacuna.internal.ide.fix;

import java.util.Optional;

/** Says that an operation's gaps are meant. */
final class MarkPartial {
    private MarkPartial() {}

    static Optional<Fix> offer(Gap gap) {
        return Optional.of(gap)
                .filter(Gap::isOwnAndTotal)
                .map(own -> gap.fix(
                        "Mark " + gap.quotedName() + " as `partial`",
                        Fix.Kind.MARK_PARTIAL,
                        draft -> draft.redeclare(gap.operation().span(), Redeclaration.As.PARTIAL)));
    }
}
