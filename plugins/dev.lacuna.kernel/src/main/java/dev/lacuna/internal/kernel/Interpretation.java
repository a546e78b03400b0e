package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares terms as linear polynomials over the natural numbers, coefficient by coefficient. A literal means 0. */
public final class Interpretation extends ReductionPair {
    private static final Variable ONE = Variable.made(-1, Sort.NONE);

    private final Map<Head, List<Integer>> coefficients;

    public Interpretation(Map<Head, List<Integer>> coefficients, Context context) {
        super(context);
        coefficients.forEach((head, own) -> require(
                own.size() == head.symbol().arity() + 1 && own.stream().allMatch(number -> number >= 0),
                "these are no natural coefficients for",
                head.symbol()));
        this.coefficients = coefficients;
    }

    @Override
    boolean orients(Term left, Term right, boolean marked, boolean strict) {
        Map<Variable, BigInteger> difference =
                new HashMap<>(Map.of(ONE, strict ? BigInteger.ONE.negate() : BigInteger.ZERO));
        add(left, marked, BigInteger.ONE, difference);
        add(right, marked, BigInteger.ONE.negate(), difference);
        return difference.values().stream().allMatch(factor -> factor.signum() >= 0);
    }

    private void add(Term term, boolean marked, BigInteger factor, Map<Variable, BigInteger> sum) {
        context.tick();
        if (term instanceof Variable variable) {
            sum.merge(variable, factor, BigInteger::add);
        } else if (term instanceof Application call) {
            Head head = new Head(call.symbol(), marked);
            sum.merge(ONE, factor.multiply(coefficient(head, 0)), BigInteger::add);
            for (int i = 0; i < call.arguments().size(); i++) {
                add(call.arguments().get(i), false, factor.multiply(coefficient(head, i + 1)), sum);
            }
        }
    }

    private BigInteger coefficient(Head head, int index) {
        List<Integer> own = coefficients.get(head);
        return BigInteger.valueOf(own == null ? 0 : own.get(index));
    }

    @Override
    boolean regards(Head head, int argument) {
        return coefficient(head, argument + 1).signum() > 0;
    }
}
