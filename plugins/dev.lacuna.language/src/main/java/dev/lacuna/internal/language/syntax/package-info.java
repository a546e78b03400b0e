/** Xtext's parser, made to recover at each declaration and to word its errors for people. */
@NullMarked
package dev.lacuna.internal.language.syntax;

import org.jspecify.annotations.NullMarked;
