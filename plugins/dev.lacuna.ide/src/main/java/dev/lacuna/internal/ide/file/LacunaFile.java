package dev.lacuna.internal.ide.file;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.FixAll;
import dev.lacuna.internal.ide.fix.Fixes;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.Highlighter;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.hover.Hovers;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A {@code .lac} file.
 *
 * @param project the files that it was read among
 */
public record LacunaFile(LacunaProject project, CheckedFile checked) implements KnownFile {
    /** Reads a text as if it stood at the path. A spec of the library is read as it is built in. */
    public static LacunaFile read(LacunaProject project, String path, String text, Budget budget) {
        boolean builtIn = LacunaProject.isLibrary(path) && project.text(path).equals(Optional.of(text));
        ReadFile read = builtIn ? project.read(path, budget).orElseThrow() : project.read(path, text, budget);
        return new LacunaFile(project, read.unchecked());
    }

    public ReadFile read() {
        return checked.read();
    }

    @Override
    public String text() {
        return checked.text();
    }

    @Override
    public List<Problem> readProblems() {
        return read().problems();
    }

    @Override
    public FileReport report() {
        return checked.report();
    }

    @Override
    public KnownFile check(Budget budget) {
        return new LacunaFile(project, project.check(read(), budget));
    }

    @Override
    public KnownFile showing(List<Problem> problems) {
        return new LacunaFile(project, new CheckedFile(read(), new FileReport(problems, report().specs())));
    }

    @Override
    public Optional<LacunaFile> asLacuna() {
        return Optional.of(this);
    }

    @Override
    public List<Highlight> highlights() {
        return Highlighter.highlights(text());
    }

    @Override
    public List<SemanticColour> names() {
        return SemanticColour.allIn(read());
    }

    @Override
    public List<OutlineItem> outline() {
        return OutlineItem.allIn(checked);
    }

    @Override
    public Optional<Hover> hover(int offset, Function<String, Optional<CheckedFile>> otherFiles) {
        return Hovers.at(checked, offset, otherFiles);
    }

    @Override
    public List<Fix> fixesAt(int offset) {
        return Fixes.at(project, checked, offset);
    }

    @Override
    public List<Fix> fixesFor(Span problem) {
        return Fixes.forProblem(project, checked, problem);
    }

    @Override
    public List<Fix> fixesForAllGaps() {
        return FixAll.round(checked);
    }
}
