/** Propositional problems, for a SAT solver. */
@NullMarked
package dev.lacuna.internal.core.sat;

import org.jspecify.annotations.NullMarked;
