package dev.lacuna.internal.ide.assist;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.assist.Proposal.Kind;
import dev.lacuna.internal.ide.edit.Snippet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the proposals that start with the word before the caret, ignoring case. */
final class Proposals {
    private final Span replaced;
    private final String prefix;
    private final Set<Proposal> all = new LinkedHashSet<>();

    Proposals(String text, Span replaced) {
        this.replaced = replaced;
        this.prefix = text.substring(replaced.offset(), replaced.end()).replace("`", "");
    }

    boolean accepts(String label) {
        return label.replace("`", "").regionMatches(true, 0, prefix, 0, prefix.length());
    }

    void add(String label, Kind kind, String detail, String documentation, Snippet text) {
        if (accepts(label)) {
            all.add(new Proposal(label, kind, detail, documentation, replaced, text));
        }
    }

    /** A space at the end of a word is written, but not shown. */
    void keywords(String... words) {
        Arrays.stream(words).forEach(word -> add(word.strip(), Kind.KEYWORD, "", "", Snippet.of(word)));
    }

    List<Proposal> list() {
        return all.stream().sorted(Comparator.comparing(Proposal::kind)).toList();
    }
}
