package dev.lacuna.internal.ide.fix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.FileReport;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In the expected texts, ‸ is the caret. */
class AddMissingRulesTest {
    private static final String NAT = "sort N ctor 0 : N ctor s : N -> N";

    private final LacunaProject project = new LacunaProject();

    private static Budget budget() {
        return Budget.ofSteps(50_000_000);
    }

    private List<Fix> fixes(String text, String at) {
        return Fixes.at(project, project.check("a.lac", text, budget()), text.indexOf(at)).stream()
                .filter(fix -> fix.kind() == Fix.Kind.ADD_MISSING_RULES)
                .toList();
    }

    private String fixed(String text, String at) {
        List<Fix> fixes = fixes(text, at);
        assertEquals(1, fixes.size());
        return withCaret(fixes.get(0), text);
    }

    private static String withCaret(Fix fix, String text) {
        return new StringBuilder(fix.change().applyTo(text))
                .insert(fix.change().stops().get(0).offset(), '‸')
                .toString();
    }

    private FixAll all(String text) {
        return FixAll.of(project, "a.lac", text, AddMissingRulesTest::budget);
    }

    @Test
    void rulesFollowTheLastOneAndItsComment() {
        String text = """
                spec A
                \tsort N
                \tctor 0 : N
                \tctor s : N -> N
                \top min, id : N, N -> N
                \tvar x : N // The only one.

                \trule min(0, x) ->
                \t\t0 // Nothing is less.
                \trule id(x, _) -> x
                end""";
        String expected = text.replace("one.\n", "one.\n\tvar x1 : N\n")
                .replace("less.\n", "less.\n\trule min(s(x), x1) -> ‸?\n");
        for (String newline : List.of("\n", "\r\n", "\r")) {
            assertEquals(expected.replace("\n", newline), fixed(text.replace("\n", newline), "min,"));
        }
    }

    @Test
    void theFirstRuleGoesBelowTheSignature() {
        assertEquals("""
                spec A
                    sort Nat
                    ctor n : Nat
                    op `why?` : Nat -> Nat
                    var n1 : Nat

                    rule `why?`(n1) -> ‸?

                    eval n
                end
                """, fixed("""
                        spec A
                            sort Nat
                            ctor n : Nat
                            op `why?` : Nat -> Nat

                            eval n
                        end
                        """, "`why"));
    }

    @Test
    void aOneLineSpecStaysOnItsLine() {
        String start = "spec A " + NAT + " op f : N -> N";
        assertEquals(
                start + " var n : N rule f(0) -> 0 rule f(s(n)) -> ‸? end // Short.",
                fixed(start + " rule f(0) -> 0 end // Short.", "f :"));
    }

    @Test
    void anExtensionGetsTheRulesThatItLacks() {
        project.put("c.lac", "spec Colours sort C ctor red : C op other : C -> C rule other(red) -> red end");
        assertEquals(
                "spec B\n  extend Colours\n  ctor blue : C\n\n  rule other(blue) -> ‸?\nend",
                fixed("spec B\n  extend Colours\n  ctor blue : C\nend", "Colours"));
    }

    @Test
    void theFixIsOfferedOnTheNameAndOnItsLine() {
        String text = "spec A " + NAT + "\nop f, g : N -> N\nrule f(0) -> 0\nend";
        assertEquals(
                List.of("Add the missing rule for `g`"),
                fixes(text, "g :").stream().map(Fix::title).toList());
        assertEquals(2, fixes(text, "op").size());
        assertEquals(1, fixes(text, "f(0)").size());
        assertEquals(0, fixes(text, "sort").size());
    }

    @Test
    void guardsAndRepeatedVariablesAreRenamedTogether() {
        String text = "spec A " + NAT + " op f : N, N, N -> N var y : N end";
        CheckedFile file = project.check("a.lac", text, budget());
        SpecReport spec = file.report().specs().get(0);
        Specification model = spec.spec().specification();
        Variable x = new Variable("x", new Sort("N"));
        Variable y = new Variable("y", x.sort());
        Variable z = Variable.anonymous(0, x.sort());
        Formula successor = new Formula.Equation(
                y, model.signature().symbolsNamed("s").get(0).apply(z));
        MissingCase missing = new MissingCase(
                model.signature().symbolsNamed("f").get(0).apply(x, x, y), new Formula.Exists(List.of(z), successor));
        OperationReport f = spec.operations().get(0);
        OperationReport guarded = new OperationReport(
                f.profile(), f.span(), f.covered(), f.convertible(), List.of(missing), List.of(""), false);
        SpecReport altered = new SpecReport(
                spec.spec(),
                spec.complete(),
                spec.terminating(),
                spec.confluent(),
                List.of(guarded),
                List.of(),
                List.of(),
                spec.sorts(),
                List.of());
        CheckedFile reported = new CheckedFile(file.read(), new FileReport(List.of(), List.of(altered)));
        assertEquals(
                text.replace(" end", " var y1, y2 : N rule f(y, y, y1) -> ‸? if exists y2 . y1 = s(y2) end"),
                withCaret(Fixes.at(project, reported, text.indexOf("f :")).get(0), text));
    }

    @Test
    void fixingAllSkipsPartialOperationsAndSharesNewVariables() {
        String start = "spec A " + NAT + " op f, g : N -> N op p : N -> N [partial]";
        FixAll all = all(start + " end");
        assertEquals(start + " var n : N rule f(n) -> ? rule g(n) -> ? end", all.text());
        assertEquals(2, all.addedRules());
        assertFalse(all.gapsRemain());
    }

    @Test
    void fixingAllWritesNothingThatWouldNotBeRead() {
        String text = "spec A " + NAT + " op f : N -> N\n/* unclosed\nend";
        assertEquals(text, all(text).text());
        assertTrue(all(text).gapsRemain());
    }

    @Test
    void aCaseIsNotAddedToASpecAndToItsExtension() {
        String base = "spec A sort S ctor a, b : S op f : S -> S rule f(a) -> a";
        assertEquals(
                "spec B extend A ctor c : S rule f(c) -> ? end " + base + " rule f(b) -> ? end",
                all("spec B extend A ctor c : S end " + base + " end").text());
    }

    @Test
    void fixingAllGoesOnPastTheListedCasesButNotForEver() {
        FixAll all = all(diagonal(16));
        assertEquals(16 * 15, all.addedRules());
        assertFalse(all.gapsRemain());
        assertTrue(all(diagonal(50)).gapsRemain());
    }

    private static String diagonal(int size) {
        return IntStream.range(0, size)
                .mapToObj(i -> "ctor c%d : S rule f(c%d, c%d) -> c0\n".formatted(i, i, i))
                .collect(Collectors.joining("", "spec A sort S op f : S, S -> S\n", "end"));
    }
}
