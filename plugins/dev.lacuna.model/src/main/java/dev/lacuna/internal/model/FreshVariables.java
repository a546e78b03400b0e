package dev.lacuna.internal.model;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A supply of anonymous variables. Supplies with different purposes never give the same one. */
public final class FreshVariables {
    private final String purpose;
    private int count;

    public FreshVariables(String purpose) {
        this.purpose = purpose;
    }

    public Variable next(Sort sort) {
        return new Variable(Variable.UNNAMED + purpose + count++, sort);
    }

    /** A new variable for each of the given ones. */
    public Map<Variable, Variable> renaming(Collection<Variable> variables) {
        Map<Variable, Variable> renaming = new LinkedHashMap<>();
        variables.forEach(variable -> renaming.computeIfAbsent(variable, key -> next(key.sort())));
        return renaming;
    }
}
