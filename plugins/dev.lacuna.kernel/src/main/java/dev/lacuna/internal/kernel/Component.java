package dev.lacuna.internal.kernel;

import java.util.List;

/** Pairs that can follow each other, an argument that removes some of them, and the components of what it leaves. */
public record Component(List<Pair> pairs, Argument argument, List<Component> rest) {}
