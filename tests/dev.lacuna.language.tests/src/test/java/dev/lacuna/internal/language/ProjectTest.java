package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.xtext.ast.Application;
import dev.lacuna.internal.language.xtext.ast.ImportDeclaration;
import dev.lacuna.internal.language.xtext.ast.QueryDeclaration;
import dev.lacuna.internal.language.xtext.ast.Spec;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Imports across files, and what a change affects. */
class ProjectTest {
    private static final String NATURALS = """
            // Peano's numbers.
            spec Naturals
              sort Nat // Not documentation.
              // The least.
              // And the first.
              ctor 0 : Nat
              // Set apart.

              ctor s : Nat -> Nat
            end
            """;

    private final LacunaProject project = new LacunaProject();

    private CheckedFile check(String path) {
        return project.check(path, Texts.budget()).orElseThrow();
    }

    private String errors(String path) {
        return Texts.errors(check(path));
    }

    private Definition definition(String path, String before) {
        CheckedFile file = check(path);
        return file.read()
                .occurrenceAt(file.text().indexOf(before))
                .orElseThrow()
                .definition();
    }

    @Test
    void importsAreTransitiveAndMayMeet() {
        project.put("n.lac", NATURALS);
        project.put("b.lac", "spec B import Naturals end spec C import Naturals end");
        project.put("d.lac", "spec D import B, C eval s(0) end");
        assertEquals("", errors("d.lac"));
        assertEquals("n.lac", definition("d.lac", "s(0)").path());
    }

    @Test
    void documentationIsTheCommentRightAbove() {
        project.put("n.lac", NATURALS.replace("\n", "\r\n"));
        assertEquals("Peano's numbers.", definition("n.lac", "Naturals").documentation());
        assertEquals("The least.\nAnd the first.", definition("n.lac", "0 :").documentation());
        assertEquals("", definition("n.lac", "s :").documentation());
    }

    @Test
    void theSameFileGoesBeforeTheProjectAndThatBeforeTheLibrary() {
        project.put("own.lac", "spec Bool sort Mine end");
        project.put("a.lac", "spec A import Bool var x : Mine end");
        project.put("int.lac", "spec I import Int eval not(1 < 2) end");
        assertEquals("", errors("a.lac") + errors("int.lac"));
        project.put("b.lac", "spec B import Bool var x : Here end spec Bool sort Here end");
        assertEquals("", errors("b.lac") + errors("own.lac"));
        assertEquals("duplicate «Bool» several files have a spec `Bool`: b.lac, own.lac", errors("a.lac"));
    }

    @Test
    void aChangeAffectsItsImportersAlone() {
        project.put("b.lac", "spec B import Naturals end");
        project.put("c.lac", "spec C import B eval 0 end");
        project.put("other.lac", "spec Other end");
        assertEquals(Set.of("n.lac", "b.lac", "c.lac"), project.put("n.lac", NATURALS));
        assertEquals("", errors("c.lac"));
        assertEquals(Set.of("n.lac", "b.lac", "c.lac"), project.put("n.lac", "spec Renamed end"));
        assertEquals("unresolved «B» `B` has an error in b.lac: unknown spec `Naturals`", errors("c.lac"));
        assertEquals(Set.of("c.lac"), project.remove("b.lac"));
        assertEquals(Optional.empty(), project.check("b.lac", Texts.budget()));
    }

    @Test
    void anImportedErrorCarriesOver() {
        project.put("n.lac", "spec N sort S op f : S -> S rule f(x) -> x end");
        project.put("b.lac", "spec B import N end");
        assertTrue(errors("b.lac").startsWith("unresolved «N» `N` has an error in n.lac: unknown name `x`"));
        assertEquals(Set.of("f"), Texts.specification(check("b.lac")).damage().names());
    }

    @Test
    void everyImportOnACycleIsMarkedWhereverTheCheckStarts() {
        project.put("a.lac", "spec A import B end");
        project.put("b.lac", "spec B import Bool, A end spec Self import Self end");
        assertEquals("import-cycle «B» the imports form a cycle: `B` leads back to this spec", errors("a.lac"));
        assertEquals("""
                import-cycle «A» the imports form a cycle: `A` leads back to this spec
                import-cycle «Self» a spec cannot import itself""", errors("b.lac"));
    }

    @Test
    void filesMayImportEachOtherIfTheirSpecsDoNot() {
        project.put("a.lac", "spec Top import Middle end spec Bottom end");
        project.put("b.lac", "spec Middle import Bottom end");
        assertEquals("", errors("a.lac") + errors("b.lac"));
    }

    @Test
    void twoImportsMayNotDeclareTheSameSort() {
        project.put("a.lac", "spec A sort S end spec B sort S end spec C import A, B end");
        assertEquals("duplicate «B» `B` and an earlier import each declare the sort `S`", errors("a.lac"));
    }

    @Test
    void anUnsavedTextLeavesTheProjectAlone() {
        project.put("n.lac", NATURALS);
        project.put("b.lac", "spec B import Naturals eval 0 end");
        project.check("n.lac", "spec Naturals end", Texts.budget());
        assertEquals("", errors("b.lac"));
    }

    @Test
    void anUnchangedImportIsLinkedOnce() {
        project.put("n.lac", NATURALS);
        project.put("b.lac", "spec B import Naturals end");
        assertSame(
                Texts.specification(check("n.lac")),
                Texts.specification(check("b.lac")).imports().get(0).specification());
    }

    @Test
    void checksRunSideBySide() {
        project.put("f0.lac", "spec S0 sort N ctor 0 : N end");
        for (int i = 1; i < 60; i++) {
            project.put("f" + i + ".lac", "spec S" + i + " import S" + i / 2 + " eval 0 end");
        }
        List<String> errors = IntStream.range(0, 60)
                .parallel()
                .mapToObj(i -> errors("f" + (59 - i) + ".lac"))
                .distinct()
                .toList();
        assertEquals(List.of(""), errors);
    }

    @Test
    void aCancelledCheckThrowsAndHarmsNoLaterOne() {
        project.put("n.lac", NATURALS);
        Budget cancelled = Budget.of(Duration.ofMinutes(1), () -> true);
        assertThrows(CancellationException.class, () -> project.check("n.lac", cancelled));
        assertEquals("", errors("n.lac"));
    }

    @Test
    void crossReferencesFollowOverloadResolution() {
        SourceUnit unit = new SourceUnit(
                "a.lac",
                "spec A sort S, T ctor c : S ctor c : T op f : T -> T end spec B import A eval f(c) end",
                false);
        new ImportGraph(new SpecIndex(), unit, Texts.budget()).link(1);
        ParsedFile parsed = unit.parsed(Texts.budget());
        Spec first = parsed.root().getSpecs().get(0);
        Spec second = parsed.root().getSpecs().get(1);
        Application call =
                (Application) ((QueryDeclaration) second.getDeclarations().get(1)).getSubject();
        assertSame(
                first,
                ((ImportDeclaration) second.getDeclarations().get(0))
                        .getSpecs()
                        .get(0)
                        .getTarget());
        assertSame(
                ((SymbolDeclaration) first.getDeclarations().get(2)).getNames().get(0),
                ((Application) call.getArguments().get(0)).getTarget());
    }

    @Test
    void aFileUsesWhatItsLibraryImportsUse() {
        project.put("a.lac", "spec A import Real eval true end");
        assertEquals(Set.of("<library>/Bool.lac", "a.lac"), project.users("<library>/Bool.lac"));
    }
}
