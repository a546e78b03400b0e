package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.language.link.LinkedSpec.Flaw;
import dev.lacuna.internal.language.text.Spelling;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** What linking one spec gathers beside the model: errors, the damage that they do, and the meaning of each name. */
final class Findings {
    /** Each search reads all names, so a file that is nothing but errors must not get one for each. */
    private static final int MOST_SPELLING_SEARCHES = 200;

    private final SpecSource source;
    private final List<Problem> problems = new ArrayList<>();
    private final Occurrences meanings;
    private final Set<String> damagedNames = new HashSet<>();
    private final Set<Sort> damagedSorts = new HashSet<>();
    private Optional<Flaw> flaw = Optional.empty();
    private boolean inQuery;
    private int spellingSearches;

    Findings(SpecSource source) {
        this.source = source;
        this.meanings = new Occurrences(source.tokens(), source.section());
    }

    void error(Code code, int token, String message) {
        error(new Problem(code, source.tokens().span(token), message));
    }

    void error(Problem problem) {
        problems.add(problem);
        if (!inQuery) {
            spoil(problem);
        }
    }

    /** Counts an error against the spec without reporting it. */
    void spoil(Problem problem) {
        inherit(new Flaw(source.path(), source.name(), problem));
    }

    void inherit(Flaw inherited) {
        flaw = flaw.or(() -> Optional.of(inherited));
    }

    /** Nothing depends on a query, so its errors spoil nothing else. */
    void inQuery(Runnable reading) {
        inQuery = true;
        reading.run();
        inQuery = false;
    }

    void damage(String name) {
        damagedNames.add(name);
    }

    void damage(Sort sort) {
        damagedSorts.add(sort);
    }

    List<String> similar(String name, Supplier<Stream<String>> candidates) {
        return spellingSearches++ < MOST_SPELLING_SEARCHES ? Spelling.similar(name, candidates.get()) : List.of();
    }

    Declared declare(EObject element, int token, Definition.Subject subject, String documentation) {
        Definition definition =
                new Definition(subject, source.path(), source.tokens().span(token), documentation);
        refer(token, definition);
        return new Declared(definition, element);
    }

    void refer(int token, Declared target) {
        refer(token, target.definition());
    }

    void refer(int token, Definition definition) {
        meanings.put(token, definition);
    }

    Optional<Definition> meaning(int token) {
        return meanings.definitionOf(token);
    }

    int problemCount() {
        return problems.size();
    }

    List<Problem> problems() {
        return List.copyOf(problems);
    }

    Occurrences occurrences() {
        return meanings;
    }

    Optional<Flaw> flaw() {
        return flaw;
    }

    Damage damage() {
        return new Damage(damagedNames, damagedSorts, flaw.isPresent());
    }
}
