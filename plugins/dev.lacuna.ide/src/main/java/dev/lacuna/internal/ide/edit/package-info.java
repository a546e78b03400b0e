/** Changes to a text, and the services that need little more than its tokens: formatting, indenting, commenting and folding. */
@NullMarked
package dev.lacuna.internal.ide.edit;

import org.jspecify.annotations.NullMarked;
