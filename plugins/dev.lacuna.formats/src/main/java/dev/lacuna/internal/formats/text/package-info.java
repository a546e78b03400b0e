/** Files as people save them: their encodings, and what can go wrong in reading and replacing one. */
@NullMarked
package dev.lacuna.internal.formats.text;

import org.jspecify.annotations.NullMarked;
