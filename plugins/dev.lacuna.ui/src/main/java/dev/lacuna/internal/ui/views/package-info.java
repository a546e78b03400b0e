/** The views that explain a verdict, and the perspective that has them. */
@NullMarked
package dev.lacuna.internal.ui.views;

import org.jspecify.annotations.NullMarked;
