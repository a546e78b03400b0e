/** Parses terms and equations by the grammar that a module's operators declare. */
@NullMarked
package dev.lacuna.internal.formats.maude.mixfix;

import org.jspecify.annotations.NullMarked;
