/** What bounds an analysis: steps, time, cancellation and stack. */
@NullMarked
package dev.lacuna.internal.core.budget;

import org.jspecify.annotations.NullMarked;
