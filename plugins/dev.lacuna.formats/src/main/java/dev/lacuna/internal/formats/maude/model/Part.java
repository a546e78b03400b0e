package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one module or theory declares itself.
 *
 * @param parameter the parameter whose copy of a theory this is, or empty
 * @param memberships the sorts that membership axioms give terms
 */
public record Part(
        Origin origin,
        boolean theory,
        String parameter,
        List<String> sorts,
        List<Inclusion> subsorts,
        List<Operator> operators,
        List<Neutral> identities,
        List<Equation> equations,
        List<String> memberships,
        Loss loss) {
    /** Where the text comes from. */
    public enum Origin {
        BUILT_IN,
        /** The user's installation of Maude. */
        LIBRARY,
        USER
    }

    /** {@code subsort lower < upper}. */
    public record Inclusion(String lower, String upper) {}

    /** The term in an operator's {@code id:} attribute. */
    public record Neutral(Operator operator, Expression element) {}

    /** The operators and sorts that errors leave in doubt. */
    public record Loss(List<Operator> operators, List<String> sorts, boolean everything) {
        public boolean isEmpty() {
            return !everything && operators.isEmpty() && sorts.isEmpty();
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Part that && components().equals(that.components()));
    }

    private List<Object> components() {
        return List.of(origin, theory, parameter, sorts, subsorts, operators, identities, equations, memberships, loss);
    }

    /** Parts are hashed at every import, so the equations are left to {@link #equals}. */
    @Override
    public int hashCode() {
        return Objects.hash(
                parameter,
                sorts,
                operators.size(),
                equations.size(),
                operators.stream().limit(2).toList());
    }

    /** Whether its operations are the user's to define. */
    public boolean isChecked() {
        return origin == Origin.USER && !theory;
    }
}
