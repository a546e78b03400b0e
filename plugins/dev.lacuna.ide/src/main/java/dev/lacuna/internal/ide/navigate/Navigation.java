package dev.lacuna.internal.ide.navigate;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** From a name to its declaration and to its other uses. Profiles that differ only in subsorts count as one name. */
public final class Navigation {
    private Navigation() {}

    /**
     * One use of a name.
     *
     * @param declaration whether it is declared there
     */
    public record Use(Location location, boolean declaration) {}

    /** Where the name at the offset is declared. {@code ReadFile.occurrenceAt} has the span of the name itself. */
    public static Optional<Location> definition(ReadFile file, int offset) {
        return file.occurrenceAt(offset).map(name -> Location.of(name.definition()));
    }

    /** The uses in this file of the name at the offset. */
    public static List<Use> occurrences(ReadFile file, int offset) {
        return file.occurrenceAt(offset)
                .map(name -> uses(List.of(file), family(name.definition(), List.of(file))))
                .orElse(List.of());
    }

    /** The uses in the whole project, by path and offset. The file stands in for the project's own version of it. */
    public static List<Use> references(LacunaProject project, ReadFile file, int offset, Budget budget) {
        return file.occurrenceAt(offset)
                .map(name -> {
                    List<ReadFile> files = filesThatSee(name.definition(), including(project, file), file, budget);
                    return uses(files, family(name.definition(), files));
                })
                .orElse(List.of());
    }

    static LacunaProject including(LacunaProject project, ReadFile file) {
        LacunaProject copy = project.copy();
        if (!LacunaProject.isLibrary(file.path())) {
            copy.put(file.path(), file.text());
        }
        return copy;
    }

    /** Another profile of a symbol may be declared further up, and have users of its own. */
    static List<ReadFile> filesThatSee(Definition definition, LacunaProject project, ReadFile file, Budget budget) {
        if (definition.subject() instanceof Definition.OfVariable) {
            return List.of(file);
        }
        Map<String, ReadFile> files = new TreeMap<>();
        Set<String> homes = new HashSet<>();
        Set<Definition> family = Set.of(definition);
        while (homes.addAll(family.stream().map(Definition::path).toList())) {
            homes.stream()
                    .flatMap(home -> project.users(home).stream())
                    .filter(path -> !files.containsKey(path))
                    .forEach(path -> project.read(path, budget).ifPresent(read -> files.put(path, read)));
            family = family(definition, List.copyOf(files.values()));
        }
        return List.copyOf(files.values());
    }

    /** The definition, with those that must have the same name: the profiles of its symbol in any spec of the files. */
    static Set<Definition> family(Definition definition, List<ReadFile> files) {
        Set<Definition> family = new HashSet<>(Set.of(definition));
        if (definition.subject() instanceof Definition.OfProfile of) {
            List<List<Definition>> symbols = files.stream()
                    .flatMap(file -> file.specs().stream())
                    .flatMap(spec -> spec
                            .specification()
                            .signature()
                            .symbolsNamed(of.profile().name())
                            .stream()
                            .map(symbol -> symbol.profiles().stream()
                                    .flatMap(profile -> spec.definition(profile).stream())
                                    .toList()))
                    .toList();
            int known = 0;
            while (family.size() > known) {
                known = family.size();
                symbols.stream()
                        .filter(symbol -> !Collections.disjoint(family, symbol))
                        .forEach(family::addAll);
            }
        } else if (definition.subject() instanceof Definition.OfVariable) {
            files.forEach(file -> family.addAll(sharingASort(definition, file)));
        }
        return family;
    }

    /** In {@code forall x . φ} the variable gets its sort from {@code var x}, so the two must have one name. */
    private static List<Definition> sharingASort(Definition variable, ReadFile file) {
        Tokens tokens = file.tokens();
        Section section = file.specAt(variable.span().offset()).orElseThrow().section();
        List<Definition> sharing = new ArrayList<>();
        for (Statement declaration : section.declarations()) {
            boolean declares = tokens.kind(declaration.first()) == TokenKind.VAR;
            boolean sortless = false;
            for (int token = declaration.last(); token > declaration.first(); token--) {
                TokenKind kind = tokens.kind(token);
                sortless = kind == TokenKind.DOT
                        || (sortless
                                && (kind == TokenKind.COMMA
                                        || (kind == TokenKind.NAME && tokens.kind(token - 1) != TokenKind.COLON)));
                if (declares || sortless) {
                    file.definitionOf(token)
                            .filter(found -> found.subject().equals(variable.subject()))
                            .ifPresent(sharing::add);
                }
            }
        }
        return sharing.contains(variable) ? sharing : List.of();
    }

    private static List<Use> uses(List<ReadFile> files, Set<Definition> family) {
        List<Use> uses = new ArrayList<>();
        for (ReadFile file : files) {
            for (Occurrence name : file.occurrencesOf(family::contains)) {
                Location location = new Location(file.path(), name.span());
                uses.add(new Use(location, location.equals(Location.of(name.definition()))));
            }
        }
        return uses;
    }
}
