/** The names in a file of another format, as far as its words tell. */
@NullMarked
package dev.lacuna.internal.ide.foreign;

import org.jspecify.annotations.NullMarked;
