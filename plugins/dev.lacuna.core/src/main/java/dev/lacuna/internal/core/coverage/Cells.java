package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Replay;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;

/**
 * Cuts the calls that no plain rule covers into cells, smallest first. A cell is a linear pattern that lies wholly
 * inside or wholly outside the shape of each rule with a guard or a repeated variable. So within a cell no more
 * patterns need matching, and what is left to decide is a formula.
 */
final class Cells {
    /** How much deeper than any rule a case may go to spell out "not of this subsort" by constructors. */
    private static final int EXTRA_DEPTH = 1;

    private static final int MAX_ORDERS = 512;

    private final SortOrder order;
    private final GapSearch search;
    private final Generaliser generaliser;
    private final Budget budget;
    private final Set<Application> excluded = new LinkedHashSet<>();
    private final Map<Application, List<Rule>> shapes = new LinkedHashMap<>();
    private int deepestRule;

    /**
     * A cell.
     *
     * @param smallest its smallest call, as far as the automaton knows
     * @param rules those that apply to some of its calls, or may
     */
    record Cell(Application pattern, Application smallest, List<Rule> rules) {}

    Cells(Theory theory, Profile operation, Budget budget) {
        Symbol symbol = theory.signature().symbol(operation);
        this.order = theory.signature().order();
        this.search = new GapSearch(theory.values(), symbol, operation.arguments(), budget);
        this.generaliser = new Generaliser(theory.values(), operation.arguments(), budget);
        this.budget = budget;
        theory.constructorsAsRules(symbol).forEach(rule -> exclude(rule.left()));
        for (Rule rule : theory.system().rulesFor(symbol)) {
            budget.step();
            if (Patterns.couldMatchCall(rule.left())) {
                Application shape = symbol.isAssociative() && symbol.hasConstructor()
                        ? theory.generalCall(operation)
                        : rule.left().map(Cells::rigidPart);
                deepestRule = Math.max(deepestRule, shape.depth());
                if (Patterns.isPlain(rule) && shape.equals(rule.left())) {
                    exclude(shape);
                } else {
                    shapes.computeIfAbsent((Application) Patterns.shape(shape), key -> new ArrayList<>())
                            .add(rule);
                }
            }
        }
    }

    /** Literals, and terms of an associative symbol or one with an identity, are left to the formula. */
    private static Term rigidPart(Term pattern) {
        if (pattern instanceof Application application && !application.symbol().isLoose()) {
            return application.map(Cells::rigidPart);
        }
        return pattern instanceof Variable ? pattern : Variable.anonymous(0, pattern.sort());
    }

    private void exclude(Application pattern) {
        Application shape = (Application) Patterns.shape(pattern);
        if (excluded.add(shape)) {
            search.exclude(shape);
        }
    }

    /** A smallest call that is in no cell so far. */
    Optional<Application> nextCall() {
        return search.smallestGap().map(Replay::small);
    }

    /** The cell of a call that {@link #nextCall} gave. */
    Cell around(Application call) {
        Cell cell = around(call, (pattern, term) -> Patterns.matchesShape(pattern, term, order::isBelow));
        boolean endless = cell.pattern().depth() > deepestRule + EXTRA_DEPTH
                || !cell.pattern().equals(cell.pattern().map(Cells::rigidPart));
        if (endless) {
            // No finite set of patterns tells the lists with an odd number from those of a subsort of even ones.
            cell = around(call, (pattern, term) -> Patterns.matchesShape(pattern, term, (lower, upper) -> true));
        }
        if (Terms.has(cell.pattern(), part -> part instanceof OpaqueValue || part instanceof Numeral)) {
            throw GaveUp.because(
                    "no pattern tells the values of a parameter or the numbers from the other values of a sort; an `otherwise` rule would cover them");
        }
        Modulo.tuples(cell.pattern().arguments(), call.symbol().isCommutative(), false, MAX_ORDERS)
                .forEach(arguments -> exclude(call.symbol().apply(arguments)));
        return cell;
    }

    private Cell around(Application call, BiPredicate<Term, Term> matches) {
        List<Rule> rules = new ArrayList<>();
        Set<Application> kept = new LinkedHashSet<>();
        List<Application> avoided = new ArrayList<>();
        budget.spend((long) shapes.size() + excluded.size());
        shapes.forEach((shape, alike) -> {
            if (matches.test(shape, call)) {
                kept.add(shape);
                rules.addAll(alike);
            } else {
                avoided.add(shape);
            }
        });
        for (Application shape : excluded) {
            if (matches.test(shape, call)) {
                kept.add(shape);
                rules.add(asRule(shape));
            } else {
                avoided.add(shape);
            }
        }
        Application pattern = generaliser.widen(
                call,
                avoided,
                (index, argument) -> kept.stream()
                        .allMatch(shape -> matches.test(shape.arguments().get(index), argument)));
        return new Cell(pattern, call, rules);
    }

    /** A rule that stands for calls which are dealt with already. */
    private static Rule asRule(Application shape) {
        FreshVariables fresh = new FreshVariables("shape");
        Application left = (Application) Terms.mapVariables(shape, variable -> fresh.next(variable.sort()));
        return new Rule(left, left);
    }
}
