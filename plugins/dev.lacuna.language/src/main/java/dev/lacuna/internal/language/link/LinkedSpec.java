package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A spec lowered to the core model, with the errors of its text. It is immutable, and compared by identity. */
public final class LinkedSpec {
    /** An error that a spec has or inherits, for its importers to mention. */
    record Flaw(String path, String spec, Problem problem) {}

    private final LocatedSpec located;
    private final Section section;
    private final Declared declared;
    private final Scope scope;
    private final List<Problem> problems;
    private final Occurrences occurrences;
    private final Optional<Flaw> flaw;
    private final @Nullable Rule[] soundRules;

    LinkedSpec(
            LocatedSpec located,
            Section section,
            Declared declared,
            Scope scope,
            Findings findings,
            @Nullable Rule[] soundRules) {
        this.soundRules = soundRules;
        this.section = section;
        this.located = located;
        this.declared = declared;
        this.scope = scope;
        this.problems = findings.problems();
        this.occurrences = findings.occurrences();
        this.flaw = findings.flaw();
    }

    public LocatedSpec located() {
        return located;
    }

    public Specification specification() {
        return located.specification();
    }

    public Section section() {
        return section;
    }

    /** The declaration of the spec itself. */
    public Definition definition() {
        return declared.definition();
    }

    /** The declaration of a sort that the spec sees. */
    public Optional<Definition> definition(Sort sort) {
        return Optional.ofNullable(scope.sorts.get(sort.name())).map(Declared::definition);
    }

    /** The declaration of a profile that the spec sees. */
    public Optional<Definition> definition(Profile profile) {
        return Optional.ofNullable(scope.profiles.get(Scope.Rank.of(profile))).map(Declared::definition);
    }

    public List<Problem> problems() {
        return problems;
    }

    /** What the names in its text mean. */
    public Occurrences occurrences() {
        return occurrences;
    }

    /** The rule at a position among the declarations, if there is one without an error. */
    public Optional<Rule> ruleAt(int position) {
        return Optional.ofNullable(soundRules[position]);
    }

    Declared declared() {
        return declared;
    }

    Scope scope() {
        return scope;
    }

    Optional<Flaw> flaw() {
        return flaw;
    }
}
