package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.sat.Circuit;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Interprets each symbol as {@code c0 + c1 x1 + ... + cn xn} over the natural numbers, with small coefficients, and
 * compares terms coefficient by coefficient. With {@code s(x) = x + 1} and {@code x - y = x}, it sees that
 * {@code div(s(x), s(y))} is greater than {@code div(x - y, s(y))}.
 */
final class LinearPolynomials implements OrderFamily {
    private static final int CONSTANT_BITS = 2;

    private final Circuit circuit;
    private final Naturals naturals;
    private final int factorBits;
    private final Map<Head, List<List<Integer>>> coefficients = new LinkedHashMap<>();
    private final Map<Term, Polynomial> meanings = new HashMap<>();

    private record Polynomial(List<Integer> constant, Map<Variable, List<Integer>> factors) {}

    LinearPolynomials(Circuit circuit, int factorBits) {
        this.circuit = circuit;
        this.naturals = new Naturals(circuit);
        this.factorBits = factorBits;
    }

    @Override
    public int atLeast(Term left, Term right, boolean marked) {
        Polynomial larger = meaning(left, marked);
        Polynomial smaller = meaning(right, marked);
        int holds = -naturals.greater(smaller.constant(), larger.constant());
        for (Map.Entry<Variable, List<Integer>> factor : smaller.factors().entrySet()) {
            holds = circuit.and(
                    holds,
                    -naturals.greater(
                            factor.getValue(), larger.factors().getOrDefault(factor.getKey(), Naturals.ZERO)));
        }
        return holds;
    }

    @Override
    public int greater(Pair pair) {
        return circuit.and(
                atLeast(pair.left(), pair.right(), true),
                naturals.greater(
                        meaning(pair.left(), true).constant(),
                        meaning(pair.right(), true).constant()));
    }

    @Override
    public int regards(Head head, int index) {
        return naturals.greater(coefficientsOf(head).get(index + 1), Naturals.ZERO);
    }

    @Override
    public Argument decode(IntPredicate on) {
        Map<Head, List<Integer>> chosen = new LinkedHashMap<>();
        coefficients.forEach((head, own) -> chosen.put(
                head, own.stream().map(number -> Naturals.value(number, on)).toList()));
        return new Argument.Polynomial(chosen);
    }

    private List<List<Integer>> coefficientsOf(Head head) {
        return coefficients.computeIfAbsent(
                head,
                key -> IntStream.rangeClosed(0, key.symbol().arity())
                        .mapToObj(i -> naturals.unknown(i == 0 ? CONSTANT_BITS : factorBits))
                        .toList());
    }

    private Polynomial meaning(Term term, boolean marked) {
        if (!(term instanceof Application application)) {
            return new Polynomial(
                    Naturals.ZERO, term instanceof Variable variable ? Map.of(variable, Naturals.ONE) : Map.of());
        } else if (!marked && meanings.containsKey(term)) {
            return meanings.get(term);
        }
        List<List<Integer>> own = coefficientsOf(new Head(application.symbol(), marked));
        List<Integer> constant = own.get(0);
        Map<Variable, List<Integer>> factors = new LinkedHashMap<>();
        for (int i = 0; i < term.arguments().size(); i++) {
            List<Integer> factor = own.get(i + 1);
            Polynomial argument = meaning(term.arguments().get(i), false);
            constant = naturals.plus(constant, naturals.times(factor, argument.constant()));
            argument.factors()
                    .forEach((variable, inner) ->
                            factors.merge(variable, naturals.times(factor, inner), naturals::plus));
        }
        Polynomial result = new Polynomial(constant, factors);
        if (!marked) {
            meanings.put(term, result);
        }
        return result;
    }
}
