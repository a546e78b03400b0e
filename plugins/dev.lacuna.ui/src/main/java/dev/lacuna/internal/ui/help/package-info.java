/** The manual, for workbenches that have no help browser. */
@NullMarked
package dev.lacuna.internal.ui.help;

import org.jspecify.annotations.NullMarked;
