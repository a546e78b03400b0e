package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RecTest extends InFolder {
    private static final String NUMBERS = """
            SORTS Nat
            CONS z : -> Nat
              s : Nat -> Nat
            OPNS pred : Nat -> Nat
            VARS N' O"1 : Nat
            RULES pred (s (N')) -> N'
            """;

    @Test
    void aScriptMayPrintTheMissingRule() throws IOException {
        Path file = write(
                "script.rec", "REC-SPEC Script\n" + NUMBERS + "META\nprint \"pred (z) -> z\"\nEND-META\nEND-SPEC");
        assertTrue(Run.problems(file)
                .contains("8 unsupported: a `META` block is not run, and this one may print declarations or rules"));
        assertEquals(List.of("pred unknown"), Verdicts.of(file).covered());
    }

    @Test
    void aVariableDoesNotHideAConstant() throws IOException {
        Path file =
                write("clash.rec", "REC-SPEC Clash\n" + NUMBERS.replace("VARS", "VARS z") + "pred (z) -> z\nEND-SPEC");
        assertTrue(Run.problems(file).contains("8 duplicate: `z` is declared as a variable and as a constant"));
        assertEquals(List.of("pred unknown"), Verdicts.of(file).covered());
    }

    @Test
    void readsHeaderIncludesGuardsAndMetaBlocks() throws IOException {
        write("numbers.rec", "REC-SPEC Numbers # a fragment\n" + NUMBERS + "END-SPEC");
        Path file = write("main.rec", """
                REC-SPEC Main : Numbers
                OPNS same : Nat Nat -> Nat
                VARS X Y : Nat
                RULES
                  same (X, Y) -> z if X = Y and-if X <> z
                  same (X, Y) -> z if X <> Y
                EVAL same (z, z)
                META
                  print "(" { % }
                END-META
                END-SPEC
                """);
        assertEquals(
                List.of(
                        "1 incomplete: `pred` is not completely defined: no rule rewrites pred(z)",
                        "2 incomplete: `same` is not completely defined: no rule rewrites same(z, z)"),
                Run.problems(file));
    }

    @Test
    void fixDeclaresAnOperationThatReadsBackAsAHole() throws IOException {
        String text = """
                REC-SPEC Same
                SORTS E Bool
                CONS true : -> Bool
                OPNS same : E E -> Bool
                VARS X : E
                RULES
                  same (X, X) -> true # equal
                END-SPEC
                """;
        String fixed = text.replace("VARS X : E\n", "  TODO_Bool : -> Bool\nVARS X : E\n  x : E\n")
                .replace("# equal\n", "# equal\n  same(X, x) -> TODO_Bool if X <> x\n");
        assertEquals(new Run(0, fixed, ""), Run.of("fix", write("same.rec", text)));
        assertEquals(List.of("same yes"), Verdicts.of(write("fixed.rec", fixed)).covered());
    }

    @Test
    void readsTheOlderDialectWithItsLibraryFolder() throws IOException {
        write("REC-LIB/numbers.rec", "% shared\n" + NUMBERS);
        Path file = write("REC/main.rec", """
                REC-SPEC Main
                #include "numbers.rec"
                  pred (O"1) -> z if O"1 -><- z and-if pred (s (O"1)) ->/<- s (z)
                OPNS first : Nat Nat -> Nat
                RULES first (N'; O"1) -> N'
                END-SPEC
                """);
        assertEquals(
                List.of(),
                Run.problems(file).stream()
                        .filter(problem -> !problem.contains("undecided"))
                        .toList());
    }

    @Test
    void saysThatAFragmentUsesNamesItNeverDeclares() throws IOException {
        assertEquals(
                List.of(
                        "2 unresolved: the sort `Bool` is used but never declared; if this file is a fragment, check the file that includes it"),
                Run.problems(write("part.rec", "REC-SPEC Part SORTS Bit\nOPNS eq : Bit -> Bool\nEND-SPEC")).stream()
                        .filter(problem -> problem.contains("unresolved"))
                        .toList());
        assertTrue(Run.problems(write("rules.rec", "eq (x0) -> true"))
                .get(0)
                .contains("fragment that uses names it never declares"));
    }

    @Test
    void aMissingOrLoopingIncludeIsAnErrorAndLeavesNoVerdict() throws IOException {
        List<String> missing = Run.problems(write("a.rec", "REC-SPEC A : Absent\n" + NUMBERS + "END-SPEC"));
        assertEquals("1 unresolved: cannot find `absent.rec` beside this file or in REC-LIB", missing.get(0));
        assertTrue(missing.stream().noneMatch(problem -> problem.contains("incomplete")));
        assertEquals(
                List.of("2 import-cycle: `b.rec` includes itself"),
                Run.problems(write("b.rec", "REC-SPEC B\n#include \"b.rec\"\nEND-SPEC")));
    }

    @Test
    void anErrorSpoilsOnlyItsOwnOperation() throws IOException {
        Path file = write(
                "a.rec",
                "REC-SPEC A\n" + NUMBERS
                        + "OPNS f : Nat -> Nat\ng : Nat -> Nat\nRULES f (z, z) -> z\ng (z -> z\nEND-SPEC");
        assertEquals(
                List.of(
                        "5 incomplete: `pred` is not completely defined: no rule rewrites pred(z)",
                        "8 undecided: cannot tell whether `f` is covered: there is an error in a declaration or rule of `f`",
                        "9 undecided: cannot tell whether `g` is covered: there is an error in a declaration or rule of `g`",
                        "10 sort-error: `f` takes 1 argument, here it has 2",
                        "11 syntax: expected `,` or `)`, but found `->`"),
                Run.problems(file));
    }

    @Test
    void aTermPastTheLimitIsAnError() throws IOException {
        String deep = "s(".repeat(10_001) + "z" + ")".repeat(10_001);
        assertTrue(Run.problems(write("a.rec", "REC-SPEC A\n" + NUMBERS + "EVAL " + deep + "\nEND-SPEC"))
                .contains("8 limit: this term is nested more than 10,000 deep"));
    }

    @Test
    void noMutantCrashesTheReader() throws IOException {
        List<String> tokens = List.of(
                ("REC-SPEC A\n" + NUMBERS + "pred (N') -> z if N' = z\nEVAL pred (z)\nEND-SPEC").split("(?<=[ \n()])"));
        Random random = new Random(1);
        for (int i = 0; i < 400; i++) {
            List<String> mutant = new ArrayList<>(
                    tokens.subList(0, i % 4 == 0 ? 2 + random.nextInt(tokens.size() - 2) : tokens.size()));
            Collections.swap(mutant, random.nextInt(mutant.size()), random.nextInt(mutant.size()));
            mutant.remove(random.nextInt(mutant.size()));
            Run run = Run.of("check", write("m.rec", String.join("", mutant)));
            assertFalse((run.out() + run.err()).contains("Exception"), () -> mutant + run.toString());
        }
    }

    @Test
    void anIncludeIsNeitherAFolderNorOnAnotherMachine() throws IOException {
        Path shared = write("folder.rec/shared.rec", "SORTS S");
        String rest = "\nSORTS CONS OPNS VARS RULES END-SPEC";
        assertEquals(
                List.of("2 encoding: cannot include `folder.rec`: this is not a regular file"),
                Run.problems(write("a.rec", "REC-SPEC A\n#include \"folder.rec\"" + rest)));
        assertEquals(
                List.of("2 unresolved: cannot find `/" + shared + "` beside this file or in REC-LIB"),
                Run.problems(write("b.rec", "REC-SPEC B\n#include \"/" + shared + "\"" + rest)));
    }
}
