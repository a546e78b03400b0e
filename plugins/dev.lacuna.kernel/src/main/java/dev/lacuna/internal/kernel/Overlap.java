package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Rule;

/**
 * The inner rule can rewrite a part of the outer one's left side.
 *
 * @param position the index of that part among the left side's applications, each before its arguments; 0 is the whole
 */
public record Overlap(Rule outer, int position, Rule inner) {}
