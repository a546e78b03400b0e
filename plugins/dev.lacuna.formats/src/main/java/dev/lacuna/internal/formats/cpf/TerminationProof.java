package dev.lacuna.internal.formats.cpf;

import static dev.lacuna.internal.formats.cpf.Element.element;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Component;
import dev.lacuna.internal.kernel.Context;
import dev.lacuna.internal.kernel.DependencyPairs;
import dev.lacuna.internal.kernel.Interpretation;
import dev.lacuna.internal.kernel.LexicographicPathOrder;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.ReductionPair;
import dev.lacuna.internal.kernel.Subterms;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * The proof of termination in a theorem. The kernel has one for each group of mutually recursive symbols, and the format has one
 * for all dependency pairs together. A cycle of pairs stays within a group, so each finds its argument in some premise.
 */
final class TerminationProof {
    private final Context context;
    private final DependencyPairs kernel;

    private TerminationProof(Context context) {
        this.context = context;
        this.kernel = new DependencyPairs(context);
    }

    /** The theorem is of termination, or has that among its premises. */
    static Element of(Theorem theorem, Budget budget) {
        TerminationProof proof = new TerminationProof(new Context(theorem.system(), claim -> false, budget::tick));
        List<Pair> pairs = proof.kernel.pairs(
                theorem.system().rules().stream().map(Rule::head).distinct().toList());
        return element(
                "trsTerminationProof",
                element(
                        "dpTrans",
                        Markup.pairs(pairs),
                        Element.text("markedSymbols", true),
                        proof.byGraph(pairs, components(theorem))));
    }

    private static List<Component> components(Theorem theorem) {
        List<Component> components = new ArrayList<>();
        Set<Theorem> seen = new HashSet<>();
        for (Deque<Theorem> pending = new ArrayDeque<>(List.of(theorem)); !pending.isEmpty(); ) {
            Theorem next = pending.remove();
            if (next.proof() instanceof Proof.ByDependencyPairs proof) {
                components.addAll(proof.components());
            }
            next.premises().stream().filter(seen::add).forEach(pending::add);
        }
        return components;
    }

    private Element byGraph(List<Pair> pairs, List<Component> proved) {
        if (pairs.isEmpty()) {
            return element("dpProof", element("pIsEmpty"));
        }
        PairGraph graph = new PairGraph(pairs, context);
        List<Element> components = new ArrayList<>();
        for (List<Pair> component : graph.components()) {
            boolean cyclic = graph.isCyclic(component);
            components.add(element("component", Markup.pairs(component), Element.text("realScc", cyclic))
                    .with(cyclic ? List.of(element("dpProof", processor(component, proved))) : List.of()));
        }
        return element("dpProof", element("depGraphProc", components));
    }

    private Element processor(List<Pair> cycle, List<Component> proved) {
        Component component = proved.stream()
                .filter(each -> each.pairs().contains(cycle.get(0)) && new HashSet<>(each.pairs()).containsAll(cycle))
                .findFirst()
                .orElseThrow(() -> unstated(cycle));
        Argument argument = component.argument();
        if (argument instanceof Argument.SizeChange) {
            return element("sizeChangeProc", element("subtermCriterion"))
                    .with(cycle.stream().map(this::sizeChangeGraph).toList());
        }
        List<Pair> left = kernel.remaining(argument, cycle).get(0);
        Element rest = byGraph(left, component.rest());
        if (argument instanceof Argument.Subterm subterm) {
            return element("subtermProc", projection(subterm, cycle), Markup.pairs(left), rest);
        } else if (argument instanceof Argument.Polynomial order) {
            List<Rule> usable = usable(new Interpretation(order.coefficients(), context), cycle);
            return reductionPair(Orders.interpretation(order, Orders.heads(cycle, usable)), left, usable, rest);
        } else if (argument instanceof Argument.PathOrder order) {
            List<Rule> usable = usable(new LexicographicPathOrder(order.filters(), context), cycle);
            return reductionPair(Orders.pathOrder(order, Orders.heads(cycle, usable)), left, usable, rest);
        }
        throw unstated(cycle);
    }

    private static GaveUp unstated(List<Pair> cycle) {
        return GaveUp.because("the format has no step for the argument that ends the recursion of `"
                + cycle.get(0).left().symbol().name() + "`");
    }

    private static Element projection(Argument.Subterm subterm, List<Pair> cycle) {
        return element(
                "argumentFilter",
                cycle.stream()
                        .map(pair -> pair.left().symbol())
                        .distinct()
                        .map(symbol -> Orders.projection(
                                new Head(symbol, true),
                                Objects.requireNonNull(subterm.projection().get(symbol))))
                        .toList());
    }

    private Element sizeChangeGraph(Pair pair) {
        Subterms subterms = new Subterms(context);
        List<Element> edges = new ArrayList<>();
        for (int source = 0; source < pair.left().arguments().size(); source++) {
            for (int target = 0; target < pair.right().arguments().size(); target++) {
                Term before = pair.left().arguments().get(source);
                Term after = pair.right().arguments().get(target);
                if (subterms.isPart(before, after)) {
                    Element strict = Element.text("strict", subterms.isProperPart(before, after));
                    edges.add(element("edge", Markup.position(source), strict, Markup.position(target)));
                }
            }
        }
        return element("sizeChangeGraph", Markup.pair(pair)).with(edges);
    }

    private List<Rule> usable(ReductionPair order, List<Pair> cycle) {
        return order.usable(cycle).stream()
                .flatMap(symbol -> context.system().rulesFor(symbol).stream())
                .toList();
    }

    private static Element reductionPair(Element order, List<Pair> left, List<Rule> usable, Element rest) {
        return element(
                "redPairUrProc",
                element("orderingConstraintProof", element("redPair", order)),
                Markup.pairs(left),
                element("usableRules", Markup.rules(usable)),
                rest);
    }
}
