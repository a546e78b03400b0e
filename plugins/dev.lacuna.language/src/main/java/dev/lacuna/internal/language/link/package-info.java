/** Resolves names and overloads, checks sorts, and lowers a spec to the core model. */
@NullMarked
package dev.lacuna.internal.language.link;

import org.jspecify.annotations.NullMarked;
