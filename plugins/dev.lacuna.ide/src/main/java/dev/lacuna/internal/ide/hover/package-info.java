/** What to show for a place in a checked file, as styled text. */
@NullMarked
package dev.lacuna.internal.ide.hover;

import org.jspecify.annotations.NullMarked;
