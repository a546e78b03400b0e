package dev.lacuna.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** WST files, and the conditions that they share with ARI. */
class WstTest extends InFolder {
    @Test
    void readsSectionsInAnyOrderAndAnyTextInAComment() throws IOException {
        Path file = write("plus.trs", """
                (COMMENT 1) a smile :-) and a frown :-( )
                (RULES
                  +(0(), y) -> y
                  +(s(s(x)),y)->s(s(+(x,y)))
                )
                (VAR x y)
                """);
        assertEquals(
                List.of("3 incomplete: `+` is not completely defined: no rule rewrites +(s(0), 0)"),
                Run.problems(file));
    }

    @Test
    void fixDeclaresWhatItsRulesNeed() throws IOException {
        assertEquals(
                new Run(
                        0,
                        "(VAR x)\r\n(SIG (f 1) (a 0) (s 1) (? 0))\r\n(RULES\r\n\tf(a) -> s(a)\r\n\tf(s(a)) -> a\r\n\tf(s(s(x))) -> ?\r\n)",
                        ""),
                Run.of(
                        "fix",
                        write("f.trs", "(SIG (f 1) (a 0) (s 1))\r\n(RULES\r\n\tf(a) -> s(a)\r\n\tf(s(a)) -> a\r\n)")));
    }

    @Test
    void fixSaysSoIfACaseNeedsADisequation() throws IOException {
        String text = "(VAR x) (RULES eq(x, x) -> true)";
        Run run = Run.of("fix", write("eq.trs", text));
        assertEquals(List.of(1, text), List.of(run.status(), run.out()));
    }

    @Test
    void readsSortedSignatures() throws IOException {
        Path file = write("sorted.trs", "(SIG (pred Nat -> Nat) (s Nat -> Nat) (0 -> Nat)) (RULES pred(s(x)) -> x)");
        assertEquals(List.of("pred no pred(0)"), Verdicts.of(file).covered());
    }

    @Test
    void anOrientedConditionDoesNotRewriteItsRightSide() throws IOException {
        String rules = "(VAR x) (RULES a -> c  h(d) -> d | c == a)";
        assertEquals(
                List.of("a yes", "h unknown"),
                Verdicts.of(write("o.trs", "(CONDITIONTYPE ORIENTED)" + rules)).covered());
        assertEquals(
                List.of("a yes", "h yes"),
                Verdicts.of(write("j.trs", "(CONDITIONTYPE JOIN)" + rules)).covered());
    }

    @Test
    void aConditionMayHoldByAStepThatIsNotInnermost() throws IOException {
        Path file = write("outer.trs", "(CONDITIONTYPE ORIENTED) (RULES a -> c  g(a) -> b  f(d) -> d | g(a) == b)");
        assertEquals(
                List.of("a yes", "g no g(c)", "f unknown"), Verdicts.of(file).covered());
    }

    @Test
    void aVariableOfAConditionMayStandForAStuckCall() throws IOException {
        Path file = write(
                "stuck.trs", "(CONDITIONTYPE ORIENTED) (VAR y) (RULES g(a) -> a  k -> c(g(b))  f -> y | k == c(y))");
        assertEquals(
                List.of("g no g(b)", "k yes", "f unknown"), Verdicts.of(file).covered());
    }

    @Test
    void aSemiEquationalConditionMayHoldBetweenDifferentValues() throws IOException {
        String rules = "(RULES w -> a  w -> b  g -> d | a == b)";
        assertEquals(
                List.of("w yes", "g unknown"),
                Verdicts.of(write("s.trs", "(CONDITIONTYPE SEMI-EQUATIONAL)" + rules))
                        .covered());
        assertEquals(
                List.of("w yes", "g no g"),
                Verdicts.of(write("j.trs", "(CONDITIONTYPE JOIN)" + rules)).covered());
    }

    @Test
    void aConditionThatNeedsItsOwnRuleCoversNothing() throws IOException {
        Path file = write("self.trs", "(CONDITIONTYPE ORIENTED) (RULES f(a) -> b | f(a) == b)");
        assertEquals(List.of("f unknown"), Verdicts.of(file).covered());
    }

    @Test
    void aStrategyMayForbidTheLoop() throws IOException {
        String rules = "(RULES f(a) -> f(a)  a -> b)";
        assertTrue(Verdicts.of(write("full.trs", rules)).whole().startsWith("no no"));
        assertEquals(
                "no unknown unknown",
                Verdicts.of(write("inner.trs", rules + "(STRATEGY INNERMOST)")).whole());
    }

    @Test
    void inferredSortsDoNotProveTheTerminationOfToyamasSystem() throws IOException {
        Path file = write("toyama.trs", "(VAR x y) (RULES f(0, 1, x) -> f(x, x, x)  g(x, y) -> x  g(x, y) -> y)");
        assertEquals("no unknown no", Verdicts.of(file).whole());
    }

    @Test
    void aVariableOnTheLeftLeavesNoGapToReport() throws IOException {
        Path file = write("left.trs", "(VAR x) (RULES x -> f(x)  g(a) -> b)");
        assertEquals(
                List.of("1 bad-rule: the left side is a variable; the rule is left out"),
                Run.problems(file).subList(0, 1));
        assertEquals(List.of("g unknown"), Verdicts.of(file).covered());
        assertEquals("unknown unknown unknown", Verdicts.of(file).whole());
    }

