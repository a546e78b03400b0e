/** First-order formulas over polynomials, which all the methods read and write. */
@NullMarked
package dev.lacuna.internal.arithmetic.condition;

import org.jspecify.annotations.NullMarked;
