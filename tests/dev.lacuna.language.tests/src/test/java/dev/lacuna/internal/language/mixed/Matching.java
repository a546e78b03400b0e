package dev.lacuna.internal.language.mixed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Matching modulo the axioms, by trying every way to share out the operands. */
record Matching(Vocabulary vocabulary) {
    private static final int MAX_OPERANDS = 5;

    /** All ways in which the pattern matches the whole of a canonical term. */
    Set<Map<Tree, Tree>> all(Tree pattern, Tree term) {
        Set<Map<Tree, Tree>> found = new LinkedHashSet<>();
        match(pattern, term, Map.of(), found::add);
        return found;
    }

    private void match(Tree pattern, Tree term, Map<Tree, Tree> bindings, Consumer<Map<Tree, Tree>> then) {
        Vocabulary.Axioms laws = vocabulary.axiomsOf(pattern.head());
        if (pattern.isVariable()) {
            if (term.equals(bindings.get(pattern))) {
                then.accept(bindings);
            } else if (!bindings.containsKey(pattern) && vocabulary.isBelow(vocabulary.sortOf(term), pattern.sort())) {
                Map<Tree, Tree> more = new HashMap<>(bindings);
                more.put(pattern, term);
                then.accept(more);
            }
        } else if (laws.assoc()) {
            for (List<List<Tree>> shares : shares(vocabulary.elements(pattern.head(), term), 2, laws.comm())) {
                if (laws.identity().isPresent() || !shares.contains(List.<Tree>of())) {
                    inTurn(
                            pattern.parts(),
                            shares.stream()
                                    .map(share -> vocabulary.join(pattern.head(), share))
                                    .toList(),
                            bindings,
                            then);
                }
            }
        } else if (pattern.head().equals(term.head())
                && pattern.parts().size() == term.parts().size()) {
            inTurn(pattern.parts(), term.parts(), bindings, then);
            if (laws.comm()) {
                inTurn(pattern.parts(), List.of(term.part(1), term.part(0)), bindings, then);
            }
        }
    }

    private void inTurn(
            List<Tree> patterns, List<Tree> terms, Map<Tree, Tree> bindings, Consumer<Map<Tree, Tree>> then) {
        if (patterns.isEmpty()) {
            then.accept(bindings);
        } else {
            match(
                    patterns.get(0),
                    terms.get(0),
                    bindings,
                    more -> inTurn(patterns.subList(1, patterns.size()), terms.subList(1, terms.size()), more, then));
        }
    }

    /** The ways to cut the operands into so many lists, which may be empty: into stretches, or in any order. */
    static Set<List<List<Tree>>> shares(List<Tree> operands, int count, boolean anyOrder) {
        Set<List<List<Tree>>> ways =
                DontKnow.unless(operands.size() <= MAX_OPERANDS, Set.of(Collections.nCopies(count, List.of())));
        for (Tree operand : operands) {
            Set<List<List<Tree>>> longer = new LinkedHashSet<>();
            for (List<List<Tree>> way : ways) {
                for (int i = count - 1;
                        i >= 0 && (anyOrder || i == count - 1 || way.get(i + 1).isEmpty());
                        i--) {
                    List<Tree> share = new ArrayList<>(way.get(i));
                    share.add(operand);
                    List<List<Tree>> changed = new ArrayList<>(way);
                    changed.set(i, share);
                    longer.add(changed);
                }
            }
            ways = longer;
        }
        return ways;
    }
}
