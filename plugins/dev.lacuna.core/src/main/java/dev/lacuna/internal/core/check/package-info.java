/** Runs the analyses on a file's specs, and words their results as a report. */
@NullMarked
package dev.lacuna.internal.core.check;

import org.jspecify.annotations.NullMarked;
