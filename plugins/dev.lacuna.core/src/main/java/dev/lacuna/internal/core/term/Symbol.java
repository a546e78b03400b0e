package dev.lacuna.internal.core.term;

import java.util.EnumSet;
import java.util.List;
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
    private final Set<Profile.Attribute> axioms = EnumSet.noneOf(Profile.Attribute.class);

    Symbol(List<Profile> profiles, SortOrder order, int index) {
        this.profiles = List.copyOf(profiles);
        this.order = order;
        this.index = index;
        profiles.stream().filter(Profile::hasAxioms).forEach(profile -> axioms.addAll(profile.axioms()));
    }

    public String name() {
        return profiles.get(0).name();
    }

    public int arity() {
        return profiles.get(0).arguments().size();
    }

    /** The symbol's place among the declarations of its signature, which breaks ties between witnesses. */
    public int index() {
        return index;
    }

    public List<Profile> profiles() {
        return profiles;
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

    /** Whether its axioms equate terms of different shapes, as associativity and an identity do. */
    public boolean isLoose() {
        return isAssociative() || axioms.contains(Profile.Attribute.IDENTITY);
    }

    public boolean hasConstructor() {
        return has(Profile.Role.CONSTRUCTOR);
    }

    public boolean has(Profile.Role role) {
        for (Profile profile : profiles) {
            if (profile.role() == role) {
                return true;
            }
        }
        return false;
    }

    public Application apply(List<? extends Term> arguments) {
        return new Application(this, List.copyOf(arguments));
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
        for (Profile profile : profiles) {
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
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
