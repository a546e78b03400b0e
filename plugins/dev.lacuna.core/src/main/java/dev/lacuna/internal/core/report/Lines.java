package dev.lacuna.internal.core.report;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, which count from 1. A line ends with LF, CRLF or CR. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The column in code points, so that a character outside the basic plane counts once. */
    public int column(int offset) {
        return text.codePointCount(start(line(offset)), offset) + 1;
    }

    public int start(int line) {
        return starts[line - 1];
    }

    /** The text of a line without its line end. */
    public String text(int line) {
        int end = line < starts.length ? starts[line] : text.length();
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return text.substring(start(line), end);
    }
}
