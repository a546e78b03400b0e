/** The arithmetic as the analyses see it: terms and formulas in, terms and formulas out. */
@NullMarked
package dev.lacuna.internal.arithmetic.theory;

import org.jspecify.annotations.NullMarked;
