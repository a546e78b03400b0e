/** Results that outlive an edit. */
@NullMarked
package dev.lacuna.internal.core.memory;

import org.jspecify.annotations.NullMarked;
