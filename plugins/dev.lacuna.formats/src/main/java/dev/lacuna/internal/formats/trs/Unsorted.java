package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The rules of a file without sorts over all terms, which is what termination and confluence are about in the competitions.
 *
 * <p>There is one sort, and every symbol is an operation. So the sort is opaque: it has infinitely many values that no
 * rule names, and those behave as variables do. The ground terms of this spec are then the terms of the system.
 */
final class Unsorted {
    private static final Sort TERM = new Sort("Term");

    private final Map<String, Profile> profiles = new LinkedHashMap<>();
    private final Signature signature;

    private Unsorted(List<Profile> sorted) {
        sorted.forEach(profile -> profiles.put(
                profile.name(),
                new Profile(
                        profile.name(),
                        Collections.nCopies(profile.arguments().size(), TERM),
                        TERM,
                        Profile.Role.OPERATION,
                        profile.attributes())));
        Signature.Builder builder = new Signature.Builder();
        builder.sort(TERM);
        profiles.values().forEach(builder::profile);
        signature = builder.build();
    }

    /** The same rules in the same order, and at the same places. */
    static LocatedSpec of(
            LocatedSpec sorted,
            Syntax syntax,
            IdentityHashMap<Rule, Differences.Origin> sortedOrigins,
            Function<Signature, Dialect> dialect) {
        Specification source = sorted.specification();
        Unsorted erasure = new Unsorted(source.own().profiles());
        Places places = new Places(sorted.places().name());
        List<Rule> rules = new ArrayList<>();
        IdentityHashMap<Rule, Differences.Origin> origins = new IdentityHashMap<>();
        for (Rule original : source.own().rules()) {
            Rule rule = erasure.rule(original);
            rules.add(rule);
            places.put(rule, sorted.places().of(original));
            origins.put(rule, erasure.origin(Objects.requireNonNull(sortedOrigins.get(original))));
        }
        Declarations own = new Declarations(
                List.of(TERM), List.of(), List.copyOf(erasure.profiles.values()), List.of(), rules, List.of());
        Specification spec =
                new Specification(source.name(), erasure.signature, List.of(), own, damage(source.damage()));
        return new LocatedSpec(
                spec,
                places,
                sorted.notation(),
                Optional.of(new OpenTerms(dialect.apply(erasure.signature), erasure.signature)),
                new Differences(spec, syntax, origins, Set.of()));
    }

    private static Damage damage(Damage sorted) {
        return new Damage(
                sorted.names(),
                sorted.sorts().isEmpty() ? Set.of() : Set.of(TERM),
                sorted.any(),
                sorted.reasons().values().stream()
                        .findFirst()
                        .map(reason -> Map.of(TERM.name(), reason))
                        .orElse(Map.of()));
    }

    private Rule rule(Rule rule) {
        return new Rule(
                (Application) term(rule.left()),
                term(rule.right()),
                Formulas.mapTerms(rule.guard(), this::term),
                false);
    }

    private Differences.Origin origin(Differences.Origin origin) {
        List<Differences.Premise> conditions = origin.conditions().stream()
                .map(premise -> new Differences.Premise(
                        new Formula.Equation(
                                term(premise.sides().left()),
                                term(premise.sides().right())),
                        premise.relation()))
                .toList();
        return new Differences.Origin(
                conditions, origin.relative(), origin.unbound().map(this::term));
    }

    private Term term(Term term) {
        if (term instanceof Application call) {
            List<Term> arguments = new ArrayList<>();
            for (Term argument : call.arguments()) {
                arguments.add(term(argument));
            }
            return signature
                    .symbol(Objects.requireNonNull(profiles.get(call.symbol().name())))
                    .apply(arguments);
        }
        return term instanceof Variable variable ? new Variable(variable.name(), TERM) : new Hole(TERM);
    }
}
