package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import java.util.Optional;
import java.util.function.Function;

/** A value that is made when it is first needed, within the time that is left then. */
final class Lazy<T> {
    private final Function<Budget, T> maker;
    private Optional<T> value = Optional.empty();

    Lazy(Function<Budget, T> maker) {
        this.maker = maker;
    }

    T get(Budget budget) {
        if (value.isEmpty()) {
            value = Optional.of(maker.apply(budget));
        }
        return value.get();
    }
}
