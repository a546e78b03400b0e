package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.disunify.SolvedForm;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Instances;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.proof.Absence;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.values.Splits;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Decides whether an operation, applied to values, is always a value or reducible, and lists the calls that are not.
 *
 * <p>The smallest call that is not accounted for is widened to a {@linkplain Cells cell}. If no rule reaches into the
 * cell, it is a missing case as it stands. Otherwise disunification looks for a call in it that escapes those rules
 * (Comon 1988, section 5.1.2). Then the cell is accounted for, and the search goes on. So the cases come smallest first,
 * do not overlap, each has a replayed witness, and a covered operation with plain rules costs one search.
 */
public final class CoverageCheck {
    private static final int MAX_MISSING = 100;
    private static final long MAX_STEPS_TO_REGROUP = 60_000;
    private static final long MAX_STEPS_TO_LIST = 2_000_000;
    private static final int MAX_UNDECIDED_CELLS = 4;
    private static final int MAX_RULES_IN_A_TREE = 24;

    private final Theory theory;
    private final Profile operation;
    private final Absence calls;
    private final boolean listing;
    private final Budget budget;
    private final Rewriter rewriter;
    private final List<Gap> gaps = new ArrayList<>();
    private final List<String> undecided = new ArrayList<>();
    private long stepsInCells;
    private Optional<Application> witness = Optional.empty();

    private CoverageCheck(Theory theory, Profile operation, Calls calls, boolean listing, Budget budget) {
        this.listing = listing;
        this.theory = theory;
        this.operation = operation;
        this.calls = new Absence(theory, calls, budget);
        this.budget = budget;
        this.rewriter = theory.rewriter(budget);
    }

    public static Coverage of(Theory theory, Profile operation, Calls calls, Budget budget) {
        return new CoverageCheck(theory, operation, calls, true, budget).run();
    }

    /** The verdict and a witness, without any missing case. Listing those can cost far more. */
    public static Coverage decide(Theory theory, Profile operation, Calls calls, Budget budget) {
        return new CoverageCheck(theory, operation, calls, false, budget).run();
    }

    private void search() {
        try {
            theory.system().requireUnderstood(theory.signature().symbol(operation));
            theory.system().requireUnderstood(operation.result());
            explore(new Cells(theory, operation, budget));
            if (gaps.size() > 2 && gaps.size() <= MAX_MISSING && undecided.isEmpty()) {
                regroup();
            }
        } catch (GaveUp gaveUp) {
            undecided.add(0, gaveUp.reason());
        }
    }

    /** A few rules get a tree of cases, which reads best. Many get a table, where they need no more than that. */
    private Coverage proved() {
        Application call = theory.generalCall(operation);
        List<Rule> rules = theory.system().rulesFor(call.symbol());
        try {
            Optional<Theorem> table =
                    rules.size() > MAX_RULES_IN_A_TREE ? TableProof.of(theory, operation, budget) : Optional.empty();
            return new Coverage(
                    Verdict.proved(table.orElseGet(() ->
                            calls.prove(new Claim.Covered(operation), List.of(call), part -> {
                                CoverageCheck alone = new CoverageCheck(theory, operation, Calls.UNKNOWN, false, part);
                                alone.search();
                                return alone.witness.isEmpty() && alone.undecided.isEmpty();
                            }))),
                    List.of(),
                    false);
        } catch (GaveUp gaveUp) {
            return Coverage.unknown(gaveUp.reason());
        }
    }

    private Coverage run() {
        search();
        if (witness.isEmpty()) {
            return undecided.isEmpty() ? proved() : Coverage.unknown(undecided.get(0));
        }
        List<MissingCase> missing = gaps.stream()
                .sorted(Comparator.comparingLong(Gap::size))
                .limit(MAX_MISSING)
                .map(Gap::missing)
                .toList();
        return new Coverage(
                Verdict.refuted(witness.get()), missing, !listing || gaps.size() > MAX_MISSING || !undecided.isEmpty());
    }

