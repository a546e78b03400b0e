/** The steps of the build that Maven has no plugin for without a p2 site to start from. */
@NullMarked
package dev.lacuna.internal.releng;

import org.jspecify.annotations.NullMarked;
