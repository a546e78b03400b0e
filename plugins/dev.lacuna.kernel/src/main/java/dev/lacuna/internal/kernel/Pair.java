package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;

/**
 * A dependency pair: using the rule on an instance of {@code left} may go on to evaluate {@code right}.
 *
 * @param condition what is known to hold whenever it does
 * @param otherwise whether it is also known that no rule without that mark applies
 */
public record Pair(Rule rule, Application left, Application right, Formula condition, boolean otherwise) {}
