/** Proves that rewriting ends, by dependency pairs, or finds a loop. */
@NullMarked
package dev.lacuna.internal.core.termination;

import org.jspecify.annotations.NullMarked;
