package dev.lacuna.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One declaration of a name: {@code op + : Nat, Nat -> Nat [comm]}. */
public record Profile(
        String name,
        List<Sort> arguments,
        Sort result,
        Role role,
        Set<Attribute> attributes,
        Optional<BuiltIn> builtIn) {
    /** What gives a profile its meaning. */
    public enum Role {
        CONSTRUCTOR,
        OPERATION,
        /** An operation on numbers, which no rule defines. */
        BUILT_IN
    }

    /** The words in brackets after a profile. */
    public enum Attribute {
        ASSOC,
        COMM,
        IDENTITY,
        PARTIAL
    }

    public Profile {
        arguments = List.copyOf(arguments);
        attributes = Set.copyOf(attributes);
    }

    /** A built-in operation is the one that the library has under this name. */
    public Profile(String name, List<Sort> arguments, Sort result, Role role, Set<Attribute> attributes) {
        this(
                name,
                arguments,
                result,
                role,
                attributes,
                role == Role.BUILT_IN ? Optional.of(BuiltIn.spelled(name, arguments.size())) : Optional.empty());
    }

    public static Profile constructor(String name, List<Sort> arguments, Sort result) {
        return new Profile(name, arguments, result, Role.CONSTRUCTOR, Set.of());
    }

    public static Profile operation(String name, List<Sort> arguments, Sort result) {
        return new Profile(name, arguments, result, Role.OPERATION, Set.of());
    }

    public boolean isConstructor() {
        return role == Role.CONSTRUCTOR;
    }

    public boolean isPartial() {
        return attributes.contains(Attribute.PARTIAL);
    }

    public boolean hasAxioms() {
        return attributes.size() > (isPartial() ? 1 : 0);
    }

    /** The attributes that make terms equal. */
    public Set<Attribute> axioms() {
        return attributes.stream()
                .filter(attribute -> attribute != Attribute.PARTIAL)
                .collect(Collectors.toSet());
    }

    // Written out for the same reason as in Sort.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Profile that
                        && name.equals(that.name)
                        && result.equals(that.result)
                        && role == that.role
                        && builtIn.equals(that.builtIn)
                        && arguments.equals(that.arguments)
                        && attributes.equals(that.attributes));
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + result.hashCode();
    }
}
