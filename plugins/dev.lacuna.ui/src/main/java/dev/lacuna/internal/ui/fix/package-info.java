/** Quick fixes, from the editor and from the Problems view. */
@NullMarked
package dev.lacuna.internal.ui.fix;

import org.jspecify.annotations.NullMarked;
