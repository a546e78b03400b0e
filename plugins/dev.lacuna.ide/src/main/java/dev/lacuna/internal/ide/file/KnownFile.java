package dev.lacuna.internal.ide.file;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.hover.Hovers;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.language.CheckedFile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One version of a file in any format, with its verdicts if it has been checked, and what editors show of it. */
public sealed interface KnownFile permits LacunaFile, ForeignFile {
    String text();

    /** The problems that reading found. */
    List<Problem> readProblems();

    /** Those problems, and what the analyses have added. */
    FileReport report();

    /** The same text with its verdicts. */
    KnownFile check(Budget budget);

    /** The same file with other problems, such as those that the user wants to see. */
    KnownFile showing(List<Problem> problems);

    /** This file, for the services that need Lacuna's own syntax. */
    Optional<LacunaFile> asLacuna();

    /** Lexical colours, in the order of the text. */
    List<Highlight> highlights();

    /** The colours of names, in the order of the text. */
    List<SemanticColour> names();

    List<OutlineItem> outline();

    /** See {@link Hovers#at}. */
    Optional<Hover> hover(int offset, Function<String, Optional<CheckedFile>> otherFiles);

    /** The fixes for a caret. */
    List<Fix> fixesAt(int offset);

    /** The fixes for the problems with exactly this span. */
    List<Fix> fixesFor(Span problem);

    /** Fixes for the gaps of all operations that are not partial, to be combined. */
    List<Fix> fixesForAllGaps();
}
