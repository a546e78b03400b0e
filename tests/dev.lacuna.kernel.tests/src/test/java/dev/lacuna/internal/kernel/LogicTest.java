package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LogicTest {
    private final Spec nat = Spec.naturals(
            "op f : Nat -> Nat ctor p : Nat, Nat -> Nat ctor + : Nat, Nat -> Nat [comm] ctor * : Nat, Nat -> Nat [id: 0] rule f(0) -> 0");

    private void assertBreaks(String fact, String... cases) {
        nat.given("values x y; " + fact).leaves(new Step.Break(nat.formula(fact)), cases);
    }

    private void assertDecomposes(String fact, String... cases) {
        nat.given("normals x y; " + fact).leaves(nat.decompose(fact), cases);
    }

    @Test
    void aCutIsOnAFormulaWhoseEvaluationEnds() {
        Step cut = new Step.Cut(nat.formula("f(x) = 0"));
        nat.evaluating().given("value x").leaves(cut, "f(x) = 0", "f(x) != 0");
        nat.given("value x").rejects(cut, "evaluation ends");
        nat.evaluating().given("value y").rejects(cut, "evaluation ends");
    }

    @Test
    void aFocusForgetsTheOtherFormulas() {
        nat.given("stuck f(x); x = 0; x != 0").leaves(new Step.Focus(nat.formula("x = 0")), "stuck f(x); x = 0");
        nat.given("value x").rejects(new Step.Focus(nat.formula("x = 0")), "not known");
    }

    @Test
    void connectivesBreakAsInATableau() {
        assertBreaks("x = 0 ∧ y = 0", "x = 0; y = 0");
        assertBreaks("~(x = 0 ∧ y = 0)", "x != 0", "y != 0");
        assertBreaks("x = 0 ∨ y = 0", "x = 0", "y = 0");
        assertBreaks("~(x = 0 ∨ y = 0)", "x != 0; y != 0");
        assertBreaks("x = 0 => y = 0", "x != 0", "y = 0");
        assertBreaks("~(x = 0 => y = 0)", "x = 0; y != 0");
        assertBreaks("x = 0 <=> y = 0", "x = 0; y = 0", "x != 0; y != 0");
        assertBreaks("~(x = 0 <=> y = 0)", "x = 0; y != 0", "x != 0; y = 0");
    }

    @Test
    void truthsAndDoubleNegationsBreak() {
        Map<Formula, List<String>> cases = Map.of(
                Formula.TRUE,
                List.of(""),
                Formula.FALSE,
                List.of(),
                new Formula.Not(Formula.TRUE),
                List.of(),
                new Formula.Not(Formula.FALSE),
                List.of(""),
                new Formula.Not(nat.formula("0 != 0")),
                List.of("0 = 0"));
        cases.forEach((fact, left) -> new Case(new Goal(nat.context()).adding(new Fact.Holds(fact)))
                .leaves(new Step.Break(fact), left.toArray(String[]::new)));
    }

    @Test
    void aWitnessIsANewValue() {
        assertBreaks("exists x . y = s(x)", "value k0; y = s(k0)");
        assertBreaks("~(forall x . y = s(x))", "value k0; y != s(k0)");
    }

    @Test
    void anAtomAUniversalOrAnUnknownFactDoesNotBreak() {
        for (String fact : List.of("x = 0", "forall y . x = y", "~(exists y . x = y)")) {
            nat.given("value x; " + fact).rejects(new Step.Break(nat.formula(fact)), "no parts");
        }
        nat.given("value x").rejects(new Step.Break(Formula.FALSE), "not known");
    }

    private Step instance(String fact, Term... values) {
        return new Step.Instantiate(nat.formula(fact), List.of(values));
    }

    @Test
    void aUniversalFactHoldsOfValues() {
        nat.given("value x; forall y . y != x")
                .leaves(instance("forall y . y != x", nat.term("s(x)")), "(forall y . y != x); s(x) != x");
        nat.given("~(exists y . y = 0)")
                .leaves(instance("~(exists y . y = 0)", nat.term("0")), "~(exists y . y = 0); 0 != 0");
    }

    @Test
    void anInnerQuantifierCapturesNothing() {
        String fact = "forall y . exists x . x != y";
        nat.given("value x; " + fact)
                .leaves(instance(fact, nat.term("x")), "(forall y . (exists x . x != y)); (exists k0 . k0 != x)");
    }

    @Test
    void anInstanceNeedsAUniversalFactAndValuesOfItsSorts() {
        String fact = "forall y . y = 0";
        Case goal = nat.given("normal x; exists y . y = 0; " + fact);
        goal.rejects(instance(fact, nat.term("x")), "no fitting term");
        goal.rejects(instance(fact), "do not fit");
        goal.rejects(instance("exists y . y = 0", nat.term("0")), "not universal");
        goal.rejects(instance("forall y . y != 0", nat.term("0")), "not known");
    }

    @Test
    void aMadeUpValueIsNoInstance() {
        String fact = "forall y . y = 0";
        Sort sort = new Sort("Nat");
        for (Term forged : List.of(
                new Numeral(sort, Rational.ONE),
                new OpaqueValue(sort, 1),
                Spec.naturals("").term("0"))) {
            nat.given(fact).rejects(instance(fact, forged), "no fitting term");
        }
    }

    @Test
    void rigidSymbolsClashOrCompareTheirArguments() {
        assertDecomposes("s(x) = 0");
        assertDecomposes("p(x, 0) = p(y, x)", "x = y; 0 = x");
        assertDecomposes("x + y = 0");
    }

    @Test
    void aDisequationHasADifferentArgument() {
        assertDecomposes("p(x, 0) != p(y, x)", "x != y", "0 != x");
        assertDecomposes("f(x) != f(y)", "x != y");
        assertDecomposes("x + y != (y * 0) + x");
        nat.given("s(0) != 0").rejects(nat.decompose("s(0) != 0"), "start differently");
    }

    @Test
    void literalsAreEqualOnlyToThemselves() {
        Spec spec = Spec.integers("");
        spec.given("1 = 2").isClosedBy(spec.decompose("1 = 2"));
        spec.given("1 = 1").leaves(spec.decompose("1 = 1"), "");
    }

    @Test
    void whatMayChangeItsTopIsNotDecomposed() {
        for (String fact : List.of(
                "f(x) = 0", "0 = f(x)", "x = 0", "x * y = 0", "x = s(f(x))", "x = x * y", "x = s(y)", "x = x")) {
            nat.given("normal x * y; " + fact).rejects(nat.decompose(fact), "may still be rewritten");
        }
        nat.given("normals x y; x + y = y + x").rejects(nat.decompose("x + y = y + x"), "rearranged");
        nat.given("0 = 0 ∨ 0 = 0").rejects(nat.decompose("0 = 0 ∨ 0 = 0"), "no equation");
        nat.given("").rejects(nat.decompose("s(0) = 0"), "not known");
    }

    @Test
    void aStuckCallKeepsItsTop() {
        nat.given("normal f(x); f(x) = 0").isClosedBy(nat.decompose("f(x) = 0"));
    }

    @Test
    void aVariableIsNoProperPartOfItself() {
        assertDecomposes("x = s(x)");
        assertDecomposes("p(y, s(x)) = x");
    }

    @Test
    void aVariableEqualsNoTermOfAnotherSort() {
        Spec spec = Spec.of("sort A, B subsort A < B ctor a : A ctor b : B var x : A");
        spec.given("value x; x = b").isClosedBy(spec.decompose("x = b"));
        spec.given("value x; x = a").rejects(spec.decompose("x = a"), "may still be rewritten");
    }

    @Test
    void equalsReplaceEqualsInFormulas() {
        Step step = new Step.Replace(nat.term("f(x)"), nat.term("y"));
        nat.given("values x y; y = f(x); s(f(x)) != 0; unmatched f(x); inconvertible s(f(x)); made f(f(x))")
                .leaves(step, "s(y) != 0; unmatched f(x); inconvertible s(y); made f(y); y = f(x)");
        nat.given("values x y; f(x) = y").leaves(step, "f(x) = y");
        nat.given("values x y").rejects(step, "not known");
    }

    @Test
    void aTermThatIsUnderwayIsNotTakenBack() {
        nat.given("values x y; y = f(x); s(y) != 0; made s(y); reduct y")
                .leaves(
                        new Step.Replace(nat.term("y"), nat.term("f(x)")),
                        "s(f(x)) != 0; made s(y); reduct y; y = f(x)");
    }

    private static Step substitute(Spec spec, String term) {
        return new Step.Substitute(spec.variable("x"), spec.term(term));
    }

    @Test
    void aVariableGivesWayToANormalForm() {
        nat.given("stuck f(x); normal y; s(y) = x; x != 0").leaves(substitute(nat, "s(y)"), "stuck f(s(y)); s(y) != 0");
        nat.given("values x y").rejects(substitute(nat, "y"), "not known");
        nat.given("values x y; x = f(y)").rejects(substitute(nat, "f(y)"), "no normal form");
        nat.given("value x; x = s(x)").rejects(substitute(nat, "s(x)"), "has the variable or an identity");
        nat.given("values x y; x = y * y").rejects(substitute(nat, "y * y"), "no normal form");
        nat.given("value x; value y * y; x = y * y")
                .rejects(substitute(nat, "y * y"), "has the variable or an identity");
        Spec spec = Spec.of("sort A, B subsort A < B var x : A var y : B");
        spec.given("values x y; x = y").rejects(substitute(spec, "y"), "no normal form");
    }
}
