/** Lacuna's own language, as a target of conversions. */
@NullMarked
package dev.lacuna.internal.formats.lac;

import org.jspecify.annotations.NullMarked;
