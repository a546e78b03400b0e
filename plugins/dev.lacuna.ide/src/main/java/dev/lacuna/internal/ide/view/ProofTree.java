package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.explain.Explanation;
import dev.lacuna.internal.core.explain.ProofNode;
import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.foreign.Finding;
import dev.lacuna.internal.ide.outline.Status;
import dev.lacuna.internal.model.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The verdicts on an operation, a query or a spec, each with its proof in words.
 *
 * @param subject what they are about, such as {@code op half : Nat -> Nat}
 * @param failure why the proofs could not be put into words; then there are no rows
 */
public record ProofTree(String subject, List<ProofRow> rows, Optional<String> failure) {
    public ProofTree {
        rows = List.copyOf(rows);
    }

    /** The tree for a caret, unless it is outside every spec or the file has not been checked. */
    public static Optional<ProofTree> at(KnownFile file, int offset, Budget budget) {
        return DeepStack.call(() -> ProofSubject.at(file, offset).map(subject -> of(subject, file, budget)));
    }

    private static ProofTree of(ProofSubject subject, KnownFile file, Budget budget) {
        String name = nameOf(subject, file);
        try {
            budget.requireLeft();
            List<ProofRow> rows = ProofRows.of(
                    explain(subject, new Explanation(subject.spec(), budget)),
                    verdicts(subject).stream().map(Status::of).toList(),
                    RulePlaces.visibleIn(subject.spec().spec(), file.report()));
            return new ProofTree(name, rows, Optional.empty());
        } catch (GaveUp gaveUp) {
            return new ProofTree(name, List.of(), Optional.of(gaveUp.reason()));
        }
    }

    private static String nameOf(ProofSubject subject, KnownFile file) {
        if (subject instanceof ProofSubject.OfQuery of) {
            Span span = of.query().span();
            return file.text().substring(span.offset(), span.end()).replaceAll("\\s+", " ");
        } else if (subject instanceof ProofSubject.OfOperation of) {
            Profile profile = of.operation().profile();
            return "op "
                    + (file.asLacuna().isPresent()
                            ? of.spec().spec().printer().profile(profile)
                            : profile.name() + " : "
                                    + Finding.sortsOf(profile, of.spec().spec()));
        }
        return ("spec " + subject.spec().spec().specification().name()).strip();
    }

    private static List<ProofNode> explain(ProofSubject subject, Explanation explanation) {
        if (subject instanceof ProofSubject.OfQuery of) {
            return List.of(explanation.of(of.query()));
        } else if (subject instanceof ProofSubject.OfOperation of) {
            return explanation.of(of.operation());
        }
        Set<Profile> operations = subject.spec().operations().stream()
                .map(OperationReport::profile)
                .collect(Collectors.toSet());
        List<ProofNode> nodes = new ArrayList<>(explanation.ofSpec());
        nodes.addAll(explanation.unreachable(symbol -> Collections.disjoint(operations, symbol.profiles())));
        return nodes;
    }

    /** In the order in which they are explained. */
    private static List<Verdict<Witness>> verdicts(ProofSubject subject) {
        if (subject instanceof ProofSubject.OfQuery of) {
            return List.of(of.query().result());
        } else if (subject instanceof ProofSubject.OfOperation of) {
            return List.of(of.operation().covered(), of.operation().convertible());
        }
        SpecReport spec = subject.spec();
        return List.of(spec.complete(), spec.terminating(), spec.confluent());
    }
}
