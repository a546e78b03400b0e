/** Tokens and the bounds of declarations, for any text and without Xtext. */
@NullMarked
package dev.lacuna.internal.language.text;

import org.jspecify.annotations.NullMarked;
