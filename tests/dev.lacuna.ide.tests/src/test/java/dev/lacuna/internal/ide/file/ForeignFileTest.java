package dev.lacuna.internal.ide.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.Format;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.hover.Hover;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.language.LacunaProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForeignFileTest {
    private static final String REC = """
            REC-SPEC Twice
            SORTS
              Nat
            CONS
              d0 : -> Nat
              s : Nat -> Nat
            OPNS
              f : Nat -> Nat  # f and s
              g : Nat -> Nat
            RULES
              f(d0) -> g(d0)
              g(d0) -> d0
            END-SPEC
            """;

    @TempDir
    Path folder = Path.of("");

    private KnownFile check(String name, String text) {
        return ForeignFile.read(Format.of(name).orElseThrow(), folder.resolve(name), text, Caret.budget())
                .check(Caret.budget());
    }

    private static String hover(KnownFile file, String place) {
        return file.hover(file.text().indexOf(place), path -> Optional.empty())
                .map(Hover::text)
                .orElse("");
    }

    @Test
    void aUseOfAnOperationHasItsVerdictsAndItsFixes() {
        KnownFile file = check("a.rec", REC);
        assertEquals("""
                op g : Nat -> Nat
                Covered: no
                Convertible: no
                Counterexample: g(s(d0))
                Missing case:
                  g(s(_))""", hover(file, "g(d0)\n"));
        assertEquals(
                List.of("Add the missing rule for `g`"),
                file.fixesAt(REC.indexOf("g(d0)\n")).stream().map(Fix::title).toList());
        assertEquals("", hover(file, "f and s"));
        assertEquals("ctor s : Nat -> Nat", hover(file, "s :"));
        assertTrue(hover(file, "Twice").startsWith("Complete: no"));
    }

    @Test
    void combinedFixesShareTheirDeclarations() {
        String fixed = new Caret(new LacunaProject(), REC, 0)
                .after(Fix.combine(check("a.rec", REC).fixesForAllGaps()));
        assertEquals(
                REC.replace("RULES", "  TODO_Nat : -> Nat\nVARS\n  x : Nat\nRULES")
                        .replace(
                                "  g(d0) -> d0\n", "  f(s(x)) -> ‹TODO_Nat›\n  g(d0) -> d0\n  g(s(x)) -> ‹TODO_Nat›\n"),
                fixed);
    }

    @Test
    void theOutlineHasTheVerdictsAndTheRules() {
        OutlineItem spec = check("a.rec", REC).outline().get(0);
        assertEquals(
                List.of("Nat NONE", "d0 NONE", "s NONE", "f NO", "g NO"),
                spec.children().stream()
                        .map(item -> item.label() + " " + item.status())
                        .toList());
        assertEquals("f(d0) -> g(d0)", spec.children().get(3).children().get(0).label());
    }

    @Test
    void everyServiceStaysInsideATextThatIsCutShort() {
        Map.of(
                        "a.rec",
                        REC,
                        "a.maude",
                        "***( a\nb )\nfmod A is sort N . op z : -> N [ctor] . op s_ : N -> N [ctor] .\nop _+_ : N N -> N . var X : N . eq z + X = X .\nendfm\n",
                        "a.ari",
                        "; c\n(format TRS)\n(fun |0| 0)\n(fun f 1)\n(fun s 1)\n(rule (f |0|) (s |0|))\n",
                        "a.trs",
                        "(VAR x)\n(RULES f(s(x)) -> 0)\n(COMMENT a\nb)")
                .forEach((name, whole) -> {
                    for (int length = 0; length <= whole.length(); length += 3) {
                        String text = whole.substring(0, length);
                        KnownFile file = check(name, text);
                        List<Span> spans = new ArrayList<>();
                        file.highlights().forEach(highlight -> spans.add(highlight.span()));
                        file.names().forEach(colour -> spans.add(colour.span()));
                        int end = 0;
                        for (Span span : spans.stream()
                                .sorted(Comparator.comparingInt(Span::offset))
                                .toList()) {
                            assertTrue(
                                    end <= span.offset()
                                            && !text.substring(span.offset(), span.end())
                                                    .contains("\n"),
                                    text);
                            end = span.end();
                        }
                        file.outline().forEach(item -> spans.add(item.span()));
                        for (int offset = 0; offset <= length; offset += 2) {
                            file.hover(offset, path -> Optional.empty()).ifPresent(hover -> spans.add(hover.span()));
                            file.fixesAt(offset)
                                    .forEach(fix -> fix.change().edits().forEach(edit -> spans.add(edit.span())));
                        }
                        assertTrue(spans.stream().allMatch(span -> span.end() <= text.length()), text);
                    }
                });
    }

    @Test
    void loadersAreFoundThroughOtherFilesAndInAnyCase() {
        Map<String, String> texts = Map.of(
                "a.rec", "REC-SPEC A : B",
                "b.rec", "#include \"My-Base.rec\"",
                "c.rec", "REC-SPEC C : Database",
                "d.lac", "// my-base");
        assertEquals(Set.of("a.rec", "b.rec"), FileNames.loaders(Set.of("REC-LIB/my-base.REC"), texts));
        assertEquals(Set.of(), FileNames.loaders(Set.of("b.lac"), texts));
    }
}
