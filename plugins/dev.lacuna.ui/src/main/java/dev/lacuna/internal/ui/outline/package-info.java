/** The Outline view's page and the quick outline. */
@NullMarked
package dev.lacuna.internal.ui.outline;

import org.jspecify.annotations.NullMarked;
