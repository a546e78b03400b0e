package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InequalityTest {
    private static boolean holds(Inequality inequality, int... point) {
        Rational sum = inequality.constant();
        for (Map.Entry<Integer, Rational> factor : inequality.factors().entrySet()) {
            sum = sum.plus(factor.getValue().times(Rational.of(point[factor.getKey()])));
        }
        return inequality.strict() ? sum.signum() > 0 : sum.signum() >= 0;
    }

    private static Rational any(Random random) {
        return Rational.of(random.nextInt(13) - 6, 1 + random.nextInt(4));
    }

    @Test
    void tighteningKeepsTheWholeSolutionsAndLeavesCoprimeFactors() {
        Random random = new Random(1);
        for (int i = 0; i < 200 * Spec.SEEDS; i++) {
            Inequality loose = Inequality.TRIVIAL.plus(
                    Rational.ONE,
                    new Inequality(Map.of(0, any(random), 1, any(random)), any(random), random.nextBoolean(), true));
            Inequality tight = loose.tightened();
            for (int point = 0; point < 49; point++) {
                assertEquals(
                        holds(loose, point / 7 - 3, point % 7 - 3),
                        holds(tight, point / 7 - 3, point % 7 - 3),
                        loose::toString);
            }
            assertEquals(loose.factors().isEmpty() && !holds(loose), tight.isFalse());
            if (!loose.factors().isEmpty()) {
                assertTrue(!tight.strict()
                        && tight.constant().isInteger()
                        && tight.factors().values().stream().allMatch(Rational::isInteger));
                assertEquals(
                        BigInteger.ONE,
                        tight.factors().values().stream()
                                .map(Rational::numerator)
                                .reduce(BigInteger.ZERO, BigInteger::gcd));
            }
        }
    }

    @Test
    void aSumWithARealUnknownIsNotRounded() {
        Inequality real = new Inequality(Map.of(0, Rational.of(2)), Rational.ONE, true, false);
        assertEquals(real, Inequality.TRIVIAL.plus(Rational.ONE, real).tightened());
        assertEquals(real, real.plus(Rational.ONE, Inequality.TRIVIAL).tightened());
    }
}
