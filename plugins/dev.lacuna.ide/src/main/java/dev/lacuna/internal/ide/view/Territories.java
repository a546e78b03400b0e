package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.cad.ExactSign;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.strategy.Integers;
import dev.lacuna.internal.arithmetic.strategy.Mixed;
import dev.lacuna.internal.arithmetic.strategy.Reals;
import dev.lacuna.internal.arithmetic.theory.Encoding;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where each rule applies, as conditions without quantifiers on the plotted arguments, which are the variables 0 and 1. */
final class Territories {
    private static final long STEPS_FOR_A_GUARD = 3_000_000;
    private static final long STEPS_FOR_A_POINT = 10_000;

    /**
     * The place of one rule.
     *
     * @param formula the condition for it to apply, calls included
     */
    private record Territory(LocatedRule rule, Formula formula, Condition surely, Condition possibly) {}

    private final Theory theory;
    private final List<Variable> axes;
    private final Budget budget;
    private final List<Territory> all = new ArrayList<>();
    private final Boundaries boundaries;

    /** The call has the axes as its only variables. Rules whose left side cannot be that call are left out. */
    Territories(Theory theory, Application call, List<LocatedRule> rules, Budget budget) {
        this.theory = theory;
        this.axes = Terms.occurrences(call);
        this.budget = budget;
        GuardBounds guards = new GuardBounds(theory, budget);
        for (LocatedRule rule : rules) {
            guards.condition(rule.rule(), call).ifPresent(applies -> {
                GuardBounds.Bounds bounds = guards.of(applies);
                Optional<Condition> surely = condition(bounds.surely());
                Optional<Condition> possibly =
                        bounds.possibly().equals(bounds.surely()) ? surely : condition(bounds.possibly());
                all.add(new Territory(
                        rule, applies, surely.orElse(Conditions.FALSE), possibly.orElse(Conditions.TRUE)));
            });
        }
        boundaries =
                new Boundaries(atoms().filter(Condition.Sign.class::isInstance).map(Conditions::polynomial), budget);
    }

    private Optional<Condition> condition(Formula formula) {
        return budget.attempt(STEPS_FOR_A_GUARD, part -> {
            Encoding encoding = new Encoding(axes, part);
            Algebra algebra = new Algebra(part);
            Reals reals = new Reals(algebra);
            return new Mixed(reals, new Integers(algebra, reals), encoding::isInteger, part)
                    .eliminate(encoding.condition(formula));
        });
    }

    private Stream<Condition> atoms() {
        return all.stream()
                .flatMap(territory -> Stream.of(territory.surely, territory.possibly))
                .flatMap(Conditions::atoms);
    }

    List<LocatedRule> rules() {
        return all.stream().map(Territory::rule).toList();
    }

    Boundaries boundaries() {
        return boundaries;
    }

    boolean isWhole(int axis) {
        return axes.get(axis).sort().name().equals("Int");
    }

    /** After how many integers the remainders in the guards repeat. */
    BigInteger period() {
        return atoms().map(atom -> atom instanceof Condition.Divides divides ? divides.modulus() : BigInteger.ONE)
                .reduce(
                        BigInteger.ONE,
                        (first, second) -> first.divide(first.gcd(second)).multiply(second));
    }

    Cover at(List<RealNumber> point) {
        Map<Condition, Boolean> known = new HashMap<>();
        Predicate<Condition> truth = atom -> known.computeIfAbsent(atom, key -> holds(key, point));
        Cover ordinary = at(point, truth, false);
        if (!ordinary.rules().isEmpty()) {
            return ordinary;
        }
        Cover fallback = at(point, truth, true);
        return ordinary.isGap()
                ? fallback
                : new Cover(
                        List.of(),
                        Stream.of(ordinary.perhaps(), fallback.rules(), fallback.perhaps())
                                .flatMap(List::stream)
                                .sorted()
                                .toList());
    }

    private Cover at(List<RealNumber> point, Predicate<Condition> truth, boolean otherwise) {
        List<Integer> rules = new ArrayList<>();
        List<Integer> perhaps = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            budget.step();
            Territory territory = all.get(i);
            if (territory.rule.rule().otherwise() == otherwise && Conditions.holds(territory.possibly, truth)) {
                Optional<Boolean> applies =
                        Conditions.holds(territory.surely, truth) ? Optional.of(true) : tried(territory, point);
                if (applies.orElse(true)) {
                    (applies.isPresent() ? rules : perhaps).add(i);
                }
            }
        }
        return new Cover(rules, perhaps);
    }

    /** A point of integers stands only for itself, so the rewriter can run the guard there. */
    private Optional<Boolean> tried(Territory territory, List<RealNumber> point) {
        Map<Variable, Term> values = new HashMap<>();
        for (int i = 0; i < axes.size(); i++) {
            if (!isWhole(i)) {
                return Optional.empty();
            }
            values.put(axes.get(i), new Numeral(axes.get(i).sort(), point.get(i)));
        }
        return budget.attempt(STEPS_FOR_A_POINT, part -> theory.rewriter(part).holds(territory.formula, values));
    }

    private boolean holds(Condition atom, List<RealNumber> point) {
        if (atom instanceof Condition.Divides) {
            Condition rest = atom;
            for (int i : Conditions.freeVariables(atom).stream().toArray()) {
                rest = Conditions.substitute(rest, i, (Rational) point.get(i), budget);
            }
            return rest.equals(Conditions.TRUE);
        }
        Condition.Sign sign = (Condition.Sign) atom;
        return sign.relation().accepts(ExactSign.at(sign.polynomial(), point, budget));
    }
}
