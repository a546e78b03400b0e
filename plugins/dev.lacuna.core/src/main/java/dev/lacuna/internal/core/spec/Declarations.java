package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Variable;
import java.util.List;

/** What one spec declares itself, in the order of its text. Its terms are over the spec's whole signature. */
public record Declarations(
        List<Sort> sorts,
        List<Subsort> subsorts,
        List<Profile> profiles,
        List<Variable> variables,
        List<Rule> rules,
        List<Query> queries,
        List<Identity> identities) {
    public Declarations(
            List<Sort> sorts,
            List<Subsort> subsorts,
            List<Profile> profiles,
            List<Variable> variables,
            List<Rule> rules,
            List<Query> queries) {
        this(sorts, subsorts, profiles, variables, rules, queries, List.of());
    }

    public Declarations {
        identities = List.copyOf(identities);
        sorts = List.copyOf(sorts);
        subsorts = List.copyOf(subsorts);
        profiles = List.copyOf(profiles);
        variables = List.copyOf(variables);
        rules = List.copyOf(rules);
        queries = List.copyOf(queries);
    }
}
