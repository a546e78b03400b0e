package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.ProofLine;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** The verdicts on one spec as trees that say why each holds. Deep terms and proofs need {@code DeepStack}. */
public final class Explanation {
    private final SpecReport report;
    private final Budget budget;
    private final Words words;

    /** The budget's time and cancellation are minded. */
    public Explanation(SpecReport report, Budget budget) {
        this.report = report;
        this.budget = budget;
        this.words = new Words(report.spec());
    }

    /** The claim as a clause, such as "{@code half} is covered". */
    public static String statement(Claim claim, LocatedSpec spec) {
        return new Words(spec).claim(claim);
    }

    /** What a proof sets out to show, for one that is rejected. */
    public static String subject(Proof proof, LocatedSpec spec) {
        Claim claim = new Claim.LocallyConfluent();
        if (proof instanceof Proof.ByCases cases) {
            claim = cases.claim();
        } else if (proof instanceof Proof.ByPremises direct) {
            claim = direct.claim();
        } else if (proof instanceof Proof.ByDecisions table) {
            claim = new Claim.Covered(table.operation());
        } else if (proof instanceof Proof.ByClauses table) {
            claim = new Claim.Covered(table.operation());
        } else if (proof instanceof Proof.ByDependencyPairs pairs) {
            return "termination of "
                    + Words.list(pairs.symbols().stream().map(Words::name).toList());
        } else if (proof instanceof Proof.ByClosure
                || proof instanceof Proof.ByEvaluation
                || proof instanceof Proof.ByCoveredCalls) {
            return "that calls give values";
        } else if (proof instanceof Proof.Trusted) {
            return "a trusted step";
        }
        return "that " + statement(claim, spec);
    }

    /** Completeness, termination and confluence. */
    public List<ProofNode> ofSpec() {
        Words rewriting = new Words(report.spec().rewriting());
        return List.of(
                verdict("complete", report.complete(), words),
                verdict("terminating", report.terminating(), rewriting),
                verdict("confluent", report.confluent(), rewriting));
    }

    /** Coverage, convertibility, and each of its rules that is unreachable. */
    public List<ProofNode> of(OperationReport operation) {
        List<ProofNode> nodes = new ArrayList<>(List.of(
                verdict("covered", operation.covered(), words),
                verdict("convertible", operation.convertible(), words)));
        nodes.addAll(unreachable(symbol -> symbol.profiles().contains(operation.profile())));
        return nodes;
    }

    /** The unreachable rules of the symbols that pass the test. */
    public List<ProofNode> unreachable(Predicate<Symbol> wanted) {
        List<ProofNode> nodes = new ArrayList<>();
        for (Theorem theorem : report.unreachable()) {
            Rule rule = ((Claim.Unreachable) theorem.claims().get(0)).rule();
            if (wanted.test(rule.head())) {
                nodes.add(new ProofNode(
                        heading("unreachable rule", theorem),
                        words.cite(List.of(rule)),
                        support(theorem, new ProofWording(words, budget).parts(theorem), words)));
            }
        }
        return nodes;
    }

    public ProofNode of(QueryReport query) {
        String name = query.kind().name().toLowerCase(Locale.ROOT);
        return query.theorem()
                .map(theorem -> ProofNode.of(
                        heading(name + ": " + query.result().word(), theorem),
                        support(
                                theorem,
                                query.proof().isEmpty()
                                        ? new ProofWording(words, budget).parts(theorem)
                                        : outline(new ArrayDeque<>(query.proof()), 0),
                                words)))
                .orElseGet(() -> query.result().isProved()
                        ? ProofNode.of(name + ": "
                                + query.answer()
                                        .map(answer -> "the answer is " + Words.quoted(answer))
                                        .orElse("there is a solution"))
                        : verdict(name, query.result(), words));
    }

    /** A theorem by induction reads better as its search found it than in the kernel's small steps. */
    private List<ProofNode> outline(Deque<ProofLine> lines, int level) {
        List<ProofNode> nodes = new ArrayList<>();
        while (!lines.isEmpty() && lines.element().level() >= level) {
            ProofLine line = lines.remove();
            nodes.add(new ProofNode(
                    Words.quoted(line.goal()) + ": " + line.verb()
                            + (line.formulas().isEmpty() ? "" : " " + Words.quoted(line.formulas())),
                    words.cite(line.rules()),
                    outline(lines, line.level() + 1)));
        }
        return nodes;
    }

    private ProofNode verdict(String property, Verdict<Witness> verdict, Words own) {
        String start = property + ": " + verdict.word();
        return verdict.theorem()
                .map(theorem -> ProofNode.of(
                        heading(start, theorem), support(theorem, new ProofWording(own, budget).parts(theorem), own)))
                .or(() -> verdict.counterexample()
                        .map(witness -> ProofNode.of(
                                start
                                        + (witness.text().isEmpty()
                                                ? ""
                                                : ", as " + Words.quoted(witness.text()) + " shows"),
                                witness.notes().stream()
                                        .map(Words::plain)
                                        .map(ProofNode::of)
                                        .toList())))
                .orElseGet(
                        () -> ProofNode.of(start + ": " + verdict.whyUnknown().orElse("")));
    }

    private static String heading(String start, Theorem theorem) {
        return start + " (" + theorem.evidence() + "): " + Reasons.of(theorem);
    }

    /** Adds a line for each proof below the theorem that takes a procedure's word. */
    private List<ProofNode> support(Theorem theorem, List<ProofNode> parts, Words own) {
        List<ProofNode> nodes = new ArrayList<>(parts);
        Set<Theorem> seen = new HashSet<>(Set.of(theorem));
        for (Deque<Theorem> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            Theorem next = pending.remove();
            budget.tick();
            next.trustedItself()
                    .forEach(procedure -> nodes.add(ProofNode.of("trusted: that "
                            + own.claim(next.claims().get(0)) + " rests on " + Words.procedure(procedure))));
            next.premises().stream()
                    .filter(premise -> !premise.trusted().isEmpty() && seen.add(premise))
                    .forEach(pending::add);
        }
        return nodes;
    }
}
