package dev.lacuna.internal.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives readable names to anonymous variables: declared ones of the right sort first, then x, y, z and so on. */
public final class VariableNames {
    private static final List<String> LETTERS = List.of("x", "y", "z", "u", "v", "w");

    private final Signature signature;
    private final List<Variable> declared;
    private final Set<String> taken = new HashSet<>();

    /**
     * Prepares to name variables beside some formula.
     *
     * @param inUse variables whose names must not be given out
     */
    public VariableNames(Signature signature, List<Variable> declared, Collection<Variable> inUse) {
        this.signature = signature;
        this.declared = declared;
        inUse.forEach(variable -> taken.add(variable.name()));
    }

    /** A name for each of the variables that has none. */
    public Map<Variable, Variable> name(Collection<Variable> variables) {
        Map<Variable, Variable> names = new LinkedHashMap<>();
        variables.stream()
                .filter(Variable::isAnonymous)
                .forEach(variable -> names.computeIfAbsent(variable, key -> next(key.sort())));
        return names;
    }

    private Variable next(Sort sort) {
        for (Variable variable : declared) {
            if (variable.sort().equals(sort) && taken.add(variable.name())) {
                return variable;
            }
        }
        for (int i = 0; ; i++) {
            String name = i < LETTERS.size() ? LETTERS.get(i) : "x" + (i - LETTERS.size() + 1);
            if (signature.symbolsNamed(name).isEmpty()
                    && declared.stream().noneMatch(other -> other.name().equals(name))
                    && taken.add(name)) {
                return new Variable(name, sort);
            }
        }
    }
}
