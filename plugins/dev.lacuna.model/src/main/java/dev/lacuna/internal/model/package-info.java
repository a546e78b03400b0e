/** Immutable signatures, terms, formulas, rules and rationals: what a proof talks about. */
@NullMarked
package dev.lacuna.internal.model;

import org.jspecify.annotations.NullMarked;
