/** Answers the queries of a spec. */
@NullMarked
package dev.lacuna.internal.core.query;

import org.jspecify.annotations.NullMarked;
