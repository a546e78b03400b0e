package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Puts a guard in the form of Maude's conditions: alternatives, each a list that can be run from left to right. */
final class Conjunctions {
    private static final int MAX_ALTERNATIVES = 256;

    /** How the two sides are compared. A match binds the new variables on its left. */
    enum Relation {
        EQUAL,
        DIFFERENT,
        MATCH
    }

    record Test(Term left, Relation relation, Term right) {}

    private Conjunctions() {}

    /** The quantifiers of the guard must bind variables that occur nowhere else. */
    static List<List<Test>> of(Rule rule) throws Writer.Inexpressible {
        List<List<Test>> ordered = new ArrayList<>();
        for (List<Test> tests : alternatives(rule.guard(), true, rule)) {
            ordered.add(ordered(tests, rule));
        }
        return ordered;
    }

    private static List<List<Test>> alternatives(Formula formula, boolean holds, Rule rule)
            throws Writer.Inexpressible {
        List<Formula> operands = Formulas.operands(formula);
        if (formula instanceof Formula.Truth truth) {
            return truth.value() == holds ? List.of(List.of()) : List.of();
        } else if (formula instanceof Formula.Equation equation) {
            return List.of(
                    List.of(new Test(equation.left(), holds ? Relation.EQUAL : Relation.DIFFERENT, equation.right())));
        } else if (formula instanceof Formula.Not not) {
            return alternatives(not.operand(), !holds, rule);
        } else if (formula instanceof Formula.Implies implies) {
            return alternatives(
                    Formulas.or(List.of(Formulas.not(implies.premise()), implies.conclusion())), holds, rule);
        } else if (formula instanceof Formula.Iff) {
            Formula neither = Formulas.and(operands.stream().map(Formulas::not).toList());
            return alternatives(Formulas.or(List.of(Formulas.and(operands), neither)), holds, rule);
        } else if (!Formulas.bound(formula).isEmpty()) {
            if ((formula instanceof Formula.Exists) != holds) {
                throw refusal(rule, "has a universal quantifier");
            }
            return alternatives(operands.get(0), holds, rule);
        }
        boolean all = (formula instanceof Formula.And) == holds;
        List<List<Test>> result = all ? List.of(List.of()) : List.of();
        for (Formula operand : operands) {
            List<List<Test>> next = alternatives(operand, holds, rule);
            result = all
                    ? result.stream()
                            .flatMap(first -> next.stream().map(second -> joined(first, second)))
                            .toList()
                    : joined(result, next);
            if (result.size() > MAX_ALTERNATIVES) {
                throw refusal(rule, "comes to more than 256 alternatives");
            }
        }
        return result;
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Tests that call no operation go first, as {@code n > 0} must before a recursive call on {@code n - 1}. */
    private static List<Test> ordered(List<Test> tests, Rule rule) throws Writer.Inexpressible {
        List<Test> waiting = new ArrayList<>(tests);
        waiting.sort(Comparator.comparing(test -> Terms.symbols(List.of(test.left(), test.right())).stream()
                .anyMatch(symbol -> symbol.has(Profile.Role.OPERATION))));
        Set<Variable> bound = Terms.variables(rule.left());
        List<Test> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Optional<Test> first = waiting.stream()
                    .filter(test -> runnable(test, bound).isPresent())
                    .findFirst();
            if (first.isEmpty()) {
                throw refusal(rule, "has a variable that no match can bind");
            }
            waiting.remove(first.get());
            ordered.add(runnable(first.get(), bound).orElseThrow());
            bound.addAll(Terms.variables(List.of(first.get().left(), first.get().right())));
        }
        if (!bound.containsAll(Terms.variables(rule.right()))) {
            throw refusal(rule, "does not bind all variables of the right side");
        }
        return ordered;
    }

    private static Optional<Test> runnable(Test test, Set<Variable> bound) {
        boolean left = bound.containsAll(Terms.variables(test.left()));
        boolean right = bound.containsAll(Terms.variables(test.right()));
        if (left && right) {
            return Optional.of(test);
        }
        Term pattern = left ? test.right() : test.left();
        return test.relation() == Relation.EQUAL && (left || right) && pattern.isConstructorTerm()
                ? Optional.of(new Test(pattern, Relation.MATCH, left ? test.left() : test.right()))
                : Optional.empty();
    }

    private static Writer.Inexpressible refusal(Rule rule, String fault) {
        return new Writer.Inexpressible(
                "the guard of a rule for `" + rule.head().name() + "` " + fault);
    }
}
