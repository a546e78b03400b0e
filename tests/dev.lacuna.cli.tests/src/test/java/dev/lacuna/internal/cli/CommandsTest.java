package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest extends InFolder {
    private static final String NATURALS = """
            spec Größen
              sort Nat
              ctor 0 : Nat
              ctor s : Nat -> Nat
              op pred : Nat -> Nat
              rule pred(s(x:Nat)) -> x
              eval pred(s(0))
            end
            """;

    @Test
    void checkShowsThePlaceTheLineAndTheCounterexample() throws IOException {
        Run run = Run.of("check", write("n.lac", NATURALS));
        assertEquals("""
                FILE:5:6: warning: `pred` is not completely defined: no rule rewrites pred(0) [incomplete]
                 5 |   op pred : Nat -> Nat
                   |      ^^^^
                   = missing: pred(0)
                FILE:7:3: eval: 0
                1 file: 0 of 1 operation covered, 0 errors, 1 warning
                """, run.out().replace(folder.resolve("n.lac").toString(), "FILE"));
        assertEquals(1, run.status());
    }

    @Test
    void jsonHasThePublishedFields() throws IOException {
        JsonObject file = Run.json(write("n.lac", NATURALS));
        assertEquals(folder.resolve("n.lac").toString(), file.remove("path").getAsString());
        assertTrue(file.remove("millis").getAsLong() >= 0);
        assertEquals(JsonParser.parseString("""
                        {"problems": [{"severity": "warning", "code": "incomplete", "line": 5, "column": 6,
                           "message": "`pred` is not completely defined: no rule rewrites pred(0)", "notes": ["missing: pred(0)"]}],
                         "specs": [{"name": "Größen", "line": 1, "complete": "no", "terminating": "yes", "confluent": "yes", "witness": "pred(0)",
                           "evidence": {"terminating": "checked", "confluent": "checked"},
                           "operations": [{"name": "pred", "line": 5, "covered": "no", "convertible": "no", "witness": "pred(0)",
                             "missing": ["pred(0)"], "moreMissing": false}],
                           "queries": [{"line": 7, "kind": "eval", "result": "yes", "answer": "0"}]}]}
                        """), file);
    }

    @Test
    void theExitStatusTellsCleanFromBadInputAndBadCalls() throws IOException {
        assertEquals(
                0, Run.of("check", write("clean/c.lac", "spec A sort S end")).status());
        Files.createDirectory(folder.resolve("empty"));
        List<List<Object>> calls = List.of(
                List.of(),
                List.of("frobnicate"),
                List.of("check"),
                List.of("check", "--timeout", "-1", folder),
                List.of("check", folder.resolve("absent.lac")),
                List.of("check", folder.resolve("empty")),
                List.of("check", write("notes.txt", "hello")),
                List.of("check", write("broken.lac", "spec")),
                List.of("check", write("binary.lac", "\0\0\0\0")),
                List.of("fix", folder.resolve("absent.lac")),
                List.of("grammar", folder.resolve("absent.lac")));
        for (List<Object> call : calls) {
            Run run = Run.of(call.toArray());
            assertEquals(2, run.status(), call::toString);
            assertFalse(
                    (run.out() + run.err()).isBlank() || (run.out() + run.err()).contains("Exception"), run::toString);
        }
    }

    @Test
    void importsAreFoundBesideAFileAndBelowAFolder() throws IOException {
        write("a/base.lac", "spec Base sort S ctor c : S end");
        Path beside = write("a/user.lac", "spec User import Base op f : S -> S rule f(c) -> c end");
        Path elsewhere = write("b/user.lac", "spec Other import Base end");
        assertEquals(0, Run.of("check", beside).status());
        assertEquals(2, Run.of("check", elsewhere).status());
        assertTrue(Run.of("check", folder).out().startsWith("3 files: 1 of 1 operation covered, 0 errors"));
    }

    @Test
    void aTimeLimitThatRunsOutGivesUnknownWithThatReason() throws IOException {
        Path file = write("loop.lac", "spec A sort S op f : S rule f -> f eval f end");
        assertTrue(Run.of("check", "--timeout", "0.2", file).out().contains("no answer: the time budget ran out"));
    }

    @Test
    void controlCharactersDoNotReachTheTerminal() throws IOException {
        assertFalse(Run.of("check", write("e.lac", "spec A \033[2J end")).out().contains("\033"));
    }

    @Test
    void fixPrintsAndLeavesTheFileAlone() throws IOException {
        Path file = write("n.lac", NATURALS);
        assertEquals(new Run(0, NATURALS.replace("-> x\n", "-> x\n  rule pred(0) -> ?\n"), ""), Run.of("fix", file));
        assertEquals(NATURALS, Files.readString(file));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void fixWriteKeepsTheEncodingAndTheLineEnds(String encoding, boolean marked) throws IOException {
        UnaryOperator<String> saved = text -> (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n");
        Path file =
                Files.write(folder.resolve("My File.LAC"), saved.apply(NATURALS).getBytes(encoding));
        assertEquals(0, Run.of("fix", "--write", file).status());
        assertArrayEquals(
                saved.apply(NATURALS.replace("-> x\n", "-> x\n  rule pred(0) -> ?\n"))
                        .getBytes(encoding),
                Files.readAllBytes(file));
        try (Stream<Path> entries = Files.list(folder)) {
            assertEquals(List.of(file), entries.toList());
        }
    }

    @Test
    void aStrayByteInAUnicodeFileIsNamed() throws IOException {
        Path file = write("n.lac", NATURALS);
        Files.write(file, "// é".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        assertEquals(
                List.of(
                        "1 encoding: the file is not readable text: it is UTF-8 but for a byte in line 9; save it as UTF-8"),
                Run.problems(file));
    }

    /** Example 5.5 of Comon 1988. */
    @Test
    void theGrammarOfTheIntegersHasFourNonTerminals() throws IOException {
        Path file = write("z.lac", """
                spec Integers
                  sort Z  ctor 0 : Z  ctor s, p : Z -> Z  op + : Z, Z -> Z  var x, y : Z
                  rule s(p(x)) -> x  rule p(s(x)) -> x
                  rule 0 + x -> x  rule s(x) + y -> s(x + y)  rule p(x) + y -> p(x + y)
                end
                """);
        assertEquals("""
                spec Integers
                  NF[Z] -> NF[0] | NF[s(_)] | NF[p(_)]
                  NF[0] -> 0
                  NF[s(_)] -> s(NF[0]) | s(NF[s(_)])
                  NF[p(_)] -> p(NF[0]) | p(NF[p(_)])
                end
                """, Run.of("grammar", file).out());
    }

    @Test
    void aGrammarKeepsTheConditionsThatMatterAndDropsWhatTheyEmpty() throws IOException {
        Path file = write("t.lac", """
                spec One sort S  ctor a : S  ctor f : S, S -> S  rule f(x:S, x) -> x end
                spec Two sort S  ctor a, b : S  ctor f : S, S -> S  rule f(x:S, x) -> x end
                spec Gap sort S, None  ctor a, b : S  ctor n : None -> None  op g : S -> S  rule g(a) -> a end
                """);
        assertEquals("""
                spec One
                  NF[S] -> a
                end
                spec Two
                  NF[S] -> a | b | f(NF[S], NF[S]) {unless f(x, x)}
                end
                spec Gap
                  NF[S] -> NF[a] | NF[other S]
                  NF[a] -> a
                  NF[other S] -> b | g(NF[other S])
                  NF[None] -> (none)
                end
                """, Run.of("grammar", file).out());
    }

    @Test
    void aTermMillionsDeepIsOneLimitErrorInEveryOtherFormat() throws IOException {
        for (String ending : List.of("rec", "trs", "ari", "maude")) {
            assertEquals(
                    List.of("2 limit: this term is nested more than 10,000 deep"),
                    Run.problems(write("deep." + ending, "()\n" + "s(".repeat(2_000_000))));
        }
    }

    @Test
    void inAnIncludedFileItIsAnErrorAtTheInclude() throws IOException {
        String deep = "()\n" + "s(".repeat(2_000_000);
        String why = ": in its line 2, a term is nested more than 10,000 deep";
        write("deep.rec", deep);
        write("deep.maude", deep);
        assertEquals(
                List.of("1 limit: cannot include `deep.rec`" + why),
                Run.problems(write("user.rec", "REC-SPEC User : Deep\nEND-SPEC\n")));
        assertEquals(List.of("1 limit: cannot load `deep`" + why), Run.problems(write("user.maude", "load deep\n")));
    }

    @Test
    void aMaudeChainOfMillionsIsOneLimitError() throws IOException {
        String start = "fmod A is sort N . op 0 : -> N . op f : -> N . ops _+_ _._ : N N -> N .\neq f = ";
        for (String link : List.of("0 + ", "0 . ")) {
            assertEquals(
                    List.of("2 limit: this statement has more than 2,000,000 tokens"),
                    Run.problems(write("chain.maude", start + link.repeat(1_000_000) + "0 .\nendfm")));
        }
    }
}
