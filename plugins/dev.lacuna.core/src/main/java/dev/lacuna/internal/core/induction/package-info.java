/** Inductive theorems, by proof by consistency. */
@NullMarked
package dev.lacuna.internal.core.induction;

import org.jspecify.annotations.NullMarked;
