package dev.lacuna.internal.core.rational;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** {@code check valid} and {@code solve} with {@code [trees: rational]}. Both are decided, for free constructors without subsorts. */
public final class RationalTrees {
    private static final int MAX_DISJUNCTS = 400;

    private final Theory theory;
    private final TreeElimination elimination;
    private final Equations equations;
    private final Members members;
    private final List<Variable> declared;

    /**
     * Prepares to decide a formula.
     *
     * @param declared variables whose names an answer may use for its quantifiers
     */
    private RationalTrees(Theory theory, Formula formula, List<Variable> declared, Budget budget) {
        Forest forest = new Forest(theory.system(), formula, budget);
        this.theory = theory;
        this.elimination = new TreeElimination(forest, budget);
        this.equations = new Equations(forest, elimination);
        this.members = new Members(forest, elimination);
        this.declared = declared;
    }

    /** The witness is a system of equations whose one solution falsifies the formula. It names the variables of a leading {@code forall} too. */
    public static Verdict<Formula> validity(Theory theory, Formula formula, List<Variable> declared, Budget budget) {
        Formula body = formula;
        while (body instanceof Formula.ForAll all) {
            body = all.body();
        }
        RationalTrees trees = new RationalTrees(theory, body, declared, budget);
        List<Variable> free = List.copyOf(Formulas.freeVariables(body));
        List<Region> failures = trees.elimination.solve(Formulas.not(body));
        if (failures.isEmpty()) {
            return Verdict.proved(valid(theory, formula, budget));
        }
        Graph member = trees.members.of(failures.get(0), free);
        List<Formula> definitions = new ArrayList<>();
        definitions.addAll(0, trees.equations.equations(member, free, definitions));
        Formula witness = trees.closed(Formulas.and(definitions), free);
        // The replay starts from the equations as they are shown, and from the formula instead of its negation.
        if (trees.elimination.solve(witness).isEmpty()
                || !trees.elimination
                        .solve(new Formula.And(List.of(witness, body)))
                        .isEmpty()) {
            throw Replay.failed();
        }
        return Verdict.refuted(witness);
    }

    /** The theorem for a formula that the elimination has found valid. The kernel knows only finite trees, and trusts it. */
    public static Theorem valid(Theory theory, Formula formula, Budget budget) {
        return theory.kernel()
                .check(
                        new Proof.Trusted(List.of(new Claim.ValidOverTrees(formula)), Procedure.TREES),
                        List.of(),
                        budget::tick);
    }

    /** An equivalent disjunction of satisfiable conjunctions, with existential quantifiers only. */
    public static Formula solvedForm(Theory theory, Formula formula, List<Variable> declared, Budget budget) {
        RationalTrees trees = new RationalTrees(theory, formula, declared, budget);
        List<Variable> free = List.copyOf(Formulas.freeVariables(formula));
        List<Formula> disjuncts = trees.tidied(trees.elimination.solve(formula)).stream()
                .flatMap(region -> trees.equations.of(region, free))
                .limit(MAX_DISJUNCTS + 1)
                .map(conjunction -> trees.closed(conjunction, free))
                .toList();
        if (disjuncts.size() > MAX_DISJUNCTS) {
            throw GaveUp.because(
                    "its solved form has more than " + MAX_DISJUNCTS + " disjuncts, which is past the budget");
        }
        return Formulas.or(disjuncts);
    }

    /** Widens each region as far as the union allows, and drops those that the others cover. */
    private List<Region> tidied(List<Region> union) {
        Predicate<Region> isWithin =
                region -> elimination.difference(List.of(region), union).isEmpty();
        if (isWithin.test(Region.ALL)) {
            return List.of(Region.ALL);
        }
        List<Region> regions = new ArrayList<>();
        for (Region region : union) {
            Region widest = region;
            for (Graph excluded : region.outside()) {
                Region wider = new Region(
                        region.inside(),
                        widest.outside().stream()
                                .filter(other -> !other.equals(excluded))
                                .toList());
                widest = isWithin.test(wider) ? wider : widest;
            }
            regions.add(widest);
        }
        for (int i = regions.size() - 1; i >= 0; i--) {
            Region region = regions.remove(i);
            if (!elimination.difference(List.of(region), regions).isEmpty()) {
                regions.add(i, region);
            }
        }
        return regions;
    }

    private Formula closed(Formula conjunction, List<Variable> free) {
        List<Variable> own = Formulas.freeVariables(conjunction).stream()
                .filter(variable -> !free.contains(variable))
                .toList();
        return Formulas.rename(
                Formulas.exists(own, conjunction), new VariableNames(theory.signature(), declared, free).name(own));
    }
}
