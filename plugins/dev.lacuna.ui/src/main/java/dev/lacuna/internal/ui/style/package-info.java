/** Colours and icons that suit the light and the dark theme. */
@NullMarked
package dev.lacuna.internal.ui.style;

import org.jspecify.annotations.NullMarked;
