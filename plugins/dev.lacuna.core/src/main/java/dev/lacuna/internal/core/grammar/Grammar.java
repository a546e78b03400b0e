package dev.lacuna.internal.core.grammar;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Set;

/**
 * The cleaned grammar of an automaton's language (Comon 1988, sections 5.2 and 5.3). It has a non-terminal for each sort,
 * and for a sort whose members the rules tell apart, one for each class of them.
 */
public record Grammar(List<NonTerminal> nonTerminals) {
    /** A name such as {@code NF[Nat]} or {@code NF[s(_)]}, and its alternatives; none if its language is empty. */
    public record NonTerminal(String name, List<String> alternatives) {
        public NonTerminal {
            alternatives = List.copyOf(alternatives);
        }

        /** For instance {@code NF[Nat] -> 0 | s(NF[Nat])}. */
        public String text() {
            return name + " -> " + (alternatives.isEmpty() ? "(none)" : String.join(" | ", alternatives));
        }
    }

    public Grammar {
        nonTerminals = List.copyOf(nonTerminals);
    }

    /** The grammar of these sorts and those that they need, in the language that the automaton approximates. */
    public static Grammar of(Theory theory, Automaton language, List<Sort> sorts, Notation notation, Budget budget) {
        List<Sort> needed = language.alphabet().kindsWithin(sorts, kind -> false).stream()
                .flatMap(kind -> theory.signature().order().kind(kind).stream())
                .toList();
        Automaton best = language.alphabet().isOfValues()
                ? theory.exactValues(Set.copyOf(needed), budget).orElse(language)
                : language;
        return new GrammarWriter(best, new Cleaning(theory, best, budget), notation, budget).write(needed);
    }
}
