/** Specs that are derived from others. */
@NullMarked
package dev.lacuna.internal.core.transform;

import org.jspecify.annotations.NullMarked;