    @Test
    void aWitnessMayHaveVariablesWhoseNamesNoSymbolHas() throws IOException {
        Path file = write(
                "open.trs", "(VAR a b c d) (RULES f(a, b, c, d) -> g(x(a), b, c, d)  g(a, b, c, d) -> f(a, b, c, d))");
        assertTrue(Run.problems(file).contains("1 nontermination: rewriting f(y, y, y, y) can go on for ever"));
    }

    @Test
    void aLoopMayNeedAConstantForAVariable() throws IOException {
        Path file = write("constant.trs", "(VAR x) (RULES f(x, x) -> f(g(x), h(x))  g(a) -> a  h(a) -> a)");
        assertTrue(Run.problems(file).contains("1 nontermination: rewriting f(a, a) can go on for ever"));
    }

    @Test
    void twoNormalFormsMayDifferOnlyInTheirVariables() throws IOException {
        Path file = write("swap.trs", "(VAR x y) (RULES f(x, y) -> g(x, y)  f(x, y) -> g(y, x))");
        assertEquals("yes yes no", Verdicts.of(file).whole());
    }

    @Test
    void rulesThatAgreeOnAllValuesMayDisagreeOnAVariable() throws IOException {
        String rules = "(RULES f(x) -> g(x)  f(x) -> a  g(a) -> a)";
        assertEquals(
                "yes yes no", Verdicts.of(write("open.trs", "(VAR x)" + rules)).whole());
        assertEquals(
                "yes yes yes",
                Verdicts.of(write("sorted.trs", "(SIG (f A -> A) (g A -> A) (a -> A))" + rules))
                        .whole());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(COMMENT a variant:\n(RULES b -> a)\n(THEORY (C f)))",
                "(COMMENT \":-(\" )\n(COMMENT \":-)\")",
                "(from a paper (1999)\n(RULES b -> a))",
                "(COMMENT :-( )\n(COMMENT)",
                "(PROBLEM INFEASIBILITY) (VAR x) (CONDITION x == a, x == b)"
            })
    void aRemarkOrAQuestionChangesNothing(String section) throws IOException {
        for (String text : List.of(section + "\n(RULES a -> b)", "(RULES a -> b)\n" + section)) {
            Path file = write("remark.trs", text);
            assertEquals(List.of(), Run.problems(file));
            assertEquals("yes yes yes", Verdicts.of(file).whole());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "(EQUATIONS a == b); unsupported",
                "(THEORY (EQUATIONS a == b)); unsupported",
                "(PROBLEM COMMUTATION); unsupported",
                "(RULES b -> a); unsupported",
                "(PAIRS b -> a); unsupported",
                "(CONDITIONTYPE JOIN) (CONDITIONTYPE ORIENTED); unsupported",
                "(COMMENT :-( ) (STRATEGY INNERMOST); syntax",
                "(VAR b) (SIG (b 0)); duplicate",
                "(VAR f); syntax"
            })
    void aSectionThatMayChangeTheMeaningIsAnError(String section, String code) throws IOException {
        Path file = write("other.trs", "(RULES a -> f(b))\n" + section);
        assertEquals(2, Run.of("check", file).status());
        assertTrue(Run.problems(file).stream().anyMatch(problem -> problem.contains(" " + code + ": ")));
    }

    @Test
    void startTermsMayNotLeadToTheLoop() throws IOException {
        String rules = "(RULES f(f(a)) -> f(f(a)))";
        assertTrue(Verdicts.of(write("all.trs", rules + "(STARTTERM FULL)"))
                .whole()
                .startsWith("no no"));
        assertTrue(Verdicts.of(write("basic.trs", rules + "(STARTTERM CONSTRUCTOR-BASED)"))
                .whole()
                .startsWith("no unknown"));
    }

    @Test
    void aRelativeRuleStaysRelativeModuloAxioms() throws IOException {
        Path file = write("swap.trs", "(THEORY (C f)) (RULES f(a, b) ->= f(b, a))");
        assertEquals("unknown", Verdicts.of(file).spec().get("terminating").getAsString());
    }

    @Test
    void goesOnAfterABrokenRule() throws IOException {
        Path file = write("broken.trs", """
                (VAR x)
                (RULES
                  f(s(x) -> x
                  g(a, a) -> b
                  k(b) -> b
                )
                """);
        assertEquals(List.of("3 syntax: expected `,` or `)`, but found `->`"), Run.problems(file));
        assertEquals(List.of("g yes", "k yes"), Verdicts.of(file).covered());
    }

    @Test
    void refusesHigherOrderSystemsAndTermsPastTheLimit() throws IOException {
        assertEquals(
                List.of("1 unsupported: higher-order rewrite systems are not supported"),
                Run.problems(write("lambda.trs", "(FUN abs : (t -> t) -> t) (RULES abs(\\x.F x) -> F)")));
        assertEquals(
                List.of("1 limit: this term is nested more than 10,000 deep"),
                Run.problems(write("deep.trs", "(RULES c -> " + "s(".repeat(10_000) + "z" + ")".repeat(10_001))));
    }
}
