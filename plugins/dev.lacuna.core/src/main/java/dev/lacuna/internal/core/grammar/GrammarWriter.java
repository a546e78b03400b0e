package dev.lacuna.internal.core.grammar;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Production;
import dev.lacuna.internal.core.values.State;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the non-terminals of a grammar and spells out their alternatives. */
final class GrammarWriter {
    private static final int MAX_SPELLED_OUT = 16;

    private final Automaton language;
    private final Cleaning cleaning;
    private final Notation notation;
    private final Printer printer;
    private final Budget budget;
    private final Map<State, State> representatives = new HashMap<>();
    private final Map<State, String> names = new HashMap<>();

    GrammarWriter(Automaton language, Cleaning cleaning, Notation notation, Budget budget) {
        this.language = language;
        this.cleaning = cleaning;
        this.notation = notation;
        this.printer = new Printer(language.signature(), notation);
        this.budget = budget;
    }

    Grammar write(List<Sort> sorts) {
        List<Production> productions = sorts.stream()
                .flatMap(sort -> live(language.valuesOf(sort, budget)))
                .distinct()
                .toList();
        representatives.putAll(Minimisation.representatives(productions, budget));
        Map<State, List<Production>> classes = productions.stream()
                .collect(Collectors.groupingBy(this::classOf, LinkedHashMap::new, Collectors.toList()));
        classes.forEach(this::name);
        List<Grammar.NonTerminal> nonTerminals = new ArrayList<>();
        for (Sort sort : sorts) {
            List<String> parts = states(language.valuesOf(sort, budget)).stream()
                    .map(this::nameOf)
                    .toList();
            if (!parts.equals(List.of(nameOf(sort)))) {
                nonTerminals.add(new Grammar.NonTerminal(nameOf(sort), parts));
            }
            classes.forEach((state, members) -> {
                if (state.sort().equals(sort)) {
                    nonTerminals.add(new Grammar.NonTerminal(
                            nameOf(state),
                            members.stream()
                                    .flatMap(this::alternatives)
                                    .distinct()
                                    .toList()));
                }
            });
        }
        return new Grammar(nonTerminals);
    }

    private State classOf(Production production) {
        return representatives.getOrDefault(production.state(), production.state());
    }

    private Stream<Production> live(Domain domain) {
        return domain.productions().stream().filter(cleaning::isProductive);
    }

    private List<State> states(Domain domain) {
        return live(domain).map(this::classOf).distinct().toList();
    }

    /** A class is named after the most telling pattern that its members match, or else after its sort. */
    private void name(State state, List<Production> productions) {
        if (states(language.valuesOf(state.sort(), budget)).size() == 1) {
            names.put(state, nameOf(state.sort()));
            return;
        }
        Term smallest = productions.get(0).smallest();
        String stem = state.patterns().stream()
                .filter(pattern -> productions.stream()
                        .allMatch(member -> member.state().patterns().contains(pattern)))
                .max(Terms.SMALLEST_FIRST)
                .or(() -> Optional.of(smallest)
                        .filter(only -> productions.size() == 1 && only instanceof Application && only.size() == 1))
                .map(printer::term)
                .orElse("other " + printer.sort(state.sort()));
        String name = "NF[" + stem + "]";
        for (int i = 2; names.containsValue(name); i++) {
            name = "NF[" + stem + " #" + i + "]";
        }
        names.put(state, name);
    }

    private String nameOf(Sort sort) {
        return "NF[" + printer.sort(sort) + "]";
    }

    private String nameOf(State state) {
        return Objects.requireNonNull(names.get(state));
    }

    private Stream<String> alternatives(Production production) {
        if (!(production.shape() instanceof Production.Node node)) {
            return Stream.of(printer.term(production.smallest())
                    + (production.shape() instanceof Production.OtherAtoms ? " | ..." : ""));
        }
        List<List<String>> choices =
                node.arguments().stream().map(this::choices).toList();
        boolean spelledOut = choices.stream().mapToDouble(List::size).reduce(1, (product, next) -> product * next)
                <= MAX_SPELLED_OUT;
        List<List<String>> tuples = List.of(List.of());
        for (List<String> choice : choices) {
            List<String> options =
                    spelledOut || choice.size() == 1 ? choice : List.of("(" + String.join(" | ", choice) + ")");
            tuples = tuples.stream()
                    .flatMap(tuple -> options.stream()
                            .map(last -> Stream.concat(tuple.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
        }
        String unless = cleaning.conditions(node).stream()
                .map(rule -> printer.declaring(Terms.variables(rule.left()))
                        .missingCase(new MissingCase(rule.left(), rule.guard())))
                .collect(Collectors.joining(", "));
        return tuples.stream()
                .map(arguments -> notation.application(node.symbol(), arguments)
                        + (unless.isEmpty() ? "" : " {unless " + unless + "}"));
    }

    private List<String> choices(Domain domain) {
        List<State> states = states(domain);
        return language.sortsAround(domain, budget).stream()
                .filter(sort -> states(language.valuesOf(sort, budget)).equals(states))
                .reduce((larger, smaller) -> smaller)
                .map(sort -> List.of(nameOf(sort)))
                .orElseGet(() -> states.stream().map(this::nameOf).toList());
    }
}
