/** First-order formulas over trees that may be infinite, with finitely many different subtrees. */
@NullMarked
package dev.lacuna.internal.core.rational;

import org.jspecify.annotations.NullMarked;
