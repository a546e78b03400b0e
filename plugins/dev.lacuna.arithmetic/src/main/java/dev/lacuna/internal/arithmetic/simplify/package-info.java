/** Makes conditions smaller by reasoning on signs. */
@NullMarked
package dev.lacuna.internal.arithmetic.simplify;

import org.jspecify.annotations.NullMarked;
