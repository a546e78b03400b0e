package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.report.Problem;

/**
 * The first error in a declaration. The parser skips the rest.
 *
 * @param token the first token that does not fit, or one past the declaration if it stops short
 * @param afterTheEnd whether the declaration was complete before that token
 */
public record Fault(Problem problem, int token, boolean afterTheEnd) {}
