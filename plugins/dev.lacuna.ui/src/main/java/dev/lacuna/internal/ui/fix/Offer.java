package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ui.style.Icon;
import dev.lacuna.internal.ui.style.Labels;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Image;

/** A fix, and the only text that it may be applied to. */
record Offer(Fix fix, String text) {
    private static final int PREVIEW_LINES = 30;

    /** What the fix writes or removes. */
    String preview() {
        return fix.change().edits().stream()
                .map(edit -> edit.text().isBlank() ? removed(edit.span()) : edit.text())
                .flatMap(String::lines)
                .filter(line -> !line.isBlank())
                .limit(PREVIEW_LINES)
                .map(line -> Labels.shorten(line.strip()))
                .collect(Collectors.joining("\n"));
    }

    private String removed(Span span) {
        String old = text.substring(span.offset(), span.end());
        return old.isBlank() ? "" : "Removes: " + old.strip();
    }

    Image icon() {
        return switch (fix.kind()) {
            case MARK_PARTIAL, MAKE_CONSTRUCTOR, SPLIT_RULE, FREE_CONSTRUCTORS -> Icon.CHANGE.image();
            case REMOVE_RULE -> Icon.MISSING.image();
            case ADD_IMPORT -> Icon.IMPORT.image();
            default -> Icon.ADD.image();
        };
    }
}
