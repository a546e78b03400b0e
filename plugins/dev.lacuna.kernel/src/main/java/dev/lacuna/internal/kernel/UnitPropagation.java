package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Checks a refutation of clauses: denying each learned clause in turn must lead, by unit propagation, to a false clause. */
final class UnitPropagation {
    private final Context context;
    private final int variables;
    private final List<int[]> shortClauses = new ArrayList<>();

    /** By literal, the clauses that have it in one of their first two places. Only those can become unit when it is false. */
    private final List<List<int[]>> watching = new ArrayList<>();

    private UnitPropagation(int variables, Context context) {
        this.variables = variables;
        this.context = context;
        IntStream.rangeClosed(-variables, variables).forEach(literal -> watching.add(new ArrayList<>()));
    }

    static void refute(List<int[]> clauses, List<List<Integer>> learned, Context context) {
        UnitPropagation known = new UnitPropagation(
                clauses.stream()
                        .flatMapToInt(IntStream::of)
                        .map(Math::abs)
                        .max()
                        .orElse(0),
                context);
        clauses.forEach(known::add);
        for (List<Integer> lemma : learned) {
            int[] clause = lemma.stream().mapToInt(Integer::intValue).distinct().toArray();
            require(
                    IntStream.of(clause)
                                    .allMatch(literal ->
                                            literal != 0 && literal >= -known.variables && literal <= known.variables)
                            && known.implies(clause),
                    "a clause does not follow by unit propagation",
                    lemma);
            known.add(clause);
        }
        require(known.implies(new int[0]), "the clauses are not refuted");
    }

    private void add(int[] clause) {
        if (clause.length < 2) {
            shortClauses.add(clause);
        } else {
            watching.get(variables + clause[0]).add(clause);
            watching.get(variables + clause[1]).add(clause);
        }
    }

    private boolean implies(int[] clause) {
        boolean[] isFalse = new boolean[2 * variables + 1];
        Deque<Integer> falsified = new ArrayDeque<>();
        IntStream.of(clause).forEach(falsified::add);
        for (int[] unit : shortClauses) {
            if (unit.length == 0) {
                return true;
            }
            falsified.add(-unit[0]);
        }
        while (!falsified.isEmpty()) {
            context.tick();
            int literal = falsified.remove();
            if (isFalse[variables - literal]) {
                return true;
            } else if (!isFalse[variables + literal]) {
                isFalse[variables + literal] = true;
                watching.get(variables + literal)
                        .removeIf(watcher -> watchesAnother(watcher, literal, isFalse, falsified));
            }
        }
        return false;
    }

    /** Moves the watch from a false literal to one that is not. If there is none, the clause's last open literal is true. */
    private boolean watchesAnother(int[] clause, int literal, boolean[] isFalse, Deque<Integer> falsified) {
        int own = clause[0] == literal ? 0 : 1;
        for (int i = 2; i < clause.length; i++) {
            if (!isFalse[variables + clause[i]]) {
                clause[own] = clause[i];
                clause[i] = literal;
                watching.get(variables + clause[own]).add(clause);
                return true;
            }
        }
        falsified.add(-clause[1 - own]);
        return false;
    }
}
