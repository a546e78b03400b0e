package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.simplify.Knowledge;
import dev.lacuna.internal.arithmetic.simplify.WhiteBox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Pushes quantifiers inward and removes those that substitution can, as far as its {@link Reach} allows. An existential
 * block goes into each disjunct, leaves out the conjuncts that lack its variables, and splits where conjuncts share
 * none. What is left of it goes to the caller's last resort.
 */
final class Reduction {
    /** Which substitutions to make. The bolder ones remove more variables and leave larger formulas. */
    enum Reach {
        /** Only those that split no case. */
        SAFE,
        LINEAR_EQUATIONS,
        EQUATIONS,
        ALL
    }

    private final Reach reach;
    private final Algebra algebra;
    private final WhiteBox whiteBox;
    private final BiFunction<Condition, Knowledge, Condition> lastResort;
    private final Map<List<Object>, Condition> finished = new HashMap<>();

    Reduction(Reach reach, Algebra algebra, BiFunction<Condition, Knowledge, Condition> lastResort) {
        this.reach = reach;
        this.algebra = algebra;
        this.whiteBox = new WhiteBox(algebra);
        this.lastResort = lastResort;
    }

    /** Maps each outermost quantified part, with what the parts around it tell. */
    static Condition mapBlocks(
            Condition condition,
            Knowledge known,
            Algebra algebra,
            BiFunction<Condition.Quantified, Knowledge, Condition> image) {
        if (condition instanceof Condition.Quantified block) {
            return image.apply(block, known);
        } else if (Conditions.isQuantifierFree(condition)) {
            return condition;
        }
        boolean conjunction = condition instanceof Condition.All;
        List<Condition> results = new ArrayList<>();
        Knowledge inside = known;
        for (Condition operand : condition.operands().stream()
                .sorted(Comparator.comparingLong(part -> Conditions.isQuantifierFree(part) ? 0 : Conditions.size(part)))
                .toList()) {
            Condition result = mapBlocks(operand, inside, algebra, image);
            if (result.equals(Conditions.truth(!conjunction))) {
                return result;
            }
            results.add(result);
            inside = inside.with(conjunction ? result : Conditions.not(result), algebra.budget());
        }
        return Conditions.join(conjunction, results);
    }

    Condition reduce(Condition condition, Knowledge known) {
        return mapBlocks(
                condition,
                known,
                algebra,
                (block, inside) -> block.universal()
                        ? Conditions.not(exists(block.variables(), Conditions.not(block.body()), inside))
                        : exists(block.variables(), block.body(), inside));
    }

    /** Results are kept, so that a further turn in a race goes on from where the last one ended. */
    private Condition exists(List<Integer> variables, Condition body, Knowledge known) {
        List<Object> key = List.of(variables, body, known);
        Condition result = finished.get(key);
        if (result == null) {
            Condition simpler = whiteBox.simplify(body, known);
            result = simpler instanceof Condition.Any
                    ? someCase(variables, simpler.operands().stream().map(operand -> () -> operand), known)
                    : ofConjunction(variables, simpler, known);
            finished.put(key, result);
        }
        return result;
    }

    private Condition someCase(List<Integer> variables, Stream<Supplier<Condition>> cases, Knowledge known) {
        List<Condition> results = new ArrayList<>();
        for (Supplier<Condition> each : cases.toList()) {
            Condition result = exists(variables, each.get(), known);
            if (result.equals(Conditions.TRUE)) {
                return result;
            }
            results.add(result);
        }
        return whiteBox.simplify(Conditions.or(results), known);
    }

    private Condition ofConjunction(List<Integer> all, Condition body, Knowledge known) {
        List<Integer> variables =
                all.stream().filter(Conditions.freeVariables(body)::get).toList();
        if (variables.isEmpty()) {
            return reduce(body, known);
        }
        List<Condition> groups = connected(variables, Conditions.conjuncts(body));
        if (groups.size() > 1) {
            return reduce(
                    Conditions.and(groups.stream()
                            .map(group -> Conditions.exists(variables, group))
                            .toList()),
                    known);
        }
        Optional<Condition> merged = withInnerBlock(variables, body).map(block -> reduce(block, known));
        if (merged.isPresent()) {
            return merged.get();
        }
        Steps steps = new Steps(variables, body, known, algebra);
        Optional<Stream<Supplier<Condition>>> cases = steps.safe();
        if (cases.isEmpty()) {
            // Inner quantifiers stand in the way of the bolder steps.
            Condition inner = reduce(body, Knowledge.NONE);
            if (!inner.equals(body) && (reach != Reach.SAFE || weight(inner) < weight(body))) {
                return exists(variables, inner, known);
            }
            cases = reach == Reach.SAFE ? cases : steps.bold(reach);
        }
        return cases.map(each -> someCase(variables, each, known))
                .orElseGet(() -> lastResort.apply(Conditions.exists(variables, body), known));
    }

    /** How many atoms stand under how many quantifiers. It falls with each useful step, so reducing again comes to an end. */
    private static long weight(Condition condition) {
        return condition.operands().stream().mapToLong(Reduction::weight).sum()
                + (condition instanceof Condition.Quantified block
                        ? block.variables().size() * Conditions.size(block)
                        : 0);
    }

    /** The conjuncts in groups that share none of the variables. */
    private static List<Condition> connected(List<Integer> variables, List<Condition> conjuncts) {
        Map<Condition, BitSet> groups = new LinkedHashMap<>();
        for (Condition conjunct : conjuncts) {
            BitSet own = new BitSet();
            variables.stream().filter(Conditions.freeVariables(conjunct)::get).forEach(own::set);
            List<Condition> members = new ArrayList<>(groups.keySet().stream()
                    .filter(group -> own.intersects(groups.get(group)))
                    .toList());
            members.forEach(group -> own.or(groups.remove(group)));
            members.add(conjunct);
            groups.put(Conditions.and(members), own);
        }
        return List.copyOf(groups.keySet());
    }

    /** Takes an existential conjunct into the block, where its equations can remove outer variables too. */
    private static Optional<Condition> withInnerBlock(List<Integer> variables, Condition body) {
        for (Condition conjunct : Conditions.conjuncts(body)) {
            if (conjunct instanceof Condition.Quantified inner && !inner.universal()) {
                Condition rest = Conditions.without(body, inner);
                if (inner.variables().stream().noneMatch(variable -> Conditions.mentions(rest, variable))) {
                    return Optional.of(Conditions.exists(
                            Stream.concat(variables.stream(), inner.variables().stream())
                                    .toList(),
                            Conditions.and(rest, inner.body())));
                }
            }
        }
        return Optional.empty();
    }
}
