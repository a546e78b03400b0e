/** What the editor offers to write: completions, and quick fixes, also from the Problems view. */
@NullMarked
package dev.lacuna.internal.ui.fix;

import org.jspecify.annotations.NullMarked;
