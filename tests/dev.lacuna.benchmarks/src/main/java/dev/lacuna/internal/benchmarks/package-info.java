/** Times Lacuna beside the compilers' checkers. */
@NullMarked
package dev.lacuna.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
