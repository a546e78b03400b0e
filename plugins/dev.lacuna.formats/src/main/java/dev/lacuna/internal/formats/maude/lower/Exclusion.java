package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Shows that two guards cannot both hold, whatever their calls come to. It tries the truth values of their atoms. */
final class Exclusion {
    private final RewriteSystem system;
    private final Symbols symbols;
    private final Budget budget;

    Exclusion(RewriteSystem system, Symbols symbols, Budget budget) {
        this.system = system;
        this.symbols = symbols;
        this.budget = budget;
    }

    boolean holds(Formula first, Formula second, Map<Variable, Term> unifier) {
        return !isConsistent(List.of(Formulas.substitute(Guards.both(first, second), unifier)), Map.of());
    }

    /** Whether the formulas can all hold, given the truth of some atoms. */
    private boolean isConsistent(List<Formula> pending, Map<Formula, Boolean> assumed) {
        budget.step();
        if (pending.isEmpty()) {
            return true;
        }
        boolean positive = !(pending.get(0) instanceof Formula.Not);
        Formula first = positive ? pending.get(0) : Formulas.not(pending.get(0));
        List<Formula> rest = pending.subList(1, pending.size());
        if (first instanceof Formula.And || first instanceof Formula.Or) {
            List<Formula> operands = Formulas.operands(first).stream()
                    .map(operand -> positive ? operand : Formulas.not(operand))
                    .toList();
            return positive == first instanceof Formula.And
                    ? isConsistent(
                            Stream.concat(operands.stream(), rest.stream()).toList(), assumed)
                    : operands.stream()
                            .anyMatch(operand -> isConsistent(
                                    Stream.concat(Stream.of(operand), rest.stream())
                                            .toList(),
                                    assumed));
        }
        if (truth(first, assumed).filter(value -> value != positive).isPresent()) {
            return false;
        }
        Map<Formula, Boolean> more = new HashMap<>(assumed);
        more.put(first, positive);
        return isConsistent(rest, more);
    }

    private Optional<Boolean> truth(Formula atom, Map<Formula, Boolean> assumed) {
        if (!(atom instanceof Formula.Equation equation)) {
            return atom instanceof Formula.Truth truth
                    ? Optional.of(truth.value())
                    : Optional.ofNullable(assumed.get(atom));
        } else if (equation.left().isGround() && equation.right().isGround()) {
            Reduction maude = new Reduction(system, symbols, budget);
            return Optional.of(maude.areEqual(maude.normalForm(equation.left()), maude.normalForm(equation.right())));
        } else if (equation.left().equals(equation.right())) {
            return Optional.of(true);
        }
        boolean refuted = differ(equation.left(), equation.right())
                || assumed.entrySet().stream()
                        .anyMatch(other -> other.getValue()
                                && other.getKey() instanceof Formula.Equation known
                                && (contradicts(known, equation)
                                        || contradicts(known.mirrored(), equation.mirrored())));
        return refuted
                ? Optional.of(false)
                : Optional.ofNullable(assumed.getOrDefault(equation, assumed.get(equation.mirrored())));
    }

    private boolean contradicts(Formula.Equation first, Formula.Equation second) {
        return first.left().equals(second.left()) && differ(first.right(), second.right());
    }

    private boolean differ(Term first, Term second) {
        return system.isInert(first) && system.isInert(second) && Patterns.clash(first, second, budget);
    }
}
