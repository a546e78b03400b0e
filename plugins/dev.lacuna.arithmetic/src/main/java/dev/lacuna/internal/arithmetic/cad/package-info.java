/** Cylindrical algebraic decomposition. */
@NullMarked
package dev.lacuna.internal.arithmetic.cad;

import org.jspecify.annotations.NullMarked;
