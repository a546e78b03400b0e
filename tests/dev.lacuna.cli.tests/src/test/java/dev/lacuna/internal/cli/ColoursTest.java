package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.formats.Format;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tokens that editors colour in the formats of other tools. */
class ColoursTest {
    private static List<String> colours(Format format, String text) {
        return format.reader().colours(text).stream()
                .map(colour -> colour.kind() + " "
                        + text.substring(colour.span().offset(), colour.span().end()))
                .toList();
    }

    @Test
    void ari() {
        assertEquals(
                List.of("KEYWORD fun", "NUMBER 2", "KEYWORD :theory", "COMMENT ; (rule"),
                colours(Format.ARI, "(fun |sort| 2 :theory AC) ; (rule"));
    }

    @Test
    void wst() {
        assertEquals(
                List.of("KEYWORD RULES", "KEYWORD ->", "KEYWORD ==", "COMMENT (COMMENT a -> (b))"),
                colours(Format.WST, "(RULES a -> b | c == d)\n(COMMENT a -> (b))"));
    }

    @Test
    void rec() {
        assertEquals(
                List.of("KEYWORD #include", "STRING \"a.rec\"", "KEYWORD RULES", "KEYWORD if", "COMMENT # if"),
                colours(Format.REC, "#include \"a.rec\" RULES if(a) -> b if c = d # if"));
    }
}
