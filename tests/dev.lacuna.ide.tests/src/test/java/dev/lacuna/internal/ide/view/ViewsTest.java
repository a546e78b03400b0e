package dev.lacuna.internal.ide.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.grammar.Grammar;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.Samples;
import dev.lacuna.internal.language.ReadFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private static final String BAGS =
            "sort Bag subsort Nat < Bag ctor empty : Bag ctor ++ : Bag, Bag -> Bag [assoc comm id: empty] var n : Nat var b : Bag";

    private static String tree(String marked) {
        Caret caret = Caret.in(marked, "base.lac", Samples.BASE);
        return lines(CaseTree.at(caret.check(), caret.offset()).orElseThrow().root(), "")
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static Stream<String> lines(CaseNode node, String indent) {
        if (node instanceof CaseNode.Split split) {
            return Stream.concat(
                    Stream.of(indent + split.label()),
                    split.children().stream().flatMap(child -> lines(child, indent + "  ")));
        }
        if (node instanceof CaseNode.Unlisted) {
            return Stream.of(indent + node.label());
        }
        boolean guarded =
                node instanceof CaseNode.Covered covered ? covered.guarded() : ((CaseNode.Missing) node).guarded();
        return Stream.of(indent
                + (node instanceof CaseNode.Missing ? "missing " : "")
                + (guarded ? "guarded " : "")
                + node.label());
    }

    private static String reduction(String declarations, String term) {
        Caret caret = Caret.in("spec A import Naturals " + declarations + " ‸end", "base.lac", Samples.BASE);
        Reduction reduction = Reduction.of(caret.project(), caret.read(), caret.offset(), term, Caret.budget());
        return reduction.steps().stream()
                        .map(step -> new StringBuilder(step.term())
                                        .insert(step.redex().end(), '›')
                                        .insert(step.redex().offset(), '‹')
                                + step.rule()
                                        .map(rule -> " by " + rule.text() + " in "
                                                + rule.location().path())
                                        .orElse("")
                                + "\n")
                        .collect(Collectors.joining())
                + reduction.last() + " " + reduction.end();
    }

    @Test
    void casesModuloAxiomsAreNotGroupedAndAnEndlessGapSaysSo() {
        assertEquals(
                """
                f(_, _)
                  f(0, 0)
                  f(0, s(0))
                  f(s(0), s(_))
                  missing f(0, s(s(_)))
                  missing f(s(s(_)), s(s(_)))
                """,
                tree(
                        "spec A import Naturals op ‸f : Nat, Nat -> Nat [comm] rule f(0, 0) -> 0 rule f(0, s(0)) -> 0 rule f(s(0), s(_)) -> 0 end"));
        String endless = tree("spec A import Naturals " + BAGS + " op ‸f : Bag -> Nat rule f(b ++ b) -> 0 end");
        assertTrue(endless.endsWith("\n  … and more\n"), endless);
    }

    @Test
    void stepsModuloAxiomsShowCanonicalTermsAndWrittenRules() {
        assertEquals("""
                ‹f(0 ++ s(0))› by f(n ++ b) -> f(b) in a.lac
                ‹f(s(0))› by f(n ++ b) -> f(b) in a.lac
                f(empty) STUCK""", reduction(BAGS + " op f : Bag -> Nat rule f(n ++ b) -> f(b)", "f((s(0) ++ empty) ++ 0)"));
        assertEquals(
                "0 ++ s(0) ++ ‹0 + 0› by 0 + y -> y in base.lac\n0 ++ 0 ++ s(0) VALUE",
                reduction(BAGS, "s(0) ++ (empty ++ 0 + 0) ++ 0"));
    }

    @Test
    void rulesAndMissingCasesAreGroupedByShape() {
        assertEquals(
                """
                f(_, _)
                  f(0, y)
                  f(s(_), _)
                    missing f(s(_), 0)
                    f(s(_), s(_))
                      guarded f(s(x), s(y)) if x != y
                      missing guarded f(s(x:Nat), s(x))
                """,
                tree(
                        "spec A import Naturals op f : Nat, Nat -> Nat var x, y : Nat rule f(0, y) -> ‸y rule f(s(x), s(y)) -> 0 if x != y end"));
    }

    @Test
    void anExtensionShowsTheImportedRules() {
        assertEquals("""
                _ + _
                  0 + y
                  s(x) + y
                  missing huge + _
                """, tree("spec A extend Naturals ctor huge : Nat eval 0 ‸+ 0 end"));
    }

    @Test
    void aMissingLeafAddsItsRule() {
        Caret caret = Caret.in("spec A import Bool op ‸f : Bool -> Bool rule f(true) -> true end");
        CaseNode leaf = CaseTree.at(caret.check(), caret.offset())
                .orElseThrow()
                .root()
                .children()
                .get(1);
        assertTrue(
                caret.after(assertInstanceOf(CaseNode.Missing.class, leaf).fix().change())
                        .endsWith("rule f(false) -> ‹?› end"));
    }

    @Test
    void eachStepHasItsRedexAndItsRule() {
        assertEquals("""
                s(f(0)) + f(‹0 + 0›) by 0 + y -> y in base.lac
                ‹s(f(0)) + f(0)› by s(x) + y -> s(x + y) in base.lac
                s(f(0) + f(0)) STUCK""", reduction("op f : Nat -> Nat", "s(f(0)) + f(0 + 0)"));
        assertEquals("s(‹c›) by c -> c in a.lac\ns(c) LOOP", reduction("op c : Nat rule c -> c", "s(c)"));
        assertEquals("0 VALUE", reduction("", "0 // Zero."));
        assertTrue(reduction("op c : Nat rule c -> s(c)", "c").endsWith(" UNFINISHED"));
        for (String text : List.of("s(", "", "nothing", "0 end", "0 ctor c : Nat", "0 eval 0")) {
            assertEquals(text + " ERROR", reduction("", text));
        }
    }

    @Test
    void aStepOfArithmeticHasNoRule() {
        assertEquals(
                "f(‹4 - 1›)\n‹f(3)› by f(n:Int) -> n - 5 if n > 0 in a.lac\n‹3 - 5›\n-2 VALUE",
                reduction("import Int op f : Int -> Int rule f(n:Int) -> n - 5 if n > 0", "f(4 - 1)"));
    }

    @Test
    void theSubjectIsTheEvaluatedTermOrACounterexample() {
        Caret caret = Caret.in(
                "spec A import Naturals op f : Nat -> Nat rule f(0) -> 0 eval 0+0 end", "base.lac", Samples.BASE);
        assertEquals(
                Optional.of("0 + 0"),
                Reduction.subjectAt(caret.check(), caret.text().indexOf("eval")));
        assertEquals(
                Optional.of("f(s(0))"),
                Reduction.subjectAt(caret.check(), caret.text().indexOf("f :")));
    }

    @Test
    void aSortsValuesAreAGrammar() {
        Caret caret = Caret.in("spec A sort N, Other ctor 0 : N ctor ‸s : N -> N end");
        ReadFile file = caret.read();
        NormalForms forms = NormalForms.of(
                file.specs().get(0), NormalForms.sortAt(file, caret.offset()).orElseThrow(), Caret.budget());
        assertEquals(
                List.of("NF[N] -> 0 | s(NF[N])"),
                forms.grammar().stream().map(Grammar.NonTerminal::text).toList());
    }

    @Test
    void aProofHasALineForEachGoalAndAFailedOneItsStuckGoal() {
        String spec = """
                spec A sort N, L ctor 0 : N ctor s : N -> N ctor nil : L ctor :: : N, L -> L var x, y : N var l, m : L
                  op + : N, N -> N rule 0 + y -> y rule s(x) + y -> s(x + y)
                  op ++ : L, L -> L rule nil ++ m -> m rule (x :: l) ++ m -> x :: l ++ m
                  op turn : L, L -> L rule turn(nil, m) -> m rule turn(_ :: _, nil) -> nil
                  rule turn(_ :: l, x :: m) -> turn(l, m ++ x :: nil)
                  ‸prove %s
                end
                """;
        Caret proved = Caret.in(spec.formatted("x + 0 = x"));
        Reduction proof = Reduction.proofAt(proved.check(), proved.offset()).orElseThrow();
        assertEquals(
                List.of("x + 0 = x", "take the cases x = 0; x = s(y)"),
                List.of(proof.steps().get(0).term(), proof.steps().get(0).remark()));
        assertEquals(List.of(Reduction.End.PROVED, "    y + 0 = y"), List.of(proof.end(), proof.last()));
        Caret stuck = Caret.in(spec.formatted("turn(l, l) = l"));
        assertEquals(
                Reduction.End.UNPROVED,
                Reduction.proofAt(stuck.check(), stuck.offset()).orElseThrow().end());
    }
}
