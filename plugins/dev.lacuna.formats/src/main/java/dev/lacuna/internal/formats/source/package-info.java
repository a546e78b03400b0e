/** What the readers of all other formats give to the command line and the editors. */
@NullMarked
package dev.lacuna.internal.formats.source;

import org.jspecify.annotations.NullMarked;
