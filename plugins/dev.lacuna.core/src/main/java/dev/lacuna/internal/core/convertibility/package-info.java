/** Whether calls on values always rewrite to values, and the analyses of a spec that lean on each other. */
@NullMarked
package dev.lacuna.internal.core.convertibility;

import org.jspecify.annotations.NullMarked;
