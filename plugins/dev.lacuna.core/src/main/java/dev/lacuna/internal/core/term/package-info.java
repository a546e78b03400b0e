/** Immutable signatures, terms, formulas and rules. */
@NullMarked
package dev.lacuna.internal.core.term;

import org.jspecify.annotations.NullMarked;
