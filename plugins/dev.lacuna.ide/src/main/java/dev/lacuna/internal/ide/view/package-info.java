/** What the views show: an operation's cases, the steps of a reduction, and the grammar of a sort's values. */
@NullMarked
package dev.lacuna.internal.ide.view;

import org.jspecify.annotations.NullMarked;
