package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.grammar.Grammar;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Optional;

/**
 * The grammar of a sort's values.
 *
 * @param grammar the sort's non-terminals and those that they need; none if it could not be worked out
 * @param failure why it could not
 */
public record NormalForms(Sort sort, List<Grammar.NonTerminal> grammar, Optional<String> failure) {
    public NormalForms {
        grammar = List.copyOf(grammar);
    }

    /** The sort that a caret is on, or the sort of the variable or the result of the symbol there. */
    public static Optional<Sort> sortAt(ReadFile file, int offset) {
        return file.occurrenceAt(offset)
                .map(name -> name.definition().subject())
                .flatMap(subject -> {
                    if (subject instanceof Definition.OfProfile of) {
                        return Optional.of(of.profile().result());
                    } else if (subject instanceof Definition.OfVariable of) {
                        return Optional.of(of.variable().sort());
                    }
                    return subject instanceof Definition.OfSort of ? Optional.of(of.sort()) : Optional.empty();
                });
    }

    /** The values that the sort has in the spec, which {@code ReadFile.specAt} finds. */
    public static NormalForms of(LinkedSpec spec, Sort sort, Budget budget) {
        if (spec.definition(sort).isEmpty()) {
            return new NormalForms(sort, List.of(), Optional.of("the sort is not declared"));
        }
        try {
            return DeepStack.call(() -> {
                Theory theory = new Theory(spec.specification());
                Grammar grammar = Grammar.of(theory, theory.values(), List.of(sort), Notation.LACUNA, budget);
                return new NormalForms(sort, grammar.nonTerminals(), Optional.empty());
            });
        } catch (GaveUp gaveUp) {
            return new NormalForms(sort, List.of(), Optional.of(gaveUp.reason()));
        }
    }
}
