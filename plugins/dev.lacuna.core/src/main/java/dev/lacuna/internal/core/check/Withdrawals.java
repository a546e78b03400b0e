package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Puts the results of the analyses to a format's {@link Review}, and makes {@code unknown} of what it objects to. */
record Withdrawals(Review review) {
    Optional<String> objection(Finding finding, Budget budget) {
        return budget.reasonToGiveUp(() -> review.objection(finding, budget).ifPresent(reason -> {
            throw GaveUp.because(reason);
        }));
    }

    boolean stands(Finding finding, Budget budget) {
        return review.equals(Review.NONE) || objection(finding, budget).isEmpty();
    }

    <W> Verdict<W> verdict(Verdict<W> found, Finding proved, Function<W, Finding> refuted, Budget budget) {
        return review.equals(Review.NONE) || found.whyUnknown().isPresent()
                ? found
                : objection(found.counterexample().map(refuted).orElse(proved), budget)
                        .map(Verdict::<W>unknown)
                        .orElse(found);
    }

    Coverage coverage(Profile operation, Coverage found, Budget budget) {
        Verdict<Application> verdict = verdict(
                found.verdict(), new Finding.Covered(operation), call -> new Finding.Gap(operation, call), budget);
        if (verdict.counterexample().isEmpty()) {
            return new Coverage(verdict, List.of(), false);
        }
        List<MissingCase> kept = found.missing().stream()
                .filter(missing -> stands(new Finding.Missing(operation, missing), budget))
                .toList();
        return new Coverage(
                verdict,
                kept,
                found.moreMissing()
                        || kept.size() < found.missing().size()
                        || !stands(new Finding.NoOtherGap(operation), budget));
    }

    Confluence confluence(Confluence found, Budget budget) {
        List<Divergence> kept = found.divergences().stream()
                .filter(divergence -> stands(new Finding.Diverging(divergence), budget))
                .toList();
        return new Confluence(
                kept.isEmpty()
                        ? verdict(found.verdict(), new Finding.Confluent(), Finding.Diverging::new, budget)
                        : Verdict.refuted(kept.get(0)),
                kept);
    }

    List<Problem> problems(List<Problem> found, Finding finding, Budget budget) {
        return found.isEmpty() || stands(finding, budget) ? found : List.of();
    }
}
