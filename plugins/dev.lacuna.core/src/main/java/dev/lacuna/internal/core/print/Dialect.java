package dev.lacuna.internal.core.print;

import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;

/** How a format with a syntax of its own writes what reports show, so that it can be pasted into the file. */
public interface Dialect {
    String term(Term term);

    String formula(Formula formula);

    String missingCase(MissingCase missing);

    /** A rule without its keyword. */
    default String rule(Rule rule) {
        return term(rule.left()) + " -> " + term(rule.right())
                + (rule.isGuarded() ? " if " + formula(rule.guard()) : "");
    }

    String sort(Sort sort);
}
