/** The editor, and what it paints over the text. */
@NullMarked
package dev.lacuna.internal.ui.editor;

import org.jspecify.annotations.NullMarked;
