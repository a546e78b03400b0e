package dev.lacuna.internal.ide.hover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HoversTest {
    private static final String NATURALS = """
            // Peano's numbers.
            spec Naturals
              // Counts <b>things</b>.
              sort Nat
              sort Elem
              ctor 0 : Nat
              // The successor.
              ctor s : Nat -> Nat
              // Rounds down.
              op half : Nat -> Nat
              // Any number.
              var x : Nat

              rule half(0) -> 0
              rule half(s(s(x))) -> s(half(x))

              eval half(s(s(0)))
            end
            """;

    private final LacunaProject project = new LacunaProject();

    private Optional<CheckedFile> check(String path) {
        return project.check(path, Budget.ofSteps(1_000_000));
    }

    private Optional<Hover> hover(String text, String at) {
        project.put("a.lac", text);
        return Hovers.at(check("a.lac").orElseThrow(), text.indexOf(at), this::check);
    }

    private String text(String text, String at) {
        return hover(text, at).orElseThrow().text();
    }

    private static void assertLines(String hover, String... expected) {
        List<String> wanted = List.of(expected);
        assertEquals(wanted, hover.lines().filter(wanted::contains).toList(), hover);
    }

    @Test
    void anOperationShowsItsGapWhereverItIsNamed() {
        for (String place : List.of("half :", "half(0)", "half(x)")) {
            assertLines(
                    text(NATURALS, place),
                    "op half : Nat -> Nat",
                    "Rounds down.",
                    "Covered: no",
                    "Counterexample: half(s(0))",
                    "Missing case:",
                    "  half(s(0))");
        }
        assertTrue(text(NATURALS, "half :").startsWith("Warning: "));
    }

    @Test
    void anImportedOperationShowsTheVerdictsOfItsFile() {
        project.put("n.lac", NATURALS);
        assertLines(
                text("spec B import Naturals op f : Nat rule f -> half(0) end", "half"),
                "Rounds down.",
                "In its own spec, Naturals:",
                "Counterexample: half(s(0))");
    }

    @Test
    void anExtensionShowsItsOwnGap() {
        String text = "spec A sort S ctor a : S op f : S -> S rule f(a) -> a end"
                + " spec B extend A ctor b : S op g : S rule g -> f(b) end";
        assertLines(text(text, "f(b)"), "Covered: no", "Counterexample: f(b)");
    }

    @Test
    void otherNamesShowTheirDeclarationAndDocumentation() {
        assertEquals("ctor s : Nat -> Nat\nThe successor.", text(NATURALS, "s(half"));
        assertEquals("var x : Nat\nAny number.", text(NATURALS, "x)))"));
        assertEquals("""
                sort Nat
                Counts <b>things</b>.

                It has infinitely many values: 0, s(0), s(s(0)), s(s(s(0))), s(s(s(s(0)))), …
                Constructors:
                  0 : Nat
                  s : Nat -> Nat""", text(NATURALS, "Nat -> Nat"));
        assertTrue(text(NATURALS, "Elem").endsWith("Elem#1, Elem#2, …"));
        assertLines(text(NATURALS, "Naturals"), "spec Naturals", "Peano's numbers.", "Complete: no");
    }

    @Test
    void theLibraryIsDocumented() {
        assertLines(
                text("spec A import Bool eval not(true) end", "not"),
                "op not : Bool -> Bool",
                "Negation.",
                "Covered: yes, since no call escapes the rules in either case");
    }

    @Test
    void aQueryShowsItsResult() {
        assertEquals("Normal form: s(0)", text(NATURALS, "eval"));
    }

    @Test
    void anErrorShowsItsMessageWithNamesAsCode() {
        Hover hover = hover("spec A sort Nat var x : Natt end", "Natt").orElseThrow();
        assertEquals("Error: unknown sort Natt; did you mean Nat?", hover.text());
        assertEquals(
                new Hover.Run("Natt", Hover.Style.CODE),
                hover.lines().get(0).runs().get(2));
    }

    @Test
    void aLongListIsCutShort() {
        String constants = IntStream.range(0, 30).mapToObj(i -> "c" + i).collect(Collectors.joining(", "));
        String text = "spec A sort S ctor " + constants + " : S op f : S -> S rule f(c0) -> c0 end";
        assertTrue(text(text, "f(c0)").endsWith("  f(c10)\n  … and 19 more"));
    }

    @Test
    void thereIsNothingToSayAboutAKeywordOrAComment() {
        assertEquals(Optional.empty(), hover(NATURALS, "ctor"));
        assertEquals(Optional.empty(), hover(NATURALS, "Peano"));
    }

    @Test
    void aSortShowsItsValuesAndAStuckCallItsTrace() {
        String text =
                "spec A sort N ctor 0 : N ctor s : N -> N sort B ctor t, u : B op f, g : N -> N rule f(x:N) -> g(x) rule g(0) -> 0 end";
        CheckedFile file = Caret.in(text).check();
        Function<String, String> hover = at -> Hovers.at(file, text.indexOf(at), path -> Optional.empty())
                .orElseThrow()
                .text();
        assertTrue(hover.apply("N ctor").contains("It has infinitely many values: 0, s(0), "), hover.apply("N ctor"));
        assertTrue(hover.apply("B ctor").contains("It has 2 values: t, u\n"), hover.apply("B ctor"));
        assertTrue(hover.apply("f,").endsWith("  f(s(0))\n  -> g(s(0))\n  which no rule rewrites"), hover.apply("f,"));
        assertTrue(
                hover.apply("A sort").contains("Complete: no\nCounterexample: f(s(0))\n  f(s(0))\n  -> g(s(0))"),
                hover.apply("A sort"));
        assertTrue(hover.apply("A sort").contains("\nTerminating: yes, since "), hover.apply("A sort"));
    }
}
