/** The command line. */
@NullMarked
package dev.lacuna.internal.cli;

import org.jspecify.annotations.NullMarked;
