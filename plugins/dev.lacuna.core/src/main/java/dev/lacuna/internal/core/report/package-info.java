/** The one result from which markers, hovers, fixes and JSON are all made, and the places that it refers to. */
@NullMarked
package dev.lacuna.internal.core.report;

import org.jspecify.annotations.NullMarked;
