package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.Map;

/** Tells the terms that come to a value for all values of their variables. Only they may stand for a variable of a theorem. */
public final class Totality {
    private final Theory theory;
    private final Calls calls;
    private final Map<Term, Boolean> byShape = new HashMap<>();

    public Totality(Theory theory, Calls calls) {
        this.theory = theory;
        this.calls = calls;
    }

    public boolean holds(Term term) {
        if (!(term instanceof Application call)) {
            return !(term instanceof Hole);
        }
        return !call.sort().equals(Sort.NONE)
                && call.arguments().stream().allMatch(this::holds)
                && byShape.computeIfAbsent(
                        call.map(argument ->
                                argument instanceof Numeral ? argument : Variable.anonymous(0, argument.sort())),
                        this::holdsOnValues);
    }

    private boolean holdsOnValues(Term shape) {
        Numbers numbers = theory.system().numbers();
        return theory.isInert(shape)
                || numbers.isExpression(shape)
                || numbers.isComparison(shape)
                || calls.yieldsValue((Application) shape);
    }
}
