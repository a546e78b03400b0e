/** Maude's tokens, and the division of a file into modules, views and statements. */
@NullMarked
package dev.lacuna.internal.formats.maude.syntax;

import org.jspecify.annotations.NullMarked;
