/** The formats of other tools that Lacuna reads. */
@NullMarked
package dev.lacuna.internal.formats;

import org.jspecify.annotations.NullMarked;
