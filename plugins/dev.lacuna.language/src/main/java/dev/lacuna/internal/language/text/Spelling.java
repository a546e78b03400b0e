package dev.lacuna.internal.language.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Finds what a mistyped name was meant to be, by edit distance with swaps of neighbours, ignoring case. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;
    private static final int ABBREVIATION = 100;
    private static final int UNRELATED = Integer.MAX_VALUE;

    private Spelling() {}

    /** Whether one slip of the finger turns the intended word into the written one. */
    public static boolean isSlipFor(String written, String intended) {
        return written.length() > 1 && remoteness(written, intended) <= 1;
    }

    /** The candidates that are close to the name, or that abbreviate it or spell it out; the closest first. */
    public static List<String> similar(String name, Stream<String> candidates) {
        return candidates
                .filter(candidate -> !candidate.equals(name) && remoteness(name, candidate) != UNRELATED)
                .distinct()
                .sorted(Comparator.<String>comparingInt(candidate -> remoteness(name, candidate))
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** The end of a message that offers the first of the names, if there is one. */
    public static String suggest(List<String> similar) {
        return similar.isEmpty() ? "" : "; did you mean " + Unexpected.quote(similar.get(0)) + "?";
    }

    private static int remoteness(String written, String intended) {
        if (written.length() > LONGEST_COMPARED || intended.length() > LONGEST_COMPARED) {
            return UNRELATED;
        }
        String left = written.toLowerCase(Locale.ROOT);
        String right = intended.toLowerCase(Locale.ROOT);
        int longer = Math.max(left.length(), right.length());
        int difference = Math.abs(left.length() - right.length());
        int tolerated = Math.min(longer - 1, Math.max(1, longer / 3));
        int distance = difference <= tolerated ? distance(left, right) : UNRELATED;
        if (distance <= tolerated) {
            return distance;
        }
        return left.startsWith(right) || right.startsWith(left) ? ABBREVIATION + difference : UNRELATED;
    }

    private static int distance(String left, String right) {
        int[][] edits = new int[left.length() + 1][right.length() + 1];
        for (int i = 0; i <= left.length(); i++) {
            for (int j = 0; j <= right.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && left.charAt(i - 1) == right.charAt(j - 2)
                        && left.charAt(i - 2) == right.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[left.length()][right.length()];
    }
}
