package dev.lacuna.internal.ide;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.util.Comparator;

/** A text in which ‸ marked a place, as the file {@code a.lac} of a project. */
public record Caret(LacunaProject project, String text, int offset) {
    public static final String PATH = "a.lac";

    /** The other files come as a path, then its text. */
    public static Caret in(String marked, String... others) {
        LacunaProject project = new LacunaProject();
        for (int i = 0; i < others.length; i += 2) {
            project.put(others[i], others[i + 1]);
        }
        return new Caret(project, marked.replace("‸", ""), marked.indexOf('‸'));
    }

    public static Budget budget() {
        return Budget.ofSteps(20_000_000);
    }

    public ReadFile read() {
        return project.read(PATH, text, budget());
    }

    public CheckedFile check() {
        return project.check(PATH, text, budget());
    }

    public String at(Span span) {
        return text.substring(span.offset(), span.end());
    }

    /** The text after the change, with each tab stop between ‹ and ›. */
    public String after(Change change) {
        StringBuilder result = new StringBuilder(change.applyTo(text));
        change.stops().stream()
                .sorted(Comparator.comparingInt(stop -> -stop.offset()))
                .forEach(stop -> result.insert(stop.end(), '›').insert(stop.offset(), '‹'));
        return result.toString();
    }
}
