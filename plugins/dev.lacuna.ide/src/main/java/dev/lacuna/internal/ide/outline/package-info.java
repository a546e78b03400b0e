/** What a file has in it and how that fares: the outline, and the results of queries to show in the text. */
@NullMarked
package dev.lacuna.internal.ide.outline;

import org.jspecify.annotations.NullMarked;
