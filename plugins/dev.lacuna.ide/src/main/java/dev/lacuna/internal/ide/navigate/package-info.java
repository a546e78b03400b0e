/** Definitions, references and renaming. */
@NullMarked
package dev.lacuna.internal.ide.navigate;

import org.jspecify.annotations.NullMarked;
