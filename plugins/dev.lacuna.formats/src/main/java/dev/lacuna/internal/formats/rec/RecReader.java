package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.source.Reader;
import dev.lacuna.internal.formats.source.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a {@code .rec} file. The terms under {@code EVAL} are benchmarks for rewrite engines, many of them minutes
 * long, so they are sort-checked and not run.
 */
public final class RecReader implements Reader {
    @Override
    public Reading read(Path path, String text, Budget budget) {
        return DeepStack.call(() -> {
            List<Problem> problems = new ArrayList<>();
            Includes includes = new Includes(problems::add, budget);
            List<Includes.Part> parts = includes.read(new Source(path, text, Optional.empty()));
            Syntax checked = parts.get(parts.size() - 1).syntax();
            if (checked.name.isEmpty() && checked.sorts.isEmpty() && !problems.isEmpty()) {
                return new Reading(List.of(), problems, new RecStubs(text, parts));
            }
            LocatedSpec spec =
                    new Lowering(parts, problems::add).lower(includes.isIncomplete(), () -> !problems.isEmpty());
            return new Reading(List.of(spec), problems, new RecStubs(text, parts));
        });
    }

    @Override
    public List<Colour> colours(String text) {
        return Lexer.colours(text);
    }
}
