/** Solves first-order formulas over the syntactic equality of finite trees, with variables that range over values. */
@NullMarked
package dev.lacuna.internal.core.disunify;

import org.jspecify.annotations.NullMarked;
