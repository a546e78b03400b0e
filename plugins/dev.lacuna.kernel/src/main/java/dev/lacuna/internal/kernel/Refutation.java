package dev.lacuna.internal.kernel;

import java.util.List;

/** A step on a {@link Goal}, and a refutation of each goal that it leaves. */
public record Refutation(Step step, List<Refutation> branches) {
    public Refutation {
        branches = List.copyOf(branches);
    }
}