    private void explore(Cells cells) {
        for (Optional<Application> call = cells.nextCall();
                call.isPresent() && isWanted(call.get());
                call = cells.nextCall()) {
            boolean stuck = isStuck(call.get());
            if (stuck) {
                offer(call.get());
            }
            if (stuck && !listing) {
                return;
            }
            Cells.Cell cell = cells.around(call.get());
            long start = budget.steps();
            try {
                Optional<Application> found =
                        stuck ? call : pastLiterals(cell).or(() -> smallestStuck(cell.pattern(), cell.rules(), budget));
                if (found.isPresent()) {
                    offer(found.get());
                    if (!listing) {
                        return;
                    }
                    list(cell, found.get());
                }
            } catch (GaveUp gaveUp) {
                if (gaveUp.isOutOfBudget()) {
                    throw gaveUp;
                }
                undecided.add(gaveUp.reason()
                        + (cell.rules().isEmpty() ? "" : "; an `otherwise` rule would cover whatever is left"));
            }
            stepsInCells += budget.steps() - start;
        }
    }

    private void list(Cells.Cell cell, Application stuck) {
        boolean onlySortsDecide =
                !cell.rules().isEmpty() && cell.rules().stream().allMatch(Patterns::isPlain);
        if (cell.rules().stream().noneMatch(Instances::isLoose)
                && (onlySortsDecide ? stuck : cell.pattern())
                        .arguments().stream().noneMatch(Modulo::isLoose)) {
            Set<Term> shapes = new HashSet<>();
            new GapWording(theory, calls, budget)
                    .of(cell, stuck).stream()
                            .filter(gap -> !gap.missing().left().hasAxioms()
                                    || !gap.missing().guard().equals(Formula.TRUE)
                                    || !Terms.isLinear(gap.missing().left())
                                    || shapes.add(
                                            Splits.normalised(gap.missing().left())))
                            .forEach(gaps::add);
            return;
        }
        LooseGaps.Listing listing = new LooseGaps(theory, operation, cell, calls, budget).from(stuck);
        gaps.addAll(listing.gaps());
        if (!listing.complete()) {
            undecided.add("no short list of patterns describes the gap");
        }
    }

    private void regroup() {
        List<Application> leaves = budget.search(MAX_STEPS_TO_REGROUP, part -> Regrouping.of(theory, operation, part))
                .orElse(List.of());
        if (!leaves.isEmpty() && leaves.size() < gaps.size()) {
            budget.attempt(
                            MAX_STEPS_TO_REGROUP,
                            part -> leaves.stream()
                                    .flatMap(leaf -> smallestStuck(leaf, List.of(), part)
                                            .map(call -> new Gap(new MissingCase(leaf, Formula.TRUE), call.size()))
                                            .stream())
                                    .toList())
                    .ifPresent(fewer -> {
                        gaps.clear();
                        gaps.addAll(fewer);
                    });
        }
    }

    /** Whether cells from this call on could still get into the list. */
    private boolean isWanted(Application call) {
        if (witness.isPresent()
                && stepsInCells > MAX_STEPS_TO_LIST
                && witness.get().size() <= call.size()) {
            undecided.add("listing more would take too long");
            return false;
        }
        return undecided.size() < MAX_UNDECIDED_CELLS
                && (gaps.size() <= MAX_MISSING
                        || gaps.stream()
                                        .filter(gap -> gap.size() <= call.size())
                                        .count()
                                <= MAX_MISSING);
    }

    private void offer(Application stuck) {
        if (witness.isEmpty()
                || SolvedForm.BY_SIZE_AND_NUMBERS.compare(
                                stuck.arguments(), witness.get().arguments())
                        < 0) {
            witness = Optional.of((Application) Modulo.sorted(stuck));
        }
    }

    /** A call whose guard cannot be run is left to the solver, which may not need that guard. */
    private boolean isStuck(Application call) {
        return theory.system().candidates(call).stream().noneMatch(Rule::isGuarded)
                && operation.arguments().stream()
                        .allMatch(sort -> theory.values().unenforced(sort).isEmpty())
                && Replay.isStuck(call, rewriter);
    }

    /** The cell's smallest call with other numbers in it, if that is all it takes to escape its rules. */
    private Optional<Application> pastLiterals(Cells.Cell cell) {
        return LiteralTable.escape(theory, cell.pattern(), cell.rules(), budget)
                .flatMap(numbers -> Matcher.match(
                                cell.pattern(),
                                cell.smallest(),
                                theory.signature().order())
                        .map(values -> {
                            values.putAll(numbers);
                            return (Application) Terms.substitute(cell.pattern(), values);
                        }))
                .filter(this::isStuck);
    }

    private Optional<Application> smallestStuck(Application pattern, List<Rule> rules, Budget part) {

        return new StuckSearch(theory, calls).smallest(pattern, rules, any -> true, part);
    }
}
