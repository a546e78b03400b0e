package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.sat.LearnedClauses;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Table;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Proves that many linear rules cover an operation, where a tree of cases would be long or exponential. Decisions that leave the
 * same rows are shared, as {@link GapSearch} remembers them. Where that is not enough, a SAT solver's learned clauses are the proof.
 */
final class TableProof {
    private static final long STEPS_IN_THE_FIRST_TURN = 600_000;
    private static final int MATCHED = -1;

    private final int[] boundaries;
    private final int[] placeOfChoice;
    private final Budget budget;
    private final List<Proof.Decision> decisions = new ArrayList<>();
    private final Map<Set<BitSet>, Integer> decided = new HashMap<>();

    private TableProof(Table table, Budget budget) {
        this.boundaries = table.boundaries();
        this.budget = budget;
        this.placeOfChoice = new int[boundaries[boundaries.length - 1]];
        for (int place = 0; place + 1 < boundaries.length; place++) {
            Arrays.fill(placeOfChoice, boundaries[place], boundaries[place + 1], place);
        }
    }

    /** Nothing if the linear rules over constructors with one profile leave a case. */
    static Optional<Theorem> of(Theory theory, Profile operation, Budget budget) {
        Attempt attempt = new Attempt(theory, Premises.NONE, budget);
        Symbol symbol = theory.signature().symbol(operation);
        List<Rule> rules = theory.system().rulesFor(symbol).stream()
                .filter(rule -> Patterns.isPlain(rule)
                        && !rule.left().hasAxioms()
                        && theory.system().original(rule).equals(rule))
                .toList();
        return Attempt.unlessRejected(() -> new Table(
                        operation, rules, new Context(attempt.context().system(), claim -> false, budget::tick)))
                .flatMap(table -> inTurns(table, operation, rules, budget))
                .map(attempt::check);
    }

    /** Each method has tables on which the other is hopeless, so they take turns, each longer than the last. */
    private static Optional<Proof> inTurns(Table table, Profile operation, List<Rule> rules, Budget budget) {
        for (long steps = STEPS_IN_THE_FIRST_TURN; ; steps *= 4) {
            long turn = steps;
            Optional<Optional<Proof>> found = budget.attempt(
                            turn,
                            part -> new TableProof(table, part)
                                    .diagram(table.rows())
                                    .<Proof>map(decisions -> new Proof.ByDecisions(operation, rules, decisions)))
                    .or(() -> budget.attempt(
                            turn,
                            part -> LearnedClauses.refuting(table.clauses(), part)
                                    .map(learned -> new Proof.ByClauses(operation, rules, learned))));
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private Optional<List<Proof.Decision>> diagram(Set<BitSet> rows) {
        return decide(rows).map(root -> decisions);
    }

    private Optional<Integer> decide(Set<BitSet> rows) {
        budget.spend(1L + rows.size());
        if (rows.isEmpty() || rows.contains(new BitSet())) {
            return rows.isEmpty() ? Optional.empty() : Optional.of(MATCHED);
        } else if (decided.containsKey(rows)) {
            return Optional.of(decided.get(rows));
        }
        int place = mostWanted(rows);
        Set<BitSet> indifferent = new HashSet<>();
        Map<Integer, Set<BitSet>> asking = new HashMap<>();
        for (BitSet row : rows) {
            int choice = row.nextSetBit(boundaries[place]);
            if (choice < 0 || choice >= boundaries[place + 1]) {
                indifferent.add(row);
            } else {
                BitSet rest = (BitSet) row.clone();
                rest.clear(choice);
                asking.computeIfAbsent(choice, key -> new HashSet<>()).add(rest);
            }
        }
        List<Integer> cases = new ArrayList<>();
        for (int choice = boundaries[place]; choice < boundaries[place + 1]; choice++) {
            Set<BitSet> left = asking.getOrDefault(choice, new HashSet<>());
            if (!left.contains(new BitSet())) {
                left.addAll(indifferent);
            }
            Optional<Integer> next = decide(left);
            if (next.isEmpty()) {
                return next;
            }
            cases.add(next.get());
        }
        decisions.add(new Proof.Decision(place, cases));
        decided.put(rows, decisions.size() - 1);
        return Optional.of(decisions.size() - 1);
    }

    /** The place that the shortest rows want. Places are numbered from the top down, so a tie goes to the upper one. */
    private int mostWanted(Set<BitSet> rows) {
        long[] scores = new long[boundaries.length - 1];
        for (BitSet row : rows) {
            long weight = 1L << Math.max(0, 36 - 3 * row.cardinality());
            for (int choice = row.nextSetBit(0); choice >= 0; choice = row.nextSetBit(choice + 1)) {
                scores[placeOfChoice[choice]] += weight;
            }
        }
        int best = 0;
        for (int place = 1; place < scores.length; place++) {
            best = scores[place] > scores[best] ? place : best;
        }
        return best;
    }
}
