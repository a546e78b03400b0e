package dev.lacuna.internal.formats.wst;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import dev.lacuna.internal.formats.trs.Lowering;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a {@code .trs} file. */
public final class WstReader implements Reader {
    private static final Pattern KEYWORD = Pattern.compile(
            "-><-|->=?|==|(?<![^\\s(])(?:ORIENTED|JOIN|SEMI-EQUATIONAL|INNERMOST|OUTERMOST|CONTEXTSENSITIVE)(?![^\\s)])");

    @Override
    public Reading read(Path path, String text, Budget budget) {
        return DeepStack.call(() -> {
            Parser file = new Parser(text, budget);
            WstStubs stubs = new WstStubs(text, file);
            List<LocatedSpec> specs = Lowering.of(file.syntax, path, stubs::spelling, budget);
            return new Reading(specs, file.syntax.problems, stubs);
        });
    }

    @Override
    public List<Colour> colours(String text) {
        List<Colour> colours = new ArrayList<>();
        for (Sections.Section section : Sections.of(text, mistake -> {})) {
            if (section.isComment()) {
                colours.add(new Colour(
                        Span.between(section.start(), section.end() + (section.closed() ? 1 : 0)),
                        Colour.Kind.COMMENT));
            } else {
                colours.add(new Colour(section.keyword().span(), Colour.Kind.KEYWORD));
                KEYWORD.matcher(text)
                        .region(section.keyword().span().end(), section.end())
                        .results()
                        .forEach(found ->
                                colours.add(new Colour(Span.between(found.start(), found.end()), Colour.Kind.KEYWORD)));
            }
        }
        return colours;
    }
}
