/** Colours for any text, from its tokens alone. */
@NullMarked
package dev.lacuna.internal.ide.highlight;

import org.jspecify.annotations.NullMarked;
