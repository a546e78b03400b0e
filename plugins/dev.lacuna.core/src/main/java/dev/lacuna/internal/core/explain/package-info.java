/** Puts verdicts and their proofs into words. */
@NullMarked
package dev.lacuna.internal.core.explain;

import org.jspecify.annotations.NullMarked;
