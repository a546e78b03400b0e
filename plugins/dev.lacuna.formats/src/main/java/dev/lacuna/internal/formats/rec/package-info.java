/** Reads both dialects of the Rewrite Engines Competition's format. */
@NullMarked
package dev.lacuna.internal.formats.rec;

import org.jspecify.annotations.NullMarked;
