package dev.lacuna.internal.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.arithmetic.algebra.Factoring;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.core.budget.Budget;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The wrapped libraries find their classes as p2 installed them. */
class LibrariesTest {
    @Test
    void ringsFactors() {
        Budget budget = Budget.ofSteps(1_000_000);
        Polynomial x = Polynomial.variable(0);
        Polynomial y = Polynomial.variable(1);
        Polynomial quartic = x.power(4, budget).plus(Polynomial.ONE);
        Polynomial circle = x.power(2, budget).plus(y.power(2, budget)).minus(Polynomial.ONE);
        Polynomial cusp = x.power(3, budget).minus(y.power(2, budget)).primitive();
        assertEquals(
                Map.of(quartic, 1, circle, 1, cusp, 1),
                Factoring.factors(quartic.times(circle, budget).times(cusp, budget), budget));
    }

    @Test
    void smtInterpolStarts() throws Exception {
        Class<?> solver = Class.forName(
                "de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol",
                true,
                Factoring.class.getClassLoader());
        Object script = solver.getConstructor().newInstance();
        solver.getMethod("setOption", String.class, Object.class).invoke(script, ":verbosity", 0);
        solver.getMethod("setLogic", String.class).invoke(script, "QF_LRA");
        assertEquals("sat", solver.getMethod("checkSat").invoke(script).toString());
    }
}
