/** Specifications as the analyses see them, whatever format they were read from. */
@NullMarked
package dev.lacuna.internal.core.spec;

import org.jspecify.annotations.NullMarked;
