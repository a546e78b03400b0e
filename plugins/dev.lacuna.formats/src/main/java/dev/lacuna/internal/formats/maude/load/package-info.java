/** Finds the files, modules and views that a file uses, and reads their declarations. */
@NullMarked
package dev.lacuna.internal.formats.maude.load;

import org.jspecify.annotations.NullMarked;
