package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds a call that escapes rules which only compare numbers with literals. No finite table exhausts the numbers, so there is
 * always one, and each variable in turn can take the simplest number that does not complete a row. That takes one pass over
 * 65,000 rules, where their negation is a large formula for the solver.
 */
final class LiteralTable {
    private LiteralTable() {}

    /** Numbers for the variables of the pattern that no rule matches. Nothing if some rule asks for more than literals. */
    static Optional<Map<Variable, Term>> escape(Theory theory, Application pattern, List<Rule> rules, Budget budget) {
        Numbers numbers = theory.system().numbers();
        List<Map<Variable, Term>> rows = new ArrayList<>();
        for (Rule rule : rules) {
            budget.step();
            Map<Variable, Term> row = new HashMap<>(2);
            if (!Patterns.isPlain(rule)
                    || rule.left().hasAxioms()
                    || !collect(rule.left(), pattern, numbers, row)
                    || row.isEmpty()) {
                return Optional.empty();
            }
            rows.add(row);
        }
        Map<Variable, Term> chosen = new HashMap<>();
        for (Variable variable : Terms.variables(pattern)) {
            if (numbers.isPlain(variable.sort())) {
                chosen.put(variable, choose(variable, rows, numbers));
            }
        }
        return Optional.of(chosen);
    }

    private static boolean collect(Term left, Term pattern, Numbers numbers, Map<Variable, Term> row) {
        if (left instanceof Numeral && pattern instanceof Variable variable) {
            row.put(variable, left);
            return numbers.isPlain(variable.sort());
        }
        return left instanceof Variable
                || (Terms.sameSymbol(left, pattern)
                        && IntStream.range(0, left.arguments().size())
                                .allMatch(i -> collect(
                                        left.arguments().get(i),
                                        pattern.arguments().get(i),
                                        numbers,
                                        row)));
    }

    /** Leaves in the rows what they still ask for once the variable has the chosen number. */
    private static Term choose(Variable variable, List<Map<Variable, Term>> rows, Numbers numbers) {
        Set<Term> taken = rows.stream()
                .filter(row -> row.size() == 1 && row.containsKey(variable))
                .map(row -> row.get(variable))
                .collect(Collectors.toSet());
        Term chosen = IntStream.iterate(0, whole -> whole > 0 ? -whole : 1 - whole)
                .<Term>mapToObj(whole -> numbers.arithmetic().whole(variable.sort(), whole))
                .filter(number -> !taken.contains(number))
                .findFirst()
                .orElseThrow();
        rows.removeIf(row -> !row.getOrDefault(variable, chosen).equals(chosen));
        rows.forEach(row -> row.remove(variable));
        return chosen;
    }
}
