/** The format of the Workshop on Termination, with the additions of the confluence problems. */
@NullMarked
package dev.lacuna.internal.formats.wst;

import org.jspecify.annotations.NullMarked;
