package dev.lacuna.internal.language;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * Files that can import each other's specs. Callers supply the texts, and a path is only a key: nothing is read from
 * disk. A file is scanned when it is put, and parsed when it is first needed. Checking has two phases: {@code read} is
 * fast and gives what editing needs, and {@code check} adds the analyses. Any thread may call any method, and checks
 * run side by side. Both phases throw {@code CancellationException} if their budget is cancelled.
 */
public final class LacunaProject {
    private final SpecIndex index = new SpecIndex();

    /** The last text that stood in for a file, here or in a copy. An editor asks about the same one many times, and then about one that is much like it. */
    private final AtomicReference<Optional<SourceUnit>> lastStandIn;

    public LacunaProject() {
        this(new AtomicReference<>(Optional.empty()));
    }

    private LacunaProject(AtomicReference<Optional<SourceUnit>> lastStandIn) {
        this.lastStandIn = lastStandIn;
    }

    /** Whether the path, which comes from a definition, is that of a built-in spec. */
    public static boolean isLibrary(String path) {
        return Library.at(path).isPresent();
    }

    /** Adds or replaces a file. Returns the paths whose reports may change: its own, and those that import from it. */
    public Set<String> put(String path, String text) {
        return index.put(unit(path, text));
    }

    /** Removes a file. Returns the paths of the remaining files whose reports may change. */
    public Set<String> remove(String path) {
        return index.remove(path);
    }

    public Set<String> paths() {
        return index.paths();
    }

    /** The text at the path. The paths of the library's definitions count too. */
    public Optional<String> text(String path) {
        return at(path).map(SourceUnit::text);
    }

    /** A project with the same files, which changes independently. Nothing is parsed again for it. */
    public LacunaProject copy() {
        LacunaProject copy = new LacunaProject(lastStandIn);
        index.units().forEach(copy.index::put);
        return copy;
    }

    /** The path itself, and the files that import from it, directly or not. */
    public Set<String> users(String path) {
        Set<String> specs = new HashSet<>(at(path).map(SourceUnit::specNames).orElse(Set.of()));
        if (isLibrary(path)) {
            Library.UNITS.stream()
                    .filter(unit -> !Collections.disjoint(unit.importedNames(), specs))
                    .forEach(unit -> specs.addAll(unit.specNames()));
        }
        Set<String> users = index.dependents(specs);
        users.add(path);
        return users;
    }

    /** The specs that a spec of this file could import from other files and the library without making a cycle. */
    public List<ImportableSpec> importable(String path, String spec) {
        Set<String> importers = index.dependents(Set.of(spec));
        Set<String> hidden = Set.copyOf(index.specNames());
        return Stream.concat(
                        index.units().stream()
                                .filter(unit -> !unit.path().equals(path) && !importers.contains(unit.path())),
                        Library.UNITS.stream().filter(unit -> Collections.disjoint(unit.specNames(), hidden)))
                .flatMap(unit -> unit.importable().stream())
                .toList();
    }

    /** Reads the file at the path, if there is one. The paths of the library's definitions count too. */
    public Optional<ReadFile> read(String path, Budget budget) {
        return at(path).map(unit -> DeepStack.call(() -> read(unit, budget)));
    }

    /** Reads a text as if it stood at the path, such as an editor's unsaved one. The project does not change. */
    public ReadFile read(String path, String text, Budget budget) {
        return DeepStack.call(() -> read(standIn(path, text), budget));
    }

    /** Runs the analyses on a file that has been read. */
    public CheckedFile check(ReadFile file, Budget budget) {
        List<LocatedSpec> specs = file.specs().stream().map(LinkedSpec::located).toList();
        return new CheckedFile(file, Language.VALIDATOR.report(specs, file.problems(), budget));
    }

    /** Both phases, for the file at the path. */
    public Optional<CheckedFile> check(String path, Budget budget) {
        return read(path, budget).map(file -> check(file, budget));
    }

    /** Both phases, for a text as if it stood at the path. */
    public CheckedFile check(String path, String text, Budget budget) {
        return check(read(path, text, budget), budget);
    }

    private Optional<SourceUnit> at(String path) {
        return index.at(path).or(() -> Library.at(path));
    }

    private SourceUnit standIn(String path, String text) {
        SourceUnit unit = unit(path, text);
        lastStandIn.set(Optional.of(unit));
        return unit;
    }

    private SourceUnit unit(String path, String text) {
        List<SourceUnit> versions = Stream.concat(at(path).stream(), Objects.requireNonNull(lastStandIn.get()).stream())
                .filter(unit -> unit.path().equals(path))
                .toList();
        return versions.stream()
                .filter(unit -> unit.text().equals(text))
                .findFirst()
                .orElseGet(() -> versions.isEmpty() || isLibrary(path)
                        ? new SourceUnit(path, text, false)
                        : versions.get(versions.size() - 1).edited(text));
    }

    private ReadFile read(SourceUnit unit, Budget budget) {
        if (unit.isTooLarge()) {
            String message = "this file is larger than " + (Checker.MAX_FILE_BYTES >> 20) + " MB";
            List<Problem> limit = List.of(new Problem(Code.LIMIT, new Span(0, 0), message));
            return new ReadFile(unit.path(), unit.text(), Outline.of(""), List.of(), List.of(), limit);
        }
        Outline outline = unit.parsed(budget).outline();
        List<Problem> problems = new ArrayList<>(outline.problems());
        List<LinkedSpec> specs = new ArrayList<>();

        ImportGraph imports = new ImportGraph(index, unit, budget);
        for (int i = 0; i < outline.sections().size(); i++) {
            LinkedSpec linked = imports.link(i);
            String name = linked.specification().name();
            if (!name.isEmpty() && unit.indexOf(name) != i) {
                problems.add(new Problem(
                        Code.DUPLICATE,
                        linked.located().places().name(),
                        "this file already has a spec " + Unexpected.quote(name)));
            }
            specs.add(linked);
            problems.addAll(linked.problems());
        }
        return new ReadFile(unit.path(), unit.text(), outline, specs, imports.linked(), problems);
    }
}
