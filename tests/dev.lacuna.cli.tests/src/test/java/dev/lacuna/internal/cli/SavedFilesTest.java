package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the same results as clean ones, in every format. */
class SavedFilesTest extends InFolder {
    private static final Map<String, String> SAMPLES = Map.of(
            "lac", """
                    spec Größe
                      sort N ctor zéro : N ctor s : N -> N op prédé : N -> N var x : N
                      rule prédé(s(s(x))) -> zéro
                    end
                    """,
            "rec", """
                    REC-SPEC Größe
                    SORTS N
                    CONS zéro : -> N
                      s : N -> N
                    OPNS prédé : N -> N
                    VARS X : N
                    RULES prédé (s (s (X))) -> zéro
                    END-SPEC
                    """,
            "ari", """
                    (format TRS)
                    (fun zéro 0) (fun s 1) (fun |prédé| 1)
                    (rule (|prédé| (s (s x))) x)
                    (rule (|prédé| zéro) zéro)
                    """,
            "trs", """
                    (VAR x)
                    (RULES
                      prédé(s(s(x))) -> x
                      prédé(zéro) -> zéro
                    )
                    """);

    private static String sample(String ending) {
        return Objects.requireNonNull(SAMPLES.get(ending));
    }

    @ParameterizedTest
    @ValueSource(strings = {"lac", "rec", "ari", "trs"})
    void spellingsOfOneTextGiveOneResult(String ending) throws IOException {
        String text = sample(ending);
        List<String> expected = Run.problems(write("clean/file." + ending, text));
        assertTrue(expected.get(0).contains("`prédé` is not completely defined"), expected.toString());
        for (String variant : List.of(
                text.strip(),
                text.replace("\n", "\r"),
                text.replace(' ', '\t'),
                text.replace(' ', '\u00A0'),
                Normalizer.normalize(text, Normalizer.Form.NFD),
                text.replaceFirst("é", "e\u0301"))) {
            Path file = write("a folder/My File." + ending.toUpperCase(Locale.ROOT), variant);
            assertEquals(expected, Run.problems(file), variant);
            assertEquals(0, Run.of("fix", file).status(), variant);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lac", "rec", "ari", "trs"})
    void fixKeepsTheEncodingAndTheLineEnds(String ending) throws IOException {
        Path file = write("file." + ending, sample(ending));
        String fixed = Run.of("fix", file).out();
        assertNotEquals(sample(ending), fixed);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            for (String mark : encoding.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                Files.write(file, (mark + sample(ending).replace("\n", "\r\n")).getBytes(encoding));
                assertEquals(0, Run.of("fix", "--write", file).status());
                assertArrayEquals(
                        (mark + fixed.replace("\n", "\r\n")).getBytes(encoding), Files.readAllBytes(file), encoding);
            }
        }
    }
}
