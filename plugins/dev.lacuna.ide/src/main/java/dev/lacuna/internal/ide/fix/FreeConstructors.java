package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.transform.Freeing;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a {@link Freeing} into a spec. Only declarations change, and a {@code _} whose sort the new profiles would change. */
public final class FreeConstructors {
    private static final long STEPS_FOR_AN_ASSIST = 400_000;
    private static final int SHOWN = 3;

    private final LinkedSpec spec;
    private final Freeing freeing;
    private final Set<Profile> changed = new HashSet<>();

    private FreeConstructors(LinkedSpec spec, Freeing freeing) {
        this.spec = spec;
        this.freeing = freeing;
        changed.addAll(freeing.retired());
    }

    /** The spec's own rules between constructors. */
    public static List<Rule> rulesOf(LinkedSpec spec) {
        return spec.specification().own().rules().stream()
                .filter(Freeing::isBetweenConstructors)
                .toList();
    }

    /** The changes to the file and to those that import the spec. */
    public static Revision of(LacunaProject project, ReadFile file, LinkedSpec spec, Budget budget) {
        try {
            return DeepStack.call(() -> new Revision.Changes(changes(project, file, spec, budget)));
        } catch (GaveUp gaveUp) {
            return new Revision.Refused("The constructors of `"
                    + spec.specification().name() + "` cannot be made free: " + gaveUp.reason() + ".");
        }
    }

    /** For a caret on a rule between constructors, if no other file has to change. */
    static Optional<Fix> at(LacunaProject project, ReadFile file, int offset) {
        return file.specAt(offset)
                .flatMap(spec -> rulesOf(spec).stream()
                        .map(spec.located().places()::of)
                        .filter(span -> span.touches(offset))
                        .findFirst()
                        .flatMap(span -> of(project, file, spec, Budget.ofSteps(STEPS_FOR_AN_ASSIST))
                                                instanceof Revision.Changes changes
                                        && changes.byPath().keySet().equals(Set.of(file.path()))
                                ? Optional.of(new Fix(
                                        "Make the constructors free",
                                        Fix.Kind.FREE_CONSTRUCTORS,
                                        file,
                                        span,
                                        draft -> Objects.requireNonNull(
                                                        changes.byPath().get(file.path()))
                                                .edits()
                                                .forEach(edit -> draft.replace(edit.span(), Snippet.of(edit.text())))))
                                : Optional.empty()));
    }

    private static Map<String, Change> changes(LacunaProject files, ReadFile file, LinkedSpec spec, Budget budget) {
        LacunaProject project = files.copy();
        project.put(file.path(), file.text());
        List<ReadFile> users = Stream.concat(
                        Stream.of(file),
                        project.users(file.path()).stream()
                                .filter(path -> !path.equals(file.path()))
                                .flatMap(path -> project.read(path, budget).stream()))
                .toList();
        Theory theory = new Theory(spec.specification());
        theory.system().requireUndamaged();
        if (rulesOf(spec).isEmpty()) {
            throw GaveUp.because("it has no rule between constructors");
        }
        Set<String> taken = users.stream()
                .flatMap(user -> user.reachable().stream())
                .flatMap(each -> each.specification().own().sorts().stream())
                .map(Sort::name)
                .collect(Collectors.toSet());
        FreeConstructors edits = new FreeConstructors(spec, Freeing.of(theory, rulesOf(spec), taken::contains, budget));
        Map<String, Change> changes = new HashMap<>();
        for (ReadFile user : users) {
            Draft draft = new Draft(user);
            if (user.equals(file)) {
                edits.declare(draft.in(spec), new Layout(file.tokens(), spec.section()));
            }
            user.specs().stream()
                    .filter(each -> edits.isUsedBy(each, user))
                    .forEach(each -> edits.keepMeaning(each, user.tokens(), draft));
            Change change = draft.finish();
            if (!change.edits().isEmpty()) {
                changes.put(user.path(), change);
                project.put(user.path(), change.applyTo(user.text()));
            }
        }
        users.forEach(user ->
                requireNoNewError(user, project.read(user.path(), budget).orElseThrow()));
        return changes;
    }

    private static void requireNoNewError(ReadFile before, ReadFile after) {
        Set<String> known = before.problems().stream().map(Problem::message).collect(Collectors.toSet());
        after.problems().stream()
                .map(Problem::message)
                .filter(message -> !known.contains(message))
                .findFirst()
                .ifPresent(message -> {
                    throw GaveUp.because("there would be an error in " + after.path() + ": " + message);
                });
    }

