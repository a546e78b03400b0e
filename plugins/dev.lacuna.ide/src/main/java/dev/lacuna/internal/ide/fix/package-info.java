/** Quick fixes, as insertions into a checked file. */
@NullMarked
package dev.lacuna.internal.ide.fix;

import org.jspecify.annotations.NullMarked;
