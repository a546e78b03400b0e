package dev.lacuna.internal.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.xtext.ast.QueryDeclaration;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Large inputs work up to the stated limits, and get one error past them. */
class LimitsTest {
    private static CheckedFile withRightSide(String right) {
        return Texts.check("spec A sort N ctor 0 : N ctor s : N -> N op +, ++ : N, N -> N op f, g : N rule f -> "
                + right + " rule g -> 0 end");
    }

    private static String numeral(int depth) {
        return "s(".repeat(depth) + "0" + ")".repeat(depth);
    }

    private static int depth(CheckedFile file) {
        assertEquals("", Texts.errors(file));
        return Texts.specification(file).own().rules().get(0).right().depth();
    }

    @Test
    void termsMayBeTenThousandDeep() {
        assertEquals(10_001, depth(withRightSide(numeral(10_000))));
        assertEquals(10_001, depth(withRightSide("0 + ".repeat(10_000) + "0")));
        assertEquals(10_001, depth(withRightSide("0 ++ ".repeat(10_000) + "0")));
    }

    @Test
    void deeperOnesCostOnlyTheirRule() {
        String message = "» this term is nested more than 10,000 deep";
        CheckedFile file = withRightSide(numeral(10_001));
        assertEquals("limit «(" + message, Texts.errors(file));
        assertEquals(1, Texts.specification(file).own().rules().size());
        assertEquals("limit «+" + message, Texts.errors(withRightSide("0 + ".repeat(10_001) + "0")));
        assertEquals("limit «++" + message, Texts.errors(withRightSide("0 ++ ".repeat(10_001) + "0")));
    }

    private static Rewriter rewriter(Specification spec, long steps) {
        return new Theory(spec).rewriter(Budget.ofSteps(steps));
    }

    @Test
    void aGuardThatRecursTakesLinearWork() {
        Specification spec = Texts.specification(Texts.check("""
                spec A sort N ctor 0 : N ctor s : N -> N op f : N op parity : N -> N var x : N
                  rule f -> parity(%s)
                  rule parity(0) -> 0
                  rule parity(s(x)) -> s(0) if parity(x) = 0
                  rule parity(s(x)) -> 0 if parity(x) != 0
                end
                """.formatted(numeral(9_001))));
        Term call = spec.own().rules().get(0).left();
        assertEquals(
                "s(0)",
                DeepStack.call(() -> rewriter(spec, 300_000).normalForm(call)).toString());
    }

    @Test
    void aGuardThatLoopsMeetsItsOwnLimitSoon() {
        Specification spec = Texts.specification(Texts.check("""
                spec A sort N ctor 0 : N ctor s : N -> N op f : N op g : N -> N var x : N
                  rule f -> g(0)
                  rule g(x) -> 0 if g(s(x)) = 0
                end
                """));
        Term call = spec.own().rules().get(0).left();
        GaveUp gaveUp = assertThrows(
                GaveUp.class, () -> DeepStack.call(() -> rewriter(spec, 300_000).normalForm(call)));
        assertTrue(gaveUp.reason().contains("the rules may loop"), gaveUp.reason());
    }

    @Test
    void aSyntaxErrorDeepInsideIsOneError() {
        assertEquals(
                "syntax «,» expected a term after `(`, but there is `,`",
                Texts.errors(withRightSide(numeral(9_000).replace("0", ","))));
    }

    @Test
    void theSizeLimitCountsBytes() {
        String text = "//" + "é".repeat(Checker.MAX_FILE_BYTES / 2);
        assertEquals("limit «» this file is larger than 32 MB", Texts.errors(Texts.check(text)));
    }

    @Test
    void importsMayChain() {
        String chain = IntStream.rangeClosed(1, 500)
                .mapToObj(i -> "spec S" + i + " import S" + (i - 1) + " end\n")
                .collect(Collectors.joining("", "spec S0 sort N end\n", ""));
        Specification last = Texts.sound(chain).spec().specification();
        assertEquals(501, last.closure().size());
    }

    @Test
    void aChainOfMillionsIsRefusedWithoutATree() {
        for (String link : List.of("0 + ", "0 ++ ", "-", "0 + -", "0 = 0 => ", "0 = 0 <=> ", "forall x, y : N . ")) {
            String text = "spec A eval " + link.repeat(1_000_000) + "0 end";
            SourceUnit unit = new SourceUnit("a.lac", text, false);
            assertEquals(null, ((QueryDeclaration) unit.parsed(Texts.budget()).declaration(0, 0)).getSubject());
            assertTrue(Texts.errors(Texts.check(text)).startsWith("limit"), link);
        }
    }

    @Test
    void aLongFormulaIsNotTakenForADeepOne() {
        String arrows = "0 = 0 => ".repeat(6_000) + "0 = 0";
        for (String formula : List.of(
                arrows + " <=> " + arrows,
                "(" + arrows + ") /\\ (" + arrows + ")",
                "(forall x : N . x = x) /\\ ".repeat(12_000) + "0 = 0")) {
            assertEquals("", Texts.errors(Texts.check("spec A sort N ctor 0 : N check valid " + formula + " end")));
        }
    }

    @Test
    void anOperatorBehindATermThatIsTooDeepGetsNoVerdict() {
        CheckedFile file = withRightSide("0 rule " + numeral(100_000) + " + _ -> 0 // Kept.\n");
        assertEquals("unknown", Texts.last(file).operations().get(0).covered().word());
        assertEquals(2, Texts.specification(file).own().rules().size());
        assertTrue(file.read().tokens().size() < 100_000);
        assertEquals(1, file.read().tokens().comments().size());
    }
}
