package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import dev.lacuna.internal.formats.trs.Lowering;
import java.nio.file.Path;
import java.util.List;

/** Reads an {@code .ari} file. */
public final class AriReader implements Reader {
    @Override
    public Reading read(Path path, String text, Budget budget) {
        return DeepStack.call(() -> {
            Parser file = new Parser(text, budget);
            AriStubs stubs = new AriStubs(text, file);
            List<LocatedSpec> specs = Lowering.of(file.syntax, path, stubs::spelling, budget);
            return new Reading(specs, file.syntax.problems, stubs);
        });
    }

    @Override
    public List<Colour> colours(String text) {
        return Expressions.colours(text);
    }
}
