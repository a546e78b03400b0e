/** The three answers that an analysis can give. */
@NullMarked
package dev.lacuna.internal.core.verdict;

import org.jspecify.annotations.NullMarked;
