/** What is known about the text in an editor, kept up to date while the user types. */
@NullMarked
package dev.lacuna.internal.ui.live;

import org.jspecify.annotations.NullMarked;
