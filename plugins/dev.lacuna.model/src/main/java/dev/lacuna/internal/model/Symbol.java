package dev.lacuna.internal.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A function symbol: the profiles of one name that differ only within kinds, such as {@code s : Even -> Odd} and
 * {@code s : Odd -> Even}. Profiles of that name over unrelated sorts are other symbols. A symbol belongs to one
 * signature and is compared by identity.
 */
public final class Symbol {
    private final List<Profile> profiles;
    private final SortOrder order;
    private final int index;
    private final String name;
    private final int arity;
    private Optional<BuiltIn> builtIn = Optional.empty();
    private final Set<Profile.Role> roles = EnumSet.noneOf(Profile.Role.class);
    private final Set<Profile.Attribute> axioms = EnumSet.noneOf(Profile.Attribute.class);

    /** A constant is always the same term. Threads may race to make it. */
    private @Nullable Application constant;

    Symbol(List<Profile> profiles, SortOrder order, int index) {
        this.profiles = List.copyOf(profiles);
        this.order = order;
        this.index = index;
        this.name = profiles.get(0).name();
        this.arity = profiles.get(0).arguments().size();
        for (Profile profile : profiles) {
            roles.add(profile.role());
            if (profile.builtIn().isPresent()) {
                builtIn = profile.builtIn();
            }
            if (profile.hasAxioms()) {
                axioms.addAll(profile.axioms());
            }
        }
    }

    public String name() {
        return name;
    }

    public int arity() {
        return arity;
    }

    /** The symbol's place among the declarations of its signature, which breaks ties between witnesses. */
    public int index() {
        return index;
    }

    public List<Profile> profiles() {
        return profiles;
    }

    /** What its built-in profile computes, if it has one. */
    public Optional<BuiltIn> builtIn() {
        return builtIn;
    }

    public boolean hasAxioms() {
        return !axioms.isEmpty();
    }

    public boolean isAssociative() {
        return axioms.contains(Profile.Attribute.ASSOC);
    }

    public boolean isCommutative() {
        return axioms.contains(Profile.Attribute.COMM);
    }

    public boolean hasIdentity() {
        return axioms.contains(Profile.Attribute.IDENTITY);
    }

    /** Whether its axioms equate terms of different shapes, as associativity and an identity do. */
    public boolean isLoose() {
        return isAssociative() || hasIdentity();
    }

    public boolean hasConstructor() {
        return has(Profile.Role.CONSTRUCTOR);
    }

    public boolean has(Profile.Role role) {
        return roles.contains(role);
    }

    public Application apply(List<? extends Term> arguments) {
        if (!arguments.isEmpty()) {
            return new Application(this, List.copyOf(arguments));
        }
        Application known = constant;
        if (known == null) {
            known = new Application(this, List.of());
            constant = known;
        }
        return known;
    }

    public Application apply(Term... arguments) {
        return apply(List.of(arguments));
    }

    /** The profiles that accept arguments of these sorts. */
    public List<Profile> applicable(List<Sort> arguments) {
        return profiles.stream()
                .filter(profile -> order.areBelow(arguments, profile.arguments()))
                .toList();
    }

    /** The least result of the profiles that accept these terms, or {@link Sort#NONE}. */
    Sort resultFor(List<Term> arguments) {
        if (profiles.size() == 1) {
            return accepts(profiles.get(0), arguments) ? profiles.get(0).result() : Sort.NONE;
        }
        Sort least = Sort.NONE;
        for (Profile profile : profiles) {
            if (accepts(profile, arguments) && (least.equals(Sort.NONE) || order.isBelow(profile.result(), least))) {
                least = profile.result();
            }
        }
        return least;
    }

    /** Whether a constructor profile accepts these terms. */
    public boolean constructs(List<Term> arguments) {
        for (int i = 0; hasConstructor() && i < profiles.size(); i++) {
            Profile profile = profiles.get(i);
            if (profile.isConstructor() && accepts(profile, arguments)) {
                return true;
            }
        }
        return false;
    }

    private boolean accepts(Profile profile, List<Term> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (!order.isBelow(arguments.get(i).sort(), profile.arguments().get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** Not the identity hash, so that hash tables are walked in the same order in every run. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
