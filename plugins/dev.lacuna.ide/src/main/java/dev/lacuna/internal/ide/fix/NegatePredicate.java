package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.transform.Negation;
import dev.lacuna.internal.core.transform.Predicates;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.model.Profile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds the {@link Negation} of a predicate to a spec. It only inserts. */
public final class NegatePredicate {
    private static final long STEPS_FOR_AN_ASSIST = 400_000;

    private NegatePredicate() {}

    /** For a caret on the name of a predicate. */
    static Optional<Fix> at(ReadFile file, int offset) {
        return file.occurrenceAt(offset)
                .flatMap(name -> file.specAt(offset).flatMap(spec -> {
                    if (!(name.definition().subject() instanceof Definition.OfProfile of)
                            || !named(of.profile().name(), spec).contains(of.profile())) {
                        return Optional.empty();
                    }
                    return Budget.unlimited()
                            .attempt(
                                    STEPS_FOR_AN_ASSIST,
                                    budget -> DeepStack.call(() -> fix(
                                            file,
                                            spec,
                                            of.profile(),
                                            defaultName(spec, of.profile()),
                                            name.span(),
                                            budget)));
                }));
    }

    /** The complement of each profile of the name that is a predicate, in the spec that declares it. */
    public static Revision of(ReadFile file, String predicate, Optional<String> name, Budget budget) {
        try {
            List<Fix> fixes = DeepStack.call(() -> file.specs().stream()
                    .flatMap(spec -> named(predicate, spec).stream()
                            .map(profile -> fix(
                                    file,
                                    spec,
                                    profile,
                                    name.orElseGet(() -> defaultName(spec, profile)),
                                    spec.located().places().of(profile),
                                    budget)))
                    .toList());
            return fixes.isEmpty()
                    ? new Revision.Refused("No spec in the file declares an operation " + Unexpected.quote(predicate)
                            + " whose results are `true` and `false`.")
                    : new Revision.Changes(Map.of(file.path(), Fix.combine(fixes)));
        } catch (GaveUp gaveUp) {
            return new Revision.Refused(Unexpected.quote(predicate) + " cannot be negated: " + gaveUp.reason() + ".");
        }
    }

    /** The predicates of this name that the spec declares. */
    public static List<Profile> named(String name, LinkedSpec spec) {
        return spec.specification().own().profiles().stream()
                .filter(profile -> profile.name().equals(name)
                        && Predicates.includes(spec.specification().signature(), profile))
                .toList();
    }

    private static boolean isFree(LinkedSpec spec, String name) {
        return spec.specification().signature().symbolsNamed(name).isEmpty()
                && spec.specification().own().variables().stream()
                        .noneMatch(variable -> variable.name().equals(name));
    }

    private static String defaultName(LinkedSpec spec, Profile predicate) {
        String stem = "not_" + predicate.name();
        return Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + number)
                .filter(name -> isFree(spec, name))
                .findFirst()
                .orElseThrow();
    }

    private static Fix fix(ReadFile file, LinkedSpec spec, Profile predicate, String name, Span place, Budget budget) {
        if (!isFree(spec, name)
                || name.isBlank()
                || name.contains("`")
                || name.lines().count() > 1) {
            throw GaveUp.because("the name " + Unexpected.quote(name) + " is taken, or is no name");
        }
        Negation negation = Negation.of(new Analysis(new Theory(spec.specification())), predicate, name, budget);
        return new Fix(
                "Negate " + Unexpected.quote(predicate.name()) + " as " + Unexpected.quote(name),
                Fix.Kind.NEGATE_PREDICATE,
                file,
                place,
                draft -> {
                    SpecDraft inSpec = draft.in(spec);
                    String profile = spec.located().printer().profile(negation.profile())
                            + (negation.profile().hasAxioms() ? " [comm]" : "");
                    inSpec.declare(TokenKind.OP, profile, Snippet.of(profile));
                    negation.rules().forEach(rule -> inSpec.addRule(rule, negation.signature()));
                });
    }
}
