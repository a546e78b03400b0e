package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says in a line why a theorem holds. It looks only at the top of the proof, so it is quick enough for a hover. */
public final class Reasons {
    private Reasons() {}

    /** Why an operation's evaluation ends, if the theorem that it is convertible rests on that. */
    public static Optional<String> ofTermination(Theorem convertible, Symbol operation) {
        return totality(convertible).premises().stream()
                .filter(premise -> premise.claims().contains(new Claim.Evaluates(operation)))
                .findFirst()
                .map(Reasons::ofRecursion);
    }

    /** The procedures whose word the theorems take, unless the reason of one of them names it. */
    public static List<String> trustedBesides(List<Theorem> theorems) {
        Set<Procedure> procedures = EnumSet.noneOf(Procedure.class);
        theorems.forEach(theorem -> procedures.addAll(theorem.trusted()));
        for (Theorem theorem : theorems) {
            if (totality(theorem).proof() instanceof Proof.Trusted named) {
                procedures.remove(named.procedure());
            }
        }
        return procedures.stream().map(Words::procedure).toList();
    }

    /** The theorem that does the work for one that an operation is convertible. */
    static Theorem totality(Theorem theorem) {
        return theorem.proof() instanceof Proof.ByPremises direct && direct.claim() instanceof Claim.Convertible
                ? theorem.premises().get(0)
                : theorem;
    }

    /** A clause, or a phrase that starts with "by". Names stand between backquotes. */
    public static String of(Theorem theorem) {
        Proof proof = totality(theorem).proof();
        if (proof instanceof Proof.ByCases cases) {
            return byCases(cases);
        } else if (proof instanceof Proof.ByDecisions || proof instanceof Proof.ByClauses) {
            return "every choice of constructors matches a left side";
        } else if (proof instanceof Proof.ByDependencyPairs pairs) {
            return TerminationWording.summary(pairs.components());
        } else if (proof instanceof Proof.ByClosure) {
            return "it terminates, and all that it calls is covered";
        } else if (proof instanceof Proof.ByEvaluation) {
            return "it terminates, and no call that it makes is stuck";
        } else if (proof instanceof Proof.ByCoveredCalls) {
            return "every operation that can stand in one is covered";
        } else if (proof instanceof Proof.ByOrthogonality) {
            return "no two rules compete for a call";
        } else if (proof instanceof Proof.ByCriticalPairs pairs) {
            return pairs.joins().isEmpty()
                    ? "no two rules compete for a call"
                    : "in "
                            + (pairs.joins().size() == 1
                                    ? "the one overlap"
                                    : "all " + pairs.joins().size() + " overlaps")
                            + " the guards exclude each other or the results agree";
        } else if (proof instanceof Proof.Trusted trusted) {
            return "by " + Words.procedure(trusted.procedure());
        }
        Claim claim = theorem.claims().get(0);
        if (claim instanceof Claim.Terminating) {
            return ofAllRecursion(theorem);
        }
        return claim instanceof Claim.Complete
                ? "every operation is convertible"
                : "the rules terminate, and agree wherever they overlap";
    }

    /** The premises about groups of operations that are recursive. */
    static List<Theorem> recursions(Theorem terminating) {
        return terminating.premises().stream()
                .filter(premise -> !(premise.proof() instanceof Proof.ByDependencyPairs pairs
                        && pairs.components().isEmpty()))
                .toList();
    }

    private static String ofRecursion(Theorem group) {
        return group.proof() instanceof Proof.Trusted ? "the rules fall in a path order" : of(group);
    }

    private static String ofAllRecursion(Theorem terminating) {
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        for (Theorem group : recursions(terminating)) {
            group.claims().stream()
                    .filter(Claim.Evaluates.class::isInstance)
                    .forEach(claim -> byReason.computeIfAbsent(ofRecursion(group), key -> new ArrayList<>())
                            .add(Words.name(((Claim.Evaluates) claim).symbol())));
        }
        if (byReason.size() > 2) {
            return "in each of "
                    + byReason.values().stream().mapToInt(List::size).sum()
                    + " recursive operations, something gets smaller";
        }
        return byReason.isEmpty()
                ? "no call leads to another of its kind"
                : byReason.entrySet().stream()
                        .map(entry -> "in " + Words.list(entry.getValue()) + " " + entry.getKey())
                        .collect(Collectors.joining("; "));
    }

    private static String byCases(Proof.ByCases proof) {
        List<Step> steps = new ArrayList<>();
        int cases = 0;
        for (Deque<Refutation> pending = new ArrayDeque<>(List.of(proof.refutation())); !pending.isEmpty(); ) {
            Refutation next = pending.pop();
            steps.add(next.step());
            cases += next.branches().isEmpty() ? 1 : 0;
            pending.addAll(next.branches());
        }
        if (proof.claim() instanceof Claim.Covered) {
            if (steps.stream()
                    .anyMatch(step ->
                            step instanceof Step.Match match && match.rule().isGuarded())) {
                return "its patterns and guards leave no case";
            }
            return steps.stream().noneMatch(Step.Match.class::isInstance)
                    ? "there is no call on values that needs a rule"
                    : cases == 1
                            ? "one rule matches every call"
                            : "no call escapes the rules in "
                                    + (cases == 2 ? "either case" : "any of " + cases + " cases");
        } else if (proof.claim() instanceof Claim.Convertible) {
            return "it has few calls, and each reaches a value";
        }
        return steps.stream().anyMatch(Step.Induct.class::isInstance)
                ? "by induction"
                : "supposing otherwise leads to a contradiction"
                        + (cases == 1 ? "" : " in each of " + cases + " cases");
    }
}
