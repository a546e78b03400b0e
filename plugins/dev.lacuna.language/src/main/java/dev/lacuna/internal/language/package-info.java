/** The entry to the language: a project of texts, and what checking one of them gives. */
@NullMarked
package dev.lacuna.internal.language;

import org.jspecify.annotations.NullMarked;
