/** The window that {@code lacuna ide} opens. */
@NullMarked
package dev.lacuna.internal.product;

import org.jspecify.annotations.NullMarked;
