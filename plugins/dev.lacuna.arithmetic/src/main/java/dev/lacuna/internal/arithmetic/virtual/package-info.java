/** Virtual substitution, for variables of degree one or two. */
@NullMarked
package dev.lacuna.internal.arithmetic.virtual;

import org.jspecify.annotations.NullMarked;
