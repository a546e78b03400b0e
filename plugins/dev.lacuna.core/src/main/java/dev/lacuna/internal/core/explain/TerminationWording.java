package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Component;
import dev.lacuna.internal.kernel.DependencyPairs;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Words the arguments on cycles of dependency pairs. */
record TerminationWording(Words words) {
    /** Why the recursion ends, in a few words. */
    static String summary(List<Component> components) {
        List<String> reasons = flattened(components)
                .map(component -> reason(component.argument()))
                .distinct()
                .toList();
        return reasons.isEmpty()
                ? "no call leads to another of its kind"
                : reasons.size() == 2 ? reasons.get(0) + ", or else " + reasons.get(1) : Words.list(reasons);
    }

    private static Stream<Component> flattened(List<Component> components) {
        return components.stream()
                .flatMap(component -> Stream.concat(Stream.of(component), flattened(component.rest())));
    }

    private static String reason(Argument argument) {
        if (argument instanceof Argument.Subterm subterm) {
            Set<Integer> indices = Set.copyOf(subterm.projection().values());
            boolean unary = subterm.projection().keySet().stream().allMatch(symbol -> symbol.arity() == 1);
            return (unary
                            ? "the argument"
                            : indices.size() == 1
                                    ? Words.argument(indices.iterator().next())
                                    : "an argument")
                    + " shrinks";
        } else if (argument instanceof Argument.Ranking) {
            return "a number falls toward a bound";
        } else if (argument instanceof Argument.Polynomial) {
            return "a weighted size of the arguments falls";
        }
        return argument instanceof Argument.PathOrder
                ? "the calls fall in a path order"
                : "the arguments shrink in turn";
    }

    List<ProofNode> of(List<Component> components, DependencyPairs graph) {
        return components.stream().map(component -> of(component, graph)).toList();
    }

    private ProofNode of(Component component, DependencyPairs graph) {
        Argument argument = component.argument();
        List<List<Pair>> remaining = graph.remaining(argument, component.pairs());
        List<ProofNode> parts =
                new ArrayList<>(details(argument).stream().map(ProofNode::of).toList());
        for (Pair pair : component.pairs()) {
            String effect = argument instanceof Argument.Ranking ranking
                    ? effect(Objects.requireNonNull(ranking.moves().get(pair)), ranking)
                    : remaining.isEmpty()
                            ? ""
                            : remaining.get(0).contains(pair) ? ": it does not grow" : ": it gets smaller";
            parts.add(new ProofNode(
                    words.term(pair.left()) + " calls " + words.term(pair.right()) + effect,
                    words.cite(List.of(pair.rule())),
                    List.of()));
        }
        if (!component.rest().isEmpty()) {
            parts.add(ProofNode.of("the other calls cannot go on for ever by themselves", of(component.rest(), graph)));
        }
        return ProofNode.of(reason(argument), parts);
    }

    private static String effect(Argument.Move move, Argument.Ranking ranking) {
        return ": the measure " + (move.falls() ? "falls by at least " + ranking.step() : "does not grow")
                + (move.bounded().isPresent() ? ", and is at least " + ranking.bound() + " before" : "");
    }

    private List<String> details(Argument argument) {
        List<String> lines = new ArrayList<>();
        if (argument instanceof Argument.Subterm subterm && subterm.projection().size() > 1) {
            subterm.projection()
                    .forEach((symbol, index) ->
                            lines.add("of " + Words.name(symbol) + " take " + Words.argument(index)));
        } else if (argument instanceof Argument.Polynomial polynomial) {
            polynomial
                    .coefficients()
                    .forEach((head, factors) -> lines.add(subject(head) + " weighs " + Words.quoted(sum(factors))));
        } else if (argument instanceof Argument.PathOrder order) {
            order.filters().forEach((head, filter) -> lines.add(subject(head) + filter(filter)));
        } else if (argument instanceof Argument.Ranking ranking) {
            ranking.measures().forEach((symbol, measure) -> {
                Map<Variable, Term> names = new HashMap<>();
                Terms.variables(measure)
                        .forEach(variable -> IntStream.range(0, symbol.arity())
                                .filter(i ->
                                        Variable.anonymous(i, variable.sort()).equals(variable))
                                .forEach(i -> names.put(variable, new Variable("x" + (i + 1), variable.sort()))));
                lines.add("the measure of " + general(symbol) + " is " + words.term(Terms.substitute(measure, names)));
            });
        } else if (argument instanceof Argument.SizeChange) {
            lines.add("on every way from a call back to its like, some argument becomes a proper part of itself");
        }
        return lines;
    }

    private static String subject(Argument.Head head) {
        return (head.marked() ? "a call " : "") + general(head.symbol());
    }

    private static String general(Symbol symbol) {
        return Words.quoted(symbol.name()
                + (symbol.arity() == 0
                        ? ""
                        : IntStream.rangeClosed(1, symbol.arity())
                                .mapToObj(i -> "x" + i)
                                .collect(Collectors.joining(", ", "(", ")"))));
    }

    private static String sum(List<Integer> factors) {
        List<String> parts = new ArrayList<>();
        IntStream.range(1, factors.size())
                .filter(i -> factors.get(i) > 0)
                .forEach(i -> parts.add((factors.get(i) == 1 ? "" : factors.get(i) + " * ") + "x" + i));
        if (factors.get(0) > 0 || parts.isEmpty()) {
            parts.add(factors.get(0).toString());
        }
        return String.join(" + ", parts);
    }

    private static String filter(Argument.Filter filter) {
        String kept = filter.kept().stream()
                .map(index -> Words.quoted("x" + (index + 1)))
                .collect(Collectors.joining(", then "));
        return filter.collapses()
                ? " counts as " + kept
                : " has the rank " + filter.precedence() + (kept.isEmpty() ? "" : ", and is compared by " + kept);
    }
}
