package dev.lacuna.internal.ide.navigate;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Renames across files. Rather than foresee each way in which two names can clash, it makes the change in a copy of the
 * project and reads that: there must be no new error, and the same names must belong together as before.
 */
public final class Rename {
    private Rename() {}

    /** Why nothing at the offset can be renamed, whatever the new name. */
    public static Optional<String> obstacle(ReadFile file, int offset) {
        Optional<Definition> definition = file.occurrenceAt(offset).map(Occurrence::definition);
        if (definition.isEmpty() || definition.get().name().isEmpty()) {
            return Optional.of("There is no declared name here to rename.");
        }
        return inLibrary(Set.of(definition.get()));
    }

    /**
     * Renames the name at the offset. The file stands in for the project's own version of it.
     *
     * @param wanted the new name, with or without backquotes
     */
    public static Revision of(LacunaProject project, ReadFile file, int offset, String wanted, Budget budget) {
        String name = Tokens.nameOf(wanted.strip());
        Optional<String> refusal = obstacle(file, offset).or(() -> invalid(name));
        if (refusal.isPresent()) {
            return new Revision.Refused(refusal.get());
        }
        Definition definition = file.occurrenceAt(offset).orElseThrow().definition();
        if (name.equals(definition.name())) {
            return new Revision.Changes(Map.of());
        }
        return DeepStack.call(() -> rename(Navigation.including(project, file), file, definition, name, budget));
    }

    private static Optional<String> invalid(String name) {
        if (name.isBlank()) {
            return Optional.of("The new name is empty.");
        }
        return name.chars().anyMatch(character -> character == '`' || Character.isISOControl(character))
                ? Optional.of("A name cannot have a backquote, a line break or a control character in it.")
                : Optional.empty();
    }

    private static Optional<String> inLibrary(Set<Definition> family) {
        return family.stream()
                .filter(member -> LacunaProject.isLibrary(member.path()))
                .findFirst()
                .map(member -> quote(member.name()) + " is declared in the library, and cannot be renamed.");
    }

    private static Revision rename(
            LacunaProject copy, ReadFile file, Definition definition, String name, Budget budget) {
        List<ReadFile> files = Navigation.filesThatSee(definition, copy, file, budget);
        Set<Definition> family = Navigation.family(definition, files);
        Optional<String> refusal = inLibrary(family).or(() -> takenSpec(copy, definition, name));
        if (refusal.isPresent()) {
            return new Revision.Refused(refusal.get());
        }
        Map<String, Change> changes = new HashMap<>();
        for (ReadFile user : files) {
            Change change = new Respelling(user, family, name).change();
            if (!change.edits().isEmpty()) {
                changes.put(user.path(), change);
                copy.put(user.path(), change.applyTo(user.text()));
            }
        }
        for (ReadFile before : files) {
            ReadFile after = copy.read(before.path(), budget).orElseThrow();
            Optional<String> harm = newError(before, after).or(() -> confusion(before, after, name));
            if (harm.isPresent()) {
                String where = before.path().equals(file.path())
                        ? ""
                        : " in " + before.path().replaceFirst("^.*[/\\\\]", "");
                return new Revision.Refused(quote(definition.name()) + " cannot be renamed to " + quote(name) + where
                        + ": " + harm.get() + ".");
            }
        }
        return new Revision.Changes(changes);
    }

    /** Files that do not use this spec may use the other, and their import would become ambiguous or change its meaning. */
    private static Optional<String> takenSpec(LacunaProject project, Definition definition, String name) {
        boolean taken = definition.subject() instanceof Definition.OfSpec
                && project.importable("", "").stream()
                        .anyMatch(spec -> spec.name().equals(name));
        return taken ? Optional.of("There is already a spec " + quote(name) + ".") : Optional.empty();
    }

    private static Optional<String> newError(ReadFile before, ReadFile after) {
        Map<Code, Long> had =
                before.problems().stream().collect(Collectors.groupingBy(Problem::code, Collectors.counting()));
        Map<Code, Long> has =
                after.problems().stream().collect(Collectors.groupingBy(Problem::code, Collectors.counting()));
        Set<String> old = before.problems().stream().map(Problem::message).collect(Collectors.toSet());
        return after.problems().stream()
                .filter(problem -> has.getOrDefault(problem.code(), 0L) > had.getOrDefault(problem.code(), 0L))
                .map(Problem::message)
                .min(Comparator.comparing(old::contains))
                .map(message -> message.replaceFirst("[;?].*", ""));
    }

    /** Two declarations that become one symbol, or a use that now means another declaration. */
    private static Optional<String> confusion(ReadFile before, ReadFile after, String name) {
        for (int i = 0; i < Math.min(before.specs().size(), after.specs().size()); i++) {
            if (symbols(before.specs().get(i)) != symbols(after.specs().get(i))) {
                return Optional.of("there is already a " + quote(name) + " for these sorts");
            }
        }
        return uses(before).equals(uses(after))
                ? Optional.empty()
                : Optional.of("it would be confused with another " + quote(name));
    }

    private static int symbols(LinkedSpec spec) {
        return spec.specification().signature().symbols().size();
    }

    /**
     * How often each declaration is used, in a form that does not depend on names. An operator that becomes a function
     * moves before its operand, so the order of the uses cannot be compared.
     */
    private static List<Long> uses(ReadFile file) {
        return file.occurrences().stream()
                .collect(Collectors.groupingBy(Occurrence::definition, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparing(Definition::path)
                        .thenComparingInt(found -> found.span().offset())))
                .map(Map.Entry::getValue)
                .toList();
    }
}
