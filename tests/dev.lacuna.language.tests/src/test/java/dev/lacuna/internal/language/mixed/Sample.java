package dev.lacuna.internal.language.mixed;

import java.util.List;

/** Some members of a set, and whether it has no others. */
record Sample<T>(List<T> items, boolean isAll) {}
