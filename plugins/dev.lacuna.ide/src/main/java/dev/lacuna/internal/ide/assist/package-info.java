/** Content assist. */
@NullMarked
package dev.lacuna.internal.ide.assist;

import org.jspecify.annotations.NullMarked;
