package dev.lacuna.internal.language;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Files that can import each other's specs. Callers supply the texts, and a path is only a key: nothing is read from
 * disk. A file is scanned when it is put, and parsed when a check first needs it. Any thread may call any method, and
 * checks run side by side. A check throws {@code CancellationException} if its budget is cancelled.
 */
public final class LacunaProject {
    private final SpecIndex index = new SpecIndex();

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

    /** Checks the file at the path, if there is one. The paths of the library's definitions count too. */
    public Optional<CheckedFile> check(String path, Budget budget) {
        return index.at(path).or(() -> Library.at(path)).map(unit -> DeepStack.call(() -> check(unit, budget)));
    }

    /** Checks a text as if it stood at the path, such as an editor's unsaved one. The project does not change. */
    public CheckedFile check(String path, String text, Budget budget) {
        return DeepStack.call(() -> check(unit(path, text), budget));
    }

    private SourceUnit unit(String path, String text) {
        return index.at(path)
                .filter(unit -> unit.text().equals(text))
                .orElseGet(() -> new SourceUnit(path, text, false));
    }

    private CheckedFile check(SourceUnit unit, Budget budget) {
        if (unit.isTooLarge()) {
            String message = "this file is larger than " + (Checker.MAX_FILE_BYTES >> 20) + " MB";
            FileReport report = FileReport.of(new Problem(Code.LIMIT, new Span(0, 0), message));
            return new CheckedFile(unit.path(), unit.text(), report, Outline.of(""), List.of());
        }
        ParsedFile parsed = unit.parsed(budget);
        List<Problem> problems = new ArrayList<>(parsed.outline().problems());
        List<LocatedSpec> specs = new ArrayList<>();
        List<Occurrence> occurrences = new ArrayList<>();
        ImportGraph imports = new ImportGraph(index, unit, budget);
        for (int i = 0; i < parsed.outline().sections().size(); i++) {
            LinkedSpec linked = imports.link(i);
            String name = linked.located().specification().name();
            if (!name.isEmpty() && unit.indexOf(name) != i) {
                problems.add(new Problem(
                        Code.DUPLICATE,
                        linked.located().places().name(),
                        "this file already has a spec " + Unexpected.quote(name)));
            }
            specs.add(linked.located());
            problems.addAll(linked.problems());
            occurrences.addAll(linked.occurrences());
        }
        FileReport report = Language.VALIDATOR.report(parsed.root(), specs, problems, budget);
        return new CheckedFile(unit.path(), unit.text(), report, parsed.outline(), occurrences);
    }
}
