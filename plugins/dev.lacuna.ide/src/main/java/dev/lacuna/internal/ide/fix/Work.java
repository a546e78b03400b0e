package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.language.ReadFile;
import java.util.function.Consumer;

/** What a fix does. The fixes of one file are all of one kind. */
sealed interface Work permits Work.InDraft, ForeignRules {
    /** A change to a {@code .lac} file. */
    record InDraft(ReadFile file, Consumer<Draft> edits) implements Work {}
}
