package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.language.CheckedFile;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumericFixTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "op f : Real -> Real rule f(x) -> 0 if x < 1000 rule f(x) -> 0 if x > 1000",
                "op f : Real -> Real rule f(x) -> 0 if 3 * x != -1",
                "op f : Real -> Real rule f(x) -> 0 if x < 0 \\/ x^2 != 2",
                "op f : Real -> Real rule f(0.5) -> 0 rule f(root(x^2 - 2, 1)) -> 0",
                "op f : Real, Real -> Real rule f(x, y) -> 0 if x^2 + y^2 < 1 rule f(x, x) -> 0",
                "op f : Real, Int -> Real rule f(x, n) -> 0 if x > 0 /\\ n < 0 rule f(1, 1) -> 0",
                "op f : Int -> Int rule f(n) -> 0 if n % 3 = 0 rule f(n) -> 0 if n % 3 = 1",
                "op f : Int -> Int rule f(0) -> 0 rule f(-1) -> 0 rule f(1000000) -> 0",
                "op f : Int -> Int op f : Real -> Real rule f(n) -> 0 if n != 1 rule f(x) -> 0 if x != 1",
                "op f : Int -> Int rule f(n) -> 0 if n = 2 * k",
                "sort T ctor leaf : T ctor node : Int, T -> T op f : Int, T -> Int rule f(n, node(k, _)) -> 0 if n < k"
            })
    void theAddedRulesCloseTheGapAndOverlapNothing(String declarations) {
        Caret caret = Caret.in("spec A import Int, Real var x, y : Real var n, k : Int " + declarations + " end");
        assertTrue(problems(caret.text()).contains(Code.INCOMPLETE));
        String text = caret.text();
        for (int round = 0; round < 2 && problems(text).contains(Code.INCOMPLETE); round++) {
            CheckedFile file = Caret.in(text).check();
            int at = file.report().problems().stream()
                    .filter(problem -> problem.code() == Code.INCOMPLETE)
                    .findFirst()
                    .orElseThrow()
                    .span()
                    .offset();
            text = Fixes.at(caret.project(), file, at).stream()
                    .filter(fix -> fix.kind() == Fix.Kind.ADD_MISSING_RULES)
                    .findFirst()
                    .orElseThrow()
                    .change()
                    .applyTo(text)
                    .replace("?", "7");
        }
        assertEquals(List.of(), problems(text), text);
    }

    private static List<Code> problems(String text) {
        return Caret.in(text).check().report().problems().stream()
                .map(Problem::code)
                .toList();
    }
}
