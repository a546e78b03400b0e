package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;

/** A dependency pair: rewriting an instance of {@code left} by the rule may go on to evaluate {@code right}. */
record Pair(Application left, Application right, Rule rule) {}
