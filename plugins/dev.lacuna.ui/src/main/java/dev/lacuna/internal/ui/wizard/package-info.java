/** The wizards for a new project, a new specification and the examples. */
@NullMarked
package dev.lacuna.internal.ui.wizard;

import org.jspecify.annotations.NullMarked;
