/** The user's choice of severities and of the time budget. */
@NullMarked
package dev.lacuna.internal.ui.preferences;

import org.jspecify.annotations.NullMarked;
