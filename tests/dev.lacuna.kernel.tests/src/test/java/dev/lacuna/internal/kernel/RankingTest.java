package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Spec.assertRejected;
import static dev.lacuna.internal.kernel.Spec.by;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static final Variable FIRST = Variable.anonymous(0, Sort.INT);
    private static final Refutation TRUST = by(new Step.Trust(Procedure.NUMBERS));
    private final Spec countdown = rules("rule f(x) -> f(x - 1) if x > 0");

    private static Spec rules(String rules) {
        return Spec.integers("op f, g : Int -> Int " + rules);
    }

    private static Pair pair(Spec spec) {
        return DependencyPairsTest.pairs(spec, "f").get(0);
    }

    private static String fallsLess(Spec spec, Term measure) {
        return Printer.show(
                Ranking.fallsLess(pair(spec), Map.of(spec.symbol("f"), measure), Rational.ONE, spec.context()));
    }

    private Proof proof(boolean innermost, int step, Argument.Move move) {
        Argument ranking = new Argument.Ranking(
                Map.of(countdown.symbol("f"), FIRST), Rational.of(step), Rational.ZERO, Map.of(pair(countdown), move));
        return new Proof.ByDependencyPairs(
                countdown.symbols("f"),
                innermost,
                List.of(new Component(List.of(pair(countdown)), ranking, List.of())));
    }

    private Argument.Move falling() {
        Step numbers = new Step.AreNumbers(countdown.formula("k0 > 0"));
        return new Argument.Move(
                true,
                by(numbers, by(new Step.Farkas(List.of(NumbersTest.sum(1, 1))))),
                Optional.of(by(numbers, by(new Step.Farkas(List.of(NumbersTest.sum(0, 1, 1, 1)))))));
    }

    @Test
    void aMeasureFallsTowardItsBound() {
        countdown.proves(proof(true, 1, falling()), countdown.evaluates("f"));
        countdown.rejects(proof(true, 2, falling()), "not false");
        countdown.rejects(proof(true, 0, falling()), "not positive");
        countdown.rejects(
                proof(
                        true,
                        1,
                        new Argument.Move(true, TRUST, Optional.of(falling().change()))),
                "not false");
    }

    @Test
    void somePairMustFallAndSomeBeBounded() {
        countdown.rejects(
                proof(true, 1, new Argument.Move(false, TRUST, Optional.of(TRUST))), "nothing ends the recursion");
        countdown.rejects(
                proof(true, 1, new Argument.Move(true, TRUST, Optional.empty())), "nothing ends the recursion");
        assertRejected(
                "nothing is said",
                () -> Ranking.move(
                        new Argument.Ranking(Map.of(), Rational.ONE, Rational.ZERO, Map.of()), pair(countdown)));
    }

    @Test
    void forAllRewritingTermsMustHaveOneNormalForm() {
        countdown.rejects(proof(false, 1, falling()), "one normal form");
        countdown
                .knowing(new Claim.LocallyConfluent())
                .proves(
                        proof(false, 1, falling()),
                        countdown.evaluates("f"),
                        new Claim.Terminates(countdown.symbol("f")));
    }

    @Test
    void theGoalsKnowWhatTheRuleDoes() {
        assertEquals(
                "normal k0; value k1; k1 = k0 + 1; (k0 - k1) >= 1 != true; k1 >= k1 = true",
                fallsLess(rules("rule f(x) -> f(y) if y = x + 1 ∧ g(x) = 0 rule g(x) -> x"), FIRST));
        assertEquals(
                "normal k0; unmatched f(k0); normal k1; (k0 - k1) >= 1 != true; k1 >= k1 = true",
                fallsLess(rules("rule f(x) -> f(g(x)) otherwise"), FIRST));
    }

    @Test
    void aMeasureIsArithmeticOnArgumentsThatAreNumbers() {
        assertRejected(
                "no arithmetic measure",
                () -> fallsLess(countdown, countdown.symbol("g").apply(FIRST)));
        assertRejected("no arithmetic measure", () -> fallsLess(countdown, new Numeral(Sort.INT, Rational.of(1, 2))));
        assertRejected("reads no argument", () -> fallsLess(countdown, Variable.anonymous(1, Sort.INT)));
        assertRejected("may be no number", () -> fallsLess(rules("rule f(g(x)) -> f(x)"), FIRST));
        assertRejected(
                "may be no number",
                () -> fallsLess(Spec.of("import Int, Real op f : Real -> Real var x : Real rule f(x) -> f(x)"), FIRST));
        assertRejected(
                "no integer",
                () -> Ranking.startsBelow(
                        pair(countdown), Map.of(countdown.symbol("f"), FIRST), Rational.of(1, 2), countdown.context()));
    }
}
