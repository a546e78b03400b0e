package dev.lacuna.internal.core.spec;

import dev.lacuna.internal.core.term.Identity;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.Subsort;
import dev.lacuna.internal.core.term.Variable;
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
