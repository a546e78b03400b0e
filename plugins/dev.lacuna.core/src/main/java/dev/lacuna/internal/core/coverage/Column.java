package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.values.Domain;
import org.jspecify.annotations.Nullable;

/** A place in a call that some rule still looks at, with the values that can still stand there. Compared by identity. */
final class Column {
    /** How much the rows want this column split. It is zero except while a search is choosing. */
    long score;

    private final int id;
    private final Domain domain;

    Column(int id, Domain domain) {
        this.id = id;
        this.domain = domain;
    }

    int id() {
        return id;
    }

    Domain domain() {
        return domain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return id;
    }
}
