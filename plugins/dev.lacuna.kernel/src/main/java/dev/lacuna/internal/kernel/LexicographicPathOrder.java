package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Argument.Filter;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Term;
import java.util.List;
import java.util.Map;

/** Compares filtered terms in the lexicographic path order. A variable or a literal is below only what has it in it. */
public final class LexicographicPathOrder extends ReductionPair {
    private static final Filter NOTHING = new Filter(false, List.of(), 0);

    private final Map<Head, Filter> filters;

    /** A filtered term. Its top is a head, or else a term that is no application. */
    private record Node(Object top, List<Node> arguments) {}

    public LexicographicPathOrder(Map<Head, Filter> filters, Context context) {
        super(context);
        filters.forEach((head, filter) -> require(
                filter.kept().stream()
                                .allMatch(index ->
                                        index >= 0 && index < head.symbol().arity())
                        && (!filter.collapses() || filter.kept().size() == 1),
                "the filter does not fit the arguments of",
                head.symbol()));
        this.filters = filters;
    }

    @Override
    boolean orients(Term left, Term right, boolean marked, boolean strict) {
        Node larger = filtered(left, marked);
        Node smaller = filtered(right, marked);
        return larger.equals(smaller) ? !strict : isGreater(larger, smaller);
    }

    @Override
    boolean regards(Head head, int argument) {
        return filter(head).kept().contains(argument);
    }

    private Filter filter(Head head) {
        return filters.getOrDefault(head, NOTHING);
    }

    private Node filtered(Term term, boolean marked) {
        if (!(term instanceof Application call)) {
            return new Node(term, List.of());
        }
        Head head = new Head(call.symbol(), marked);
        List<Node> kept = filter(head).kept().stream()
                .map(index -> filtered(call.arguments().get(index), false))
                .toList();
        return filter(head).collapses() ? kept.get(0) : new Node(head, kept);
    }

    /** Where the tops or the first different arguments decide, no argument of the left term could do better. */
    private boolean isGreater(Node left, Node right) {
        context.tick();
        List<Node> candidates = left.arguments();
        if (left.top() instanceof Head above && right.top() instanceof Head below) {
            if (filter(above).precedence() > filter(below).precedence()) {
                return isAboveAll(left, right.arguments());
            }
            for (int i = 0; above.equals(below) && i < candidates.size(); i++) {
                if (!candidates.get(i).equals(right.arguments().get(i))) {
                    return isGreater(candidates.get(i), right.arguments().get(i))
                            ? isAboveAll(left, right.arguments().subList(i + 1, candidates.size()))
                            : someReaches(candidates.subList(i + 1, candidates.size()), right);
                }
            }
        }
        return someReaches(candidates, right);
    }

    private boolean isAboveAll(Node left, List<Node> others) {
        return others.stream().allMatch(other -> isGreater(left, other));
    }

    private boolean someReaches(List<Node> candidates, Node right) {
        return candidates.stream().anyMatch(candidate -> candidate.equals(right) || isGreater(candidate, right));
    }
}
