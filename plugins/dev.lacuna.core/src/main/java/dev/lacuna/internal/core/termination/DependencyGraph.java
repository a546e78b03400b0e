package dev.lacuna.internal.core.termination;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.kernel.StrongComponents;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Estimates which pair can follow which. Between two pairs the arguments may be rewritten, so every subterm of the first
 * one's right side that some rule might rewrite is replaced by a new variable, and what is left must unify with the
 * second one's left side (the function tcap of Giesl, Thiemann and Schneider-Kamp, 2005).
 */
final class DependencyGraph {
    private final RewriteSystem system;
    private final Budget budget;

    DependencyGraph(RewriteSystem system, Budget budget) {
        this.system = system;
        this.budget = budget;
    }

    /** The groups of pairs that can follow each other for ever, as far as the estimate tells. */
    List<List<Pair>> cycles(List<Pair> pairs) {
        Map<Symbol, List<Pair>> byHead =
                pairs.stream().collect(Collectors.groupingBy(pair -> pair.left().symbol()));
        return StrongComponents.cyclic(pairs, pair -> {
            Application capped = pair.right().map(this::capped);
            return byHead.getOrDefault(capped.symbol(), List.of()).stream()
                    .filter(next -> capped.symbol().isCommutative() || areCompatible(capped, next.left()))
                    .toList();
        });
    }

    private Term capped(Term term) {
        if (!(term instanceof Application application)
                || Numbers.isBuiltIn(term)
                || application.symbol().hasAxioms()) {
            return Variable.anonymous(0, Sort.NONE);
        }
        Application inside = application.map(this::capped);
        return system.rulesFor(inside.symbol()).stream().anyMatch(rule -> areCompatible(inside, rule.left()))
                ? Variable.anonymous(0, Sort.NONE)
                : inside;
    }

    /** Unification as if each variable occurred once, and each literal were a variable. */
    private boolean areCompatible(Term capped, Term pattern) {
        budget.step();
        if (capped instanceof Application fixed && pattern instanceof Variable) {
            return fixed.symbol().profiles().stream()
                    .anyMatch(profile -> system.signature().order().isBelow(profile.result(), pattern.sort()));
        }
        return !(capped instanceof Application && pattern instanceof Application)
                || (Terms.sameSymbol(capped, pattern)
                        && IntStream.range(0, capped.arguments().size())
                                .allMatch(i -> areCompatible(
                                        capped.arguments().get(i),
                                        pattern.arguments().get(i))));
    }
}
