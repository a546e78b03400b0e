package dev.lacuna.internal.core.memory;

import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Links the versions of one spec while it is edited, so that an edit costs only the analyses that it touches. A reader makes that
 * possible by giving the new version the very {@link Signature} of the old one, and the very rules whose text has not changed.
 * Anything else counts as a change. Any thread may use it.
 */
public final class History {
    private Optional<Version> last = Optional.empty();

    private record Version(Specification spec, Memory memory) {}

    /** What still holds in this version, of all that was found in the one that was last analysed. */
    public synchronized Memory advance(Specification spec, CallGraph calls) {
        Memory memory = last.filter(old -> declareTheSame(old.spec(), spec))
                .flatMap(old -> affected(old.spec(), spec, calls).map(old.memory()::without))
                .orElseGet(Memory::new);
        last = Optional.of(new Version(spec, memory));
        return memory;
    }

    private static boolean declareTheSame(Specification old, Specification spec) {
        return old.signature().equals(spec.signature())
                && old.own().variables().equals(spec.own().variables())
                && old.allIdentities().equals(spec.allIdentities())
                && old.damage().sorts().equals(spec.damage().sorts());
    }

    /** The symbols whose calls may now go differently. Nothing if the values may have changed, on which everything depends. */
    private static Optional<Set<Symbol>> affected(Specification old, Specification spec, CallGraph calls) {
        Signature signature = spec.signature();
        Set<Symbol> changed = new HashSet<>();
        notInBoth(written(old), written(spec), Collections.newSetFromMap(new IdentityHashMap<>()))
                .forEach(rule ->
                        changed.add(signature.symbol(rule.head().profiles().get(0))));
        notInBoth(List.copyOf(old.damage().names()), List.copyOf(spec.damage().names()), new HashSet<>())
                .forEach(name -> changed.addAll(signature.symbolsNamed(name)));
        return Optional.of(calls.reaching(changed))
                .filter(symbols -> symbols.stream()
                        .noneMatch(symbol ->
                                symbol.hasConstructor() || symbol.isLoose() || symbol.has(Profile.Role.BUILT_IN)));
    }

    private static List<Rule> written(Specification spec) {
        List<Rule> rules = new ArrayList<>();
        spec.closure().forEach(part -> rules.addAll(part.own().rules()));
        return rules;
    }

    /** Fills the set, which decides what is the same. Neither list has a member twice. */
    @SuppressWarnings("ReferenceEquality") // The ends that the lists share are skipped only to save time.
    private static <T> Set<T> notInBoth(List<T> first, List<T> second, Set<T> difference) {
        int shorter = Math.min(first.size(), second.size());
        int head = 0;
        while (head < shorter && first.get(head) == second.get(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && first.get(first.size() - 1 - tail) == second.get(second.size() - 1 - tail)) {
            tail++;
        }
        difference.addAll(first.subList(head, first.size() - tail));
        for (T member : second.subList(head, second.size() - tail)) {
            if (!difference.remove(member)) {
                difference.add(member);
            }
        }
        return difference;
    }
}
