package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;
import java.util.function.Consumer;

/** A quick fix or an assist for one version of a file. Its edits are worked out only when they are asked for. */
public final class Fix {
    /** Fixes of one kind are the ones to offer for several problems at once. */
    public enum Kind {
        ADD_MISSING_RULES,
        ADD_ONE_RULE,
        ADD_OTHERWISE_RULE,
        ADD_FALSE_CASES,
        MARK_PARTIAL,
        MAKE_CONSTRUCTOR,
        ADD_IMPORT,
        DECLARE_SORT,
        DECLARE_VARIABLE,
        DECLARE_CONSTRUCTOR,
        DECLARE_OPERATION,
        REMOVE_RULE,
        SPLIT_RULE,
        NEGATE_PREDICATE,
        FREE_CONSTRUCTORS;

        /** An assist answers no problem. */
        public boolean isAssist() {
            return this == SPLIT_RULE || this == NEGATE_PREDICATE || this == FREE_CONSTRUCTORS;
        }
    }

    private final String title;
    private final Kind kind;
    private final Span place;
    private final Work work;

    Fix(String title, Kind kind, ReadFile file, Span place, Consumer<Draft> edits) {
        this(title, kind, place, new Work.InDraft(file, edits));
    }

    Fix(String title, Kind kind, Span place, Work work) {
        this.title = title;
        this.kind = kind;
        this.place = place;
        this.work = work;
    }

    public String title() {
        return title;
    }

    public Kind kind() {
        return kind;
    }

    /** The span of the problem that it answers, or of the variable that it splits on. */
    public Span place() {
        return place;
    }

    /** The edits, for the text that the fix was offered on. The stops are the new holes, or sorts to be confirmed. */
    public Change change() {
        return combine(List.of(this));
    }

    /**
     * One change that makes all the fixes, which are one or more from the same checked file. They share the variables
     * that they declare, and what several would add is added once.
     */
    public static Change combine(List<Fix> fixes) {
        return DeepStack.call(() -> {
            if (fixes.get(0).work instanceof Work.InDraft first) {
                Draft draft = new Draft(first.file());
                fixes.forEach(fix -> ((Work.InDraft) fix.work).edits().accept(draft));
                return draft.finish();
            }
            return ForeignRules.change(
                    fixes.stream().map(fix -> (ForeignRules) fix.work).toList());
        });
    }
}
