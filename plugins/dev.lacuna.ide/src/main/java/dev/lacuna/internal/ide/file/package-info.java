/** One face for the editor services on a file of any format. */
@NullMarked
package dev.lacuna.internal.ide.file;

import org.jspecify.annotations.NullMarked;
