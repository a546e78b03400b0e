/** Turns a module into a specification with the same calls, values and gaps. */
@NullMarked
package dev.lacuna.internal.formats.maude.lower;

import org.jspecify.annotations.NullMarked;
