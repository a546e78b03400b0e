package dev.lacuna.internal.language.mixed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What can be said of all the ways in which a canonical term is rewritten. */
final class Reductions {
    private static final int MAX_REDUCTS = 60;

    private final Oracle oracle;
    private final Set<Tree> ending = new HashSet<>();

    Reductions(Oracle oracle) {
        this.oracle = oracle;
    }

    /** Whether some reduct passes the test, the term itself included. */
    boolean reaches(Tree term, Predicate<Tree> test) {
        Set<Tree> seen = new HashSet<>(List.of(term));
        Deque<Tree> pending = new ArrayDeque<>(seen);
        boolean known = true;
        for (int count = 0; count < MAX_REDUCTS && !pending.isEmpty(); count++) {
            Tree next = pending.remove();
            try {
                if (test.test(next)) {
                    return true;
                }
                oracle.steps(next).stream().filter(seen::add).forEach(pending::add);
            } catch (DontKnow unknown) {
                known = false;
            }
        }
        return DontKnow.unless(known && pending.isEmpty(), false);
    }

    boolean hasTwoNormalForms(Tree term) {
        Set<Tree> ends = new HashSet<>();
        return reaches(term, reduct -> oracle.steps(reduct).isEmpty() && ends.add(reduct) && ends.size() > 1);
    }

    /** True if a reduct comes back inside a later one, and false only if every reduction was followed to its end. */
    boolean loops(Tree term) {
        return loops(term, new HashSet<>(), new HashSet<>());
    }

    private boolean loops(Tree term, Set<Tree> path, Set<Tree> seen) {
        if (ending.contains(term)) {
            return false;
        } else if (term.has(path::contains)) {
            return true;
        } else if (seen.size() == MAX_REDUCTS || !seen.add(term)) {
            throw new DontKnow();
        }
        path.add(term);
        try {
            boolean loops = DontKnow.any(oracle.steps(term), true, next -> loops(next, path, seen));
            if (!loops) {
                ending.add(term);
            }
            return loops;
        } finally {
            path.remove(term);
        }
    }
}
