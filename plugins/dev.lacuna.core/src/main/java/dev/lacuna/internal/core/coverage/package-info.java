/** Decides whether an operation's rules cover all calls on values, and lists the cases that they miss. */
@NullMarked
package dev.lacuna.internal.core.coverage;

import org.jspecify.annotations.NullMarked;
