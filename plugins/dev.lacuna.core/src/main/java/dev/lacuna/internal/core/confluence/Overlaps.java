package dev.lacuna.internal.core.confluence;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the critical pairs of a rule with the rules that apply inside its left side, or before it at the root. */
final class Overlaps {
    private final Theory theory;
    private final Budget budget;

    Overlaps(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** Those that are not trivial. */
    List<CriticalPair> of(Rule outer) {
        List<CriticalPair> pairs = new ArrayList<>();
        // An `otherwise` rule waits until nothing else applies, so only its like can compete with it.
        boolean rootOnly =
                outer.otherwise() || outer.left().arguments().stream().allMatch(theory::isInert);
        for (Occurrence occurrence :
                rootOnly ? List.of(Occurrence.root(outer.left())) : Occurrence.allIn(outer.left())) {
            for (Rule inner : theory.system().candidates(occurrence.subterm())) {
                if (occurrence.isRoot() && inner.left().equals(outer.left()) && inner.equals(outer)) {
                    selfOverlap(outer, occurrence).ifPresent(pairs::add);
                    break;
                }
                boolean harmless = occurrence.isRoot()
                        && (inner.otherwise() != outer.otherwise()
                                || (outer.right().isGround()
                                        && outer.right().equals(inner.right())
                                        && !Terms.hasHole(outer.right())));
                if (!harmless && !Patterns.clash(occurrence.subterm(), inner.left(), budget)) {
                    overlap(outer, occurrence, inner).ifPresent(pairs::add);
                }
            }
        }
        return pairs;
    }

    /** A rule competes with itself if its guard could bind a variable of the right side in two ways. */
    private Optional<CriticalPair> selfOverlap(Rule rule, Occurrence root) {
        return theory.system().determinesResult(rule) ? Optional.empty() : overlap(rule, root, rule);
    }

    private Optional<CriticalPair> overlap(Rule outer, Occurrence occurrence, Rule inner) {
        Rule apart = inner.renamed(theory.fresh());
        // The outer guard's quantifiers must not capture variables that the unifier moves under them.
        Formula guard = Formulas.withFreshQuantifiers(outer.guard(), theory.fresh());
        CriticalPair general = new CriticalPair(
                outer,
                inner,
                outer.left(),
                outer.right(),
                occurrence.replacedBy(apart.right()),
                Formulas.and(List.of(guard, apart.guard())));
        return Unifier.unify(
                        occurrence.subterm(), apart.left(), theory.signature().order(), budget)
                .map(general::under)
                .filter(pair -> !pair.isTrivial());
    }
}
