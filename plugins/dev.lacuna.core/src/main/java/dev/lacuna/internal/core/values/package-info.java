/** The values of each sort as a tree language: its automaton, its size and its members in order. */
@NullMarked
package dev.lacuna.internal.core.values;

import org.jspecify.annotations.NullMarked;
