/** Reads and writes the functional part of Maude. */
@NullMarked
package dev.lacuna.internal.formats.maude;

import org.jspecify.annotations.NullMarked;
