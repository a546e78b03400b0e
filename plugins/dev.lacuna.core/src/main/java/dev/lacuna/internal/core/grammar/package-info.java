/** The normal forms of each sort, as a grammar and as a count. */
@NullMarked
package dev.lacuna.internal.core.grammar;

import org.jspecify.annotations.NullMarked;
