/** The shape and the sorts of terms that may be half typed. */
@NullMarked
package dev.lacuna.internal.ide.sketch;

import org.jspecify.annotations.NullMarked;
