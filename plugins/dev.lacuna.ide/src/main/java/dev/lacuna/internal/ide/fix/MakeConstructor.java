package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Sort;
import java.util.Optional;

/** Turns an {@code op} into a {@code ctor}, unless that would add values to numbers or to a protected sort. */
final class MakeConstructor {
    private MakeConstructor() {}

    static Optional<Fix> offer(Gap gap) {
        return Optional.of(gap)
                .filter(own -> own.isOwnAndTotal()
                        && mayGrow(
                                gap.operation().profile().result(), gap.spec().specification()))
                .map(own -> gap.fix(
                        "Make " + gap.quotedName() + " a constructor",
                        Fix.Kind.MAKE_CONSTRUCTOR,
                        draft -> draft.redeclare(gap.operation().span(), Redeclaration.As.CONSTRUCTOR)));
    }

    static boolean mayGrow(Sort sort, Specification spec) {
        return !spec.signature().isNumeric(sort)
                && spec.imports().stream()
                        .noneMatch(used -> used.protecting()
                                && used.specification().signature().sorts().contains(sort));
    }
}
