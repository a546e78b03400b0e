package dev.lacuna.internal.core.verdict;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;

/**
 * Calls that no rule rewrites, as the left side and guard of a rule that would. Each variable that occurs once is
 * anonymous, and the others have names that no symbol has.
 */
public record MissingCase(Application left, Formula guard) {}
