/** Makes Eclipse read and write specifications in the encoding that they have. */
@NullMarked
package dev.lacuna.internal.ui.encoding;

import org.jspecify.annotations.NullMarked;
