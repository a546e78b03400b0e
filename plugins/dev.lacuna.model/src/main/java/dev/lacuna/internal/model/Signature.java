package dev.lacuna.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The sorts and symbols that a specification can use, the imported ones included. */
public final class Signature {
    private final List<Sort> sorts;
    private final Set<Sort> numeric;

    private final List<Subsort> subsorts;
    private final SortOrder order;
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<Profile, Symbol> byProfile = new LinkedHashMap<>();
    private final Map<String, List<Symbol>> byName = new HashMap<>();
    private final Map<Sort, List<Symbol>> constructorsByKind = new HashMap<>();
    private final Set<Sort> constructed;
    private final List<Profile> declared;

    private record Family(String name, List<Sort> kinds) {}

    private Signature(Builder builder) {
        sorts = List.copyOf(builder.sorts);
        numeric = Set.copyOf(builder.numeric);

        subsorts = List.copyOf(builder.subsorts);
        declared = List.copyOf(builder.profiles);
        order = new SortOrder(sorts, subsorts);
        constructed = new HashSet<>(numeric);
        Map<Family, List<Profile>> families = new LinkedHashMap<>();
        for (Profile profile : builder.profiles) {
            List<Sort> kinds = new ArrayList<>(profile.arguments());
            kinds.add(profile.result());
            kinds.replaceAll(order::representative);
            families.computeIfAbsent(new Family(profile.name(), kinds), key -> new ArrayList<>())
                    .add(profile);
            if (profile.isConstructor()) {
                constructed.add(profile.result());
            }
        }
        families.values().forEach(this::addSymbol);
        byName.replaceAll((name, namesakes) -> List.copyOf(namesakes));
    }

    private void addSymbol(List<Profile> declared) {
        // A commutative symbol takes its arguments in either order.
        List<Profile> family = declared.size() == 1 && !declared.get(0).hasAxioms()
                ? declared
                : Stream.concat(
                                declared.stream(),
                                declared.stream()
                                        .filter(profile -> profile.attributes().contains(Profile.Attribute.COMM)
                                                && profile.arguments().size() == 2
                                                && order.kind(profile.arguments()
                                                                .get(0))
                                                        .contains(profile.arguments()
                                                                .get(1)))
                                        .map(profile -> new Profile(
                                                profile.name(),
                                                List.of(
                                                        profile.arguments().get(1),
                                                        profile.arguments().get(0)),
                                                profile.result(),
                                                profile.role(),
                                                profile.attributes(),
                                                profile.builtIn())))
                        .distinct()
                        .toList();
        Symbol symbol = new Symbol(family, order, symbols.size());
        symbols.add(symbol);
        family.forEach(profile -> byProfile.put(profile, symbol));
        byName.computeIfAbsent(symbol.name(), key -> new ArrayList<>(1)).add(symbol);
        if (symbol.hasConstructor()) {
            Sort kind = order.representative(family.get(0).result());
            constructorsByKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(symbol);
        }
    }

    public List<Sort> sorts() {
        return sorts;
    }

    public List<Subsort> subsorts() {
        return subsorts;
    }

    public SortOrder order() {
        return order;
    }

    public List<Symbol> symbols() {
        return Collections.unmodifiableList(symbols);
    }

    public List<Symbol> symbolsNamed(String name) {
        return byName.getOrDefault(name, List.of());
    }

    public boolean has(Profile profile) {
        return byProfile.containsKey(profile);
    }

    /** The symbol of a profile that this signature has. */
    public Symbol symbol(Profile profile) {
        return Objects.requireNonNull(byProfile.get(profile), profile.name());
    }

    /** The symbols with a constructor profile whose result is in the kind of this sort. */
    public List<Symbol> constructorsInKind(Sort sort) {
        return Collections.unmodifiableList(constructorsByKind.getOrDefault(order.representative(sort), List.of()));
    }

    /** Whether the sort's values are numbers, as those of {@code Int} and {@code Real}. */
    public boolean isNumeric(Sort sort) {
        return numeric.contains(sort);
    }

    /** The constant {@code true} or {@code false} that a built-in comparison gives. */
    public Application truth(boolean value) {
        return symbol(Profile.constructor(Boolean.toString(value), List.of(), Sort.BOOL))
                .apply();
    }

    /** Whether the sort is a parameter: it has no constructor, of its own or of a subsort. */
    public boolean isOpaque(Sort sort) {
        return order.below(sort).stream().noneMatch(constructed::contains);
    }

    /** The same term over this signature, which includes the term's own. */
    public Term adopt(Term term) {
        return term instanceof Application application
                ? symbol(application.symbol().profiles().get(0))
                        .apply(application.arguments().stream().map(this::adopt).toList())
                : term;
    }

    /** Collects declarations. Adding one twice changes nothing. */
    public static final class Builder {
        private final Set<Sort> sorts = new LinkedHashSet<>();
        private final Set<Sort> numeric = new HashSet<>();
        private final Set<Subsort> subsorts = new LinkedHashSet<>();
        private final Set<Profile> profiles = new LinkedHashSet<>();

        public Builder include(Signature imported) {

            sorts.addAll(imported.sorts);
            numeric.addAll(imported.numeric);
            subsorts.addAll(imported.subsorts);
            profiles.addAll(imported.byProfile.keySet());
            return this;
        }

        public Builder sort(Sort sort) {
            sorts.add(sort);
            return this;
        }

        public Builder numericSort(Sort sort) {
            numeric.add(sort);
            return sort(sort);
        }

        public Builder subsort(Subsort subsort) {
            subsorts.add(subsort);
            return sort(subsort.lower()).sort(subsort.upper());
        }

        public Builder profile(Profile profile) {
            profiles.add(profile);
            sorts.addAll(profile.arguments());
            return sort(profile.result());
        }

        /** Whether the signature has just these declarations, in this order, and so can stand in for a new one. */
        public boolean describes(Signature signature) {
            return signature.declared.equals(List.copyOf(profiles))
                    && signature.sorts.equals(List.copyOf(sorts))
                    && signature.subsorts.equals(List.copyOf(subsorts))
                    && signature.numeric.equals(numeric);
        }

        public Signature build() {
            return new Signature(this);
        }
    }
}
