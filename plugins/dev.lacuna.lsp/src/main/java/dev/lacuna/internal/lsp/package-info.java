/** The language server: a thin layer that puts the editor services into the protocol's terms. */
@NullMarked
package dev.lacuna.internal.lsp;

import org.jspecify.annotations.NullMarked;
