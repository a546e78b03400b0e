/** Quantifier elimination and satisfiability for linear conditions. */
@NullMarked
package dev.lacuna.internal.arithmetic.linear;

import org.jspecify.annotations.NullMarked;
