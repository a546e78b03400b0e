package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Theorems as rewrite rules. Since they are true, their direction matters only for the search. One is read from left to right unless
 * that could go on for ever; one that only moves its variables is used where it sorts a term.
 *
 * @param all as they were stated
 */
record Lemmas(List<Formula.Equation> all, List<Rule> directed, List<Rule> permuting) {
    static final Lemmas NONE = new Lemmas(List.of(), List.of(), List.of());

    static Lemmas of(List<Formula.Equation> theorems, Theory theory) {
        SortOrder order = theory.signature().order();
        List<Rule> directed = new ArrayList<>();
        List<Rule> permuting = new ArrayList<>();
        for (Formula.Equation theorem : theorems) {
            List<Rule> ways = Stream.of(theorem, theorem.mirrored())
                    .filter(way -> way.left() instanceof Application
                            && !theory.isInert(way.left())
                            && Terms.variables(way.left()).containsAll(Terms.variables(way.right())))
                    .map(way -> new Rule((Application) way.left(), way.right()))
                    .toList();
            if (ways.size() == 2 && Patterns.shape(theorem.left()).equals(Patterns.shape(theorem.right()))) {
                permuting.addAll(ways);
            } else {
                ways.stream()
                        .filter(Lemmas::isAssociativity)
                        .findFirst()
                        .or(() -> ways.stream()
                                .filter(way -> !Terms.has(
                                        way.right(),
                                        part -> Matcher.match(way.left(), part, order)
                                                .isPresent()))
                                .findFirst())
                        .ifPresent(directed::add);
            }
        }
        directed.stream()
                .filter(Lemmas::isAssociativity)
                .forEach(rule -> exchange(rule, permuting).ifPresent(permuting::add));
        return new Lemmas(List.copyOf(theorems), directed, permuting);
    }

    /** Whether it is {@code (x + y) + z -> x + (y + z)}. */
    static boolean isAssociativity(Rule rule) {
        List<Variable> parts = Terms.occurrences(rule.left());
        Symbol symbol = rule.head();
        return symbol.arity() == 2
                && Set.copyOf(parts).size() == 3
                && rule.left().equals(symbol.apply(symbol.apply(parts.get(0), parts.get(1)), parts.get(2)))
                && rule.right().equals(symbol.apply(parts.get(0), symbol.apply(parts.get(1), parts.get(2))));
    }

    /** With commutativity follows {@code x + (y + z) = y + (x + z)}, and the three together sort any sum. */
    private static Optional<Rule> exchange(Rule associativity, List<Rule> permuting) {
        List<Variable> parts = Terms.occurrences(associativity.left());
        Symbol symbol = associativity.head();
        Conjecture commutativity = new Conjecture(
                        List.of(), symbol.apply(parts.get(0), parts.get(1)), symbol.apply(parts.get(1), parts.get(0)))
                .anonymous();
        return permuting.stream()
                .filter(rule -> parts.stream().map(Variable::sort).distinct().count() == 1
                        && new Conjecture(List.of(), rule.left(), rule.right())
                                .anonymous()
                                .equals(commutativity))
                .findFirst()
                .map(rule -> new Rule(
                        (Application) associativity.right(),
                        symbol.apply(parts.get(1), symbol.apply(parts.get(0), parts.get(2)))));
    }

    /** The instances of the theorems that an instance of one of these rules comes to. An exchange takes three. */
    List<Instance> instances(Rule rule, Map<Variable, Term> bindings) {
        Optional<Formula.Equation> stated = statement(rule);
        if (stated.isPresent()) {
            return List.of(new Instance.OfLemma(stated.get(), bindings));
        }
        List<Term> parts = Terms.substitute(Terms.occurrences(rule.left()), bindings);
        List<Instance> instances = new ArrayList<>();
        for (Rule other : Stream.concat(directed.stream(), permuting.stream())
                .filter(each -> each.head().equals(rule.head()))
                .toList()) {
            List<Variable> own = Terms.occurrences(other.left());
            for (List<Term> terms : isAssociativity(other)
                    ? List.of(parts, List.of(parts.get(1), parts.get(0), parts.get(2)))
                    : other.left().size() == 3 ? List.of(parts) : List.<List<Term>>of()) {
                statement(other)
                        .ifPresent(theorem -> instances.add(new Instance.OfLemma(theorem, Terms.zip(own, terms))));
            }
        }
        return instances;
    }

    private Optional<Formula.Equation> statement(Rule rule) {
        Formula.Equation equation = new Formula.Equation(rule.left(), rule.right());
        return Stream.of(equation, equation.mirrored()).filter(all::contains).findFirst();
    }
}
