/** Combines the methods: the cheap steps first, and then a race. */
@NullMarked
package dev.lacuna.internal.arithmetic.strategy;

import org.jspecify.annotations.NullMarked;
