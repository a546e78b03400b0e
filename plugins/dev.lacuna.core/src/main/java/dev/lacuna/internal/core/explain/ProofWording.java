package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.Counterexamples;
import dev.lacuna.internal.kernel.CriticalPairs;
import dev.lacuna.internal.kernel.DependencyPairs;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.kernel.Totality;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Retells one theorem's own proof, and names the premises that it leans on. */
record ProofWording(Words words, Budget budget) {
    ProofNode of(Theorem theorem) {
        return ProofNode.of(words.claim(theorem.claims().get(0)) + ": " + Reasons.of(theorem), parts(theorem));
    }

    List<ProofNode> parts(Theorem stated) {
        Theorem theorem = Reasons.totality(stated);
        List<ProofNode> parts = new ArrayList<>(steps(theorem));
        if (theorem.claims().get(0) instanceof Claim.Terminating) {
            Reasons.recursions(theorem).forEach(group -> parts.add(of(group)));
            return parts;
        }
        Set<Symbol> own = theorem.claims().stream()
                .filter(Claim.Total.class::isInstance)
                .map(claim -> theorem.system().signature().symbol(((Claim.Total) claim).profile()))
                .collect(Collectors.toSet());
        for (Theorem premise : theorem.premises()) {
            Claim claim = premise.claims().get(0);
            boolean belongsHere =
                    (claim instanceof Claim.LocallyConfluent && theorem.proof() instanceof Proof.ByPremises)
                            || (claim instanceof Claim.Evaluates evaluates && own.contains(evaluates.symbol()));
            parts.add(belongsHere ? of(premise) : ProofNode.of("this uses that " + words.claim(claim)));
        }
        return parts;
    }

    private List<ProofNode> steps(Theorem theorem) {
        Context context = new Context(theorem.system(), claim -> true, budget::tick);
        Proof proof = theorem.proof();
        if (proof instanceof Proof.ByCases cases) {
            return List.of(supposing(
                    Counterexamples.to(cases.claim(), premisesOf(theorem)),
                    cases.refutation(),
                    goal -> supposition(cases.claim(), goal),
                    List.of()));
        } else if (proof instanceof Proof.ByDecisions diagram) {
            return table(
                    diagram.rules(),
                    "a diagram of " + Words.count(diagram.decisions().size(), "decision")
                            + " on constructors, each of whose paths ends at a rule");
        } else if (proof instanceof Proof.ByClauses clauses) {
            return table(
                    clauses.rules(),
                    Words.count(clauses.learned().size(), "clause")
                            + ", each of which follows from those before, until no call is left");
        } else if (proof instanceof Proof.ByDependencyPairs pairs) {
            List<ProofNode> cycles = new TerminationWording(words).of(pairs.components(), new DependencyPairs(context));
            return cycles.size() == 1 && pairs.components().get(0).rest().isEmpty()
                    ? cycles.get(0).parts()
                    : cycles;
        } else if (proof instanceof Proof.ByEvaluation evaluation) {
            return IntStream.range(0, evaluation.expectations().size())
                    .mapToObj(i -> expectation(
                            evaluation.expectations().get(i),
                            evaluation.refutations().get(i),
                            theorem))
                    .toList();
        } else if (proof instanceof Proof.ByCriticalPairs pairs) {
            CriticalPairs overlaps = new CriticalPairs(premisesOf(theorem));
            return pairs.joins().stream()
                    .map(join -> supposing(
                            overlaps.divergence(join.overlap()),
                            join.refutation(),
                            this::overlap,
                            List.of(join.overlap().outer(), join.overlap().inner())))
                    .toList();
        }
        return proof instanceof Proof.ByOrthogonality
                ? List.of(
                        ProofNode.of(
                                "no rule has a guard or repeats a variable on its left, and rules that overlap give the same term"))
                : List.of();
    }

    /** A step's goals depend on what is known, so a proof is retold with just what it was checked with. */
    private Context premisesOf(Theorem theorem) {
        Set<Claim> known = new HashSet<>();
        theorem.premises().forEach(premise -> known.addAll(premise.claims()));
        return new Context(
                theorem.system(), claim -> claim instanceof Claim.Meets || known.contains(claim), budget::tick);
    }

    private List<ProofNode> table(List<Rule> rules, String method) {
        return List.of(new ProofNode(
                "the kernel checked its " + Words.count(rules.size(), "rule") + " as a table, by " + method,
                words.cite(rules),
                List.of()));
    }

    private ProofNode supposing(
            Goal goal, Refutation refutation, Function<Goal, String> supposition, List<Rule> rules) {
        words.forgetNames();
        return new ProofNode(supposition.apply(goal), words.cite(rules), new CaseWording(words).of(goal, refutation));
    }

    private String supposition(Claim claim, Goal goal) {
        if (claim instanceof Claim.Covered) {
            return "take any call " + words.term(goal.terms(Mode.STUCK).get(0))
                    + " on values, and suppose that no rule rewrites it";
        } else if (claim instanceof Claim.Convertible) {
            return "take any call " + words.term(goal.terms(Mode.INCONVERTIBLE).get(0)) + " on values";
        } else if (claim instanceof Claim.Reducible) {
            return "suppose that " + words.term(goal.terms(Mode.NORMAL).get(0)) + " is a normal form";
        } else if (claim instanceof Claim.Unreachable unreachable) {
            return "suppose that the rule rewrites "
                    + words.term(unreachable.rule().head().apply(goal.terms(Mode.VALUE))) + " on values";
        }
        return "suppose that some values make " + words.formula(Formulas.and(goal.formulas())) + " true";
    }

    private ProofNode expectation(Proof.Expectation expectation, Refutation refutation, Theorem theorem) {
        return supposing(
                Totality.disappointment(expectation, premisesOf(theorem)),
                refutation,
                goal -> words.term(goal.terms(Mode.EVALUATED).get(0)) + " on values"
                        + (expectation.unlessStuck() ? ", unless it is stuck at once," : "") + " gives a value"
                        + (expectation.result() instanceof Application shape
                                ? " that starts with " + Words.name(shape.symbol())
                                : ""),
                List.of());
    }

    private String overlap(Goal goal) {
        return "where these two rules overlap, a second result would need "
                + words.formula(Formulas.and(goal.formulas()));
    }
}