    private void declare(SpecDraft draft, Layout layout) {
        Printer printer = spec.located().printer();
        boolean onLines =
                layout.forDeclaration(TokenKind.SORT).separator().chars().anyMatch(Tokens::isLineEnd);
        for (Freeing.NewSort added : freeing.sorts()) {
            String examples = added.examples().stream()
                    .limit(SHOWN)
                    .map(printer::term)
                    .collect(Collectors.joining(", ", " // ", added.examples().size() > SHOWN ? ", ..." : ""));
            draft.declare(
                    TokenKind.SORT,
                    added.sort().name(),
                    Snippet.of(printer.sort(added.sort()) + (onLines ? examples : "")));
        }
        freeing.sorts().stream()
                .collect(Collectors.groupingBy(
                        Freeing.NewSort::parent,
                        LinkedHashMap::new,
                        Collectors.mapping(added -> printer.sort(added.sort()), Collectors.joining(", "))))
                .forEach((parent, lower) -> draft.declare(
                        TokenKind.SUBSORT, parent.name(), Snippet.of(lower + " < " + printer.sort(parent))));
        List<Profile> constructors = new ArrayList<>(freeing.constructors());
        for (Profile old : freeing.retired()) {
            if (!spec.specification().own().profiles().contains(old)) {
                throw GaveUp.because("`" + old.name() + "` would need new profiles, and an imported spec declares it");
            }
            // A constant that stays a value just moves to its new sort.
            Optional<Profile> moved = constructors.stream()
                    .filter(added -> added.arguments().isEmpty()
                            && old.arguments().isEmpty()
                            && added.name().equals(old.name())
                            && freeing.sorts().stream()
                                    .anyMatch(sort -> sort.sort().equals(added.result())
                                            && sort.parent().equals(old.result())))
                    .findFirst();
            moved.ifPresent(constructors::remove);
            draft.redeclare(
                    spec.located().places().of(old),
                    moved.map(added -> Redeclaration.As.constantOf(printer.sort(added.result())))
                            .orElse(Redeclaration.As.OPERATION));
        }
        constructors.stream()
                .map(printer::profile)
                .forEach(profile -> draft.declare(TokenKind.CTOR, profile, Snippet.of(profile)));
    }

    private boolean isUsedBy(LinkedSpec other, ReadFile file) {
        return other.specification().closure().stream()
                .anyMatch(part -> file.home(part).definition().equals(spec.definition()));
    }

    private boolean isChanged(Symbol symbol) {
        return !Collections.disjoint(symbol.profiles(), changed);
    }

    private void keepMeaning(LinkedSpec user, Tokens tokens, Draft draft) {
        Declarations own = user.specification().own();
        if (!user.definition().equals(spec.definition())) {
            requireNoNewValues(user);
        }
        Places places = user.located().places();
        own.rules()
                .forEach(rule -> annotate(
                        Stream.concat(Stream.of(rule.left()), Formulas.terms(rule.guard()).stream())
                                .toList(),
                        places.of(rule),
                        user,
                        tokens,
                        draft));
        own.queries().forEach(query -> annotate(query.terms(), places.of(query), user, tokens, draft));
    }

    /** A value that another spec adds would be in none of the new sorts, and the constructors would no longer apply to it. */
    private void requireNoNewValues(LinkedSpec user) {
        Signature signature = user.specification().signature();
        Set<Sort> arguments = changed.stream()
                .flatMap(profile -> profile.arguments().stream())
                .flatMap(sort -> signature.order().below(sort).stream())
                .filter(sort -> freeing.sorts().stream()
                        .anyMatch(
                                added -> signature.order().kind(added.parent()).contains(sort)))
                .collect(Collectors.toSet());
        if (user.specification().own().profiles().stream()
                        .anyMatch(profile -> profile.isConstructor() && arguments.contains(profile.result()))
                || user.specification().own().subsorts().stream()
                        .anyMatch(subsort -> arguments.contains(subsort.upper()))) {
            throw GaveUp.because("`" + user.specification().name() + "` adds values to its sorts");
        }
    }

    /** Under a constructor, a bare {@code _} takes its sort from the constructor's profiles. */
    private void annotate(List<Term> terms, Span place, LinkedSpec user, Tokens tokens, Draft draft) {
        Set<Term> affected = terms.stream()
                .flatMap(term -> Terms.subterms(term).stream())
                .filter(part -> part instanceof Application call && isChanged(call.symbol()))
                .flatMap(part -> part.arguments().stream())
                .collect(Collectors.toSet());
        Statement statement =
                user.section().declarationOf(tokens.from(place.offset())).orElseThrow();
        for (int token = statement.first(); token <= statement.last(); token++) {
            int wildcard = token;
            if (tokens.kind(token) == TokenKind.WILDCARD && tokens.kind(token + 1) != TokenKind.COLON) {
                affected.stream()
                        .filter(part -> part.equals(user.section().anonymous(wildcard, part.sort())))
                        .forEach(variable -> draft.insert(
                                tokens.end(wildcard),
                                Snippet.of(":" + user.located().printer().sort(variable.sort()))));
            }
        }
    }
}
