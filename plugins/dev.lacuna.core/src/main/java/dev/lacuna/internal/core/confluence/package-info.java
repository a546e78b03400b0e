/** Decides ground confluence by critical pairs. */
@NullMarked
package dev.lacuna.internal.core.confluence;

import org.jspecify.annotations.NullMarked;
