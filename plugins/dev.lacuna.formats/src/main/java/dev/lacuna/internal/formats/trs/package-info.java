/** What ARI and WST files share: rewrite systems without marked constructors, and mostly without sorts. */
@NullMarked
package dev.lacuna.internal.formats.trs;

import org.jspecify.annotations.NullMarked;
