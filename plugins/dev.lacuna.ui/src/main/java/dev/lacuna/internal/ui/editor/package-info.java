/** Colours and hovers in the Generic Editor. */
@NullMarked
package dev.lacuna.internal.ui.editor;

import org.jspecify.annotations.NullMarked;
