/** Writes terms, stubs and whole specifications in Maude's syntax. */
@NullMarked
package dev.lacuna.internal.formats.maude.print;

import org.jspecify.annotations.NullMarked;
