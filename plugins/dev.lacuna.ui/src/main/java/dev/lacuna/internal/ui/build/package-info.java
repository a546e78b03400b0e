/** Keeps the markers of a project's specifications in step with its files. */
@NullMarked
package dev.lacuna.internal.ui.build;

import org.jspecify.annotations.NullMarked;
