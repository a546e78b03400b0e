package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.sat.Circuit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Natural numbers as wires, least significant first. A result too wide for the circuit makes it unsatisfiable. */
final class Naturals {
    static final List<Integer> ZERO = List.of();
    static final List<Integer> ONE = List.of(Circuit.TRUE);

    private static final int MAX_BITS = 6;

    private final Circuit circuit;

    Naturals(Circuit circuit) {
        this.circuit = circuit;
    }

    List<Integer> unknown(int bits) {
        return Stream.generate(circuit::input).limit(bits).toList();
    }

    /** The number that the wires spell in a solution. */
    static int value(List<Integer> number, IntPredicate on) {
        return IntStream.range(0, number.size())
                .map(i -> on.test(number.get(i)) ? 1 << i : 0)
                .sum();
    }

    List<Integer> plus(List<Integer> left, List<Integer> right) {
        List<Integer> sum = new ArrayList<>();
        int carry = Circuit.FALSE;
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            int half = circuit.xor(bit(left, i), bit(right, i));
            sum.add(circuit.xor(half, carry));
            carry = circuit.or(circuit.and(bit(left, i), bit(right, i)), circuit.and(half, carry));
        }
        if (carry != Circuit.FALSE) {
            sum.add(carry);
        }
        while (sum.size() > MAX_BITS) {
            circuit.require(-sum.remove(MAX_BITS));
        }
        return sum;
    }

    List<Integer> times(List<Integer> factor, List<Integer> number) {
        List<Integer> product = ZERO;
        for (int i = 0; i < factor.size() && !number.isEmpty(); i++) {
            List<Integer> shifted = new ArrayList<>(Collections.nCopies(i, Circuit.FALSE));
            for (int wire : number) {
                shifted.add(circuit.and(factor.get(i), wire));
            }
            product = plus(product, shifted);
        }
        return product;
    }

    int greater(List<Integer> left, List<Integer> right) {
        int greater = Circuit.FALSE;
        for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
            greater = circuit.or(
                    circuit.and(bit(left, i), -bit(right, i)),
                    circuit.and(circuit.implies(bit(right, i), bit(left, i)), greater));
        }
        return greater;
    }

    private static int bit(List<Integer> number, int index) {
        return index < number.size() ? number.get(index) : Circuit.FALSE;
    }
}
