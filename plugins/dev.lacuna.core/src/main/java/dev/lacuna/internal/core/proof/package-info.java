/** Finds proofs in the kernel's calculus of cases, once a faster search has said that there should be one. */
@NullMarked
package dev.lacuna.internal.core.proof;

import org.jspecify.annotations.NullMarked;
