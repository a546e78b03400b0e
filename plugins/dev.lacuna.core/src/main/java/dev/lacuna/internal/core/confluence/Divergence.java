package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;

/** A ground term with two normal forms, and the two rules between which it chooses. */
public record Divergence(Term term, Term first, Term second, Rule outer, Rule inner) {}
