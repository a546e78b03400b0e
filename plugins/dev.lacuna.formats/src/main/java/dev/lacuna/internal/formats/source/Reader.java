package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.budget.Budget;
import java.nio.file.Path;
import java.util.List;

/** Reads the files of one format. It keeps nothing that two threads could not share. */
public interface Reader {
    /** Reads this text, and the files that it loads from beside the path. Bad input gives problems, not exceptions. */
    Reading read(Path path, String text, Budget budget);

    /** The tokens to colour, in order. It takes no more than a scan of the text. */
    List<Colour> colours(String text);
}
