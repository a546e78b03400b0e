/** Proofs, and the checker that alone can make a theorem of one. docs/calculus.md states each rule, and why it is sound. */
@NullMarked
package dev.lacuna.internal.kernel;

import org.jspecify.annotations.NullMarked;
