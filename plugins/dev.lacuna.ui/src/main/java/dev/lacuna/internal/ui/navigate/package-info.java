/** From a name to its declaration and its uses, and renaming them all. */
@NullMarked
package dev.lacuna.internal.ui.navigate;

import org.jspecify.annotations.NullMarked;
