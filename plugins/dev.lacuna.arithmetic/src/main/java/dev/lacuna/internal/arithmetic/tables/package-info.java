/** Hörmander's method of sign tables. */
@NullMarked
package dev.lacuna.internal.arithmetic.tables;

import org.jspecify.annotations.NullMarked;
