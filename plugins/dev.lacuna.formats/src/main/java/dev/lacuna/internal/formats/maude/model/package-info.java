/** Modules as flat lists of declarations and equations, and how views and renamings change them. */
@NullMarked
package dev.lacuna.internal.formats.maude.model;

import org.jspecify.annotations.NullMarked;
