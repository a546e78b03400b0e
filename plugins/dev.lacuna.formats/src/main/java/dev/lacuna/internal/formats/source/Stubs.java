package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Profile;
import java.util.Comparator;
import java.util.List;

/** Writes rules whose right sides are still open into the text of a file, in its format and with its line ends. */
public interface Stubs {
    /** Text to put in at an offset. */
    record Insertion(int offset, String text) {
        /** The text with all the insertions. Those at one offset keep their order. */
        public static String apply(List<Insertion> insertions, String original) {
            StringBuilder result = new StringBuilder();
            int copied = 0;
            for (Insertion insertion : insertions.stream()
                    .sorted(Comparator.comparingInt(Insertion::offset))
                    .toList()) {
                result.append(original, copied, insertion.offset).append(insertion.text);
                copied = insertion.offset;
            }
            return result.append(original, copied, original.length()).toString();
        }
    }

    /** A rule for each of the cases that the format can express, and the declarations that those need. */
    List<Insertion> missingRules(LocatedSpec spec, List<MissingCase> cases);

    /** One rule for all calls of the operation that no other takes; nothing if the format has no such rule. */
    List<Insertion> otherwiseRule(LocatedSpec spec, Profile operation);
}
