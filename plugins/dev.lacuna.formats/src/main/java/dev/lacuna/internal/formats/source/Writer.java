package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.report.LocatedSpec;
import java.util.List;
import java.util.function.Consumer;

/** Writes specs without errors in one format, so that they get the same verdicts there. */
public interface Writer {
    /**
     * The text of a file.
     *
     * @param notes is told, in a clause, of each thing that is left out or changed
     */
    String write(List<LocatedSpec> specs, Consumer<Note> notes) throws Inexpressible;

    /** Something that a conversion leaves out or changes. */
    record Note(String text, boolean mayChangeVerdicts) {}

    /** The format cannot say what a spec does. The message is a clause that tells what. */
    final class Inexpressible extends Exception {
        private static final long serialVersionUID = 1L;

        public Inexpressible(String message) {
            super(message);
        }
    }
}
