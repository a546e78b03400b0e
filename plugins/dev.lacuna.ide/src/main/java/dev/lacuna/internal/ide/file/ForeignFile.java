package dev.lacuna.internal.ide.file;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.ForeignFixes;
import dev.lacuna.internal.ide.foreign.Words;
import dev.lacuna.internal.ide.highlight.Highlight;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.ide.hover.ForeignHovers;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.outline.ForeignOutline;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.text.Tokens;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A file in the format of another tool. */
public record ForeignFile(String text, Reading reading, List<Colour> colours, Words words, FileReport report)
        implements KnownFile {
    /** Reads a text as if it stood at the path, and the files that it loads from the disk. */
    public static ForeignFile read(Format format, Path path, String text, Budget budget) {
        return DeepStack.call(() -> {
            Reader reader = format.reader();
            Reading reading = reader.read(path, text, budget);
            List<Colour> colours = reader.colours(text);
            return new ForeignFile(
                    text,
                    reading,
                    colours,
                    new Words(text, colours, reading.specs()),
                    new FileReport(reading.problems(), List.of()));
        });
    }

    @Override
    public List<Problem> readProblems() {
        return reading.problems();
    }

    @Override
    public KnownFile check(Budget budget) {
        return new ForeignFile(text, reading, colours, words, DeepStack.call(() -> reading.check(budget)));
    }

    @Override
    public KnownFile showing(List<Problem> problems) {
        return new ForeignFile(text, reading, colours, words, new FileReport(problems, report.specs()));
    }

    @Override
    public Optional<LacunaFile> asLacuna() {
        return Optional.empty();
    }

    @Override
    public List<Highlight> highlights() {
        List<Highlight> highlights = new ArrayList<>();
        for (Colour colour : colours) {
            Highlight.Kind kind =
                    switch (colour.kind()) {
                        case KEYWORD -> Highlight.Kind.KEYWORD;
                        case COMMENT -> Highlight.Kind.COMMENT;
                        case NUMBER -> Highlight.Kind.NUMBER;
                        case STRING -> Highlight.Kind.STRING;
                    };
            int start = colour.span().offset();
            for (int end = start; end <= colour.span().end(); end++) {
                if (end == colour.span().end() || Tokens.isLineEnd(text.charAt(end))) {
                    if (start < end) {
                        highlights.add(new Highlight(Span.between(start, end), kind));
                    }
                    start = end + 1;
                }
            }
        }
        return highlights;
    }

    @Override
    public List<SemanticColour> names() {
        return words.colours();
    }

    @Override
    public List<OutlineItem> outline() {
        return ForeignOutline.of(text, reading.specs(), report);
    }

    @Override
    public Optional<Hover> hover(int offset, Function<String, Optional<CheckedFile>> otherFiles) {
        return ForeignHovers.at(words, report, offset);
    }

    @Override
    public List<Fix> fixesAt(int offset) {
        return fixes().at(text, words, offset);
    }

    @Override
    public List<Fix> fixesFor(Span problem) {
        return fixes().forProblem(problem);
    }

    @Override
    public List<Fix> fixesForAllGaps() {
        return fixes().round();
    }

    private ForeignFixes fixes() {
        return new ForeignFixes(reading.stubs(), report);
    }
}
