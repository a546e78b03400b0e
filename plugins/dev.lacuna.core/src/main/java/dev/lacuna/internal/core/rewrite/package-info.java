/** The plain rewriter, which serves {@code eval} and replays every witness. It shares no code with the searches. */
@NullMarked
package dev.lacuna.internal.core.rewrite;

import org.jspecify.annotations.NullMarked;
