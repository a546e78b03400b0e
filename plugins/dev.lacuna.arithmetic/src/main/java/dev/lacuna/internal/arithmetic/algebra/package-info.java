/** Exact numbers and polynomials. */
@NullMarked
package dev.lacuna.internal.arithmetic.algebra;

import org.jspecify.annotations.NullMarked;
