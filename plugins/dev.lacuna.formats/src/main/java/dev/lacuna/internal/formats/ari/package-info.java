/** The ARI format of the termination and confluence competitions. */
@NullMarked
package dev.lacuna.internal.formats.ari;

import org.jspecify.annotations.NullMarked;
