/** Terms and formulas as text that parses again. */
@NullMarked
package dev.lacuna.internal.core.print;

import org.jspecify.annotations.NullMarked;
