/** Formulas as users mean them, where {@code =} compares normal forms, brought down to what the solver decides. */
@NullMarked
package dev.lacuna.internal.core.logic;

import org.jspecify.annotations.NullMarked;
