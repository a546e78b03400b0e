package dev.lacuna.internal.core.print;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the places where a term needs a sort written out, because its text alone could mean another term. */
final class Overloads {
    private final Signature signature;
    private final Predicate<Variable> sortIsVisible;
    private final Map<Term, Set<Sort>> readings = new HashMap<>();

    Overloads(Signature signature, Predicate<Variable> sortIsVisible) {
        this.signature = signature;
        this.sortIsVisible = sortIsVisible;
    }

    /** Whether the arguments leave the kind of the result open. It matters only where the context does too. */
    boolean needsResultSort(Term term) {
        return term instanceof Application application
                && rivals(application).anyMatch(rival -> firstDifference(application.symbol(), rival) < 0);
    }

    /** Whether this argument's sort is what tells the symbol from another of the same name. */
    boolean needsArgumentSort(Application term, int index) {
        return rivals(term).anyMatch(rival -> firstDifference(term.symbol(), rival) == index);
    }

    /** Whether a bare {@code _} in this place would get the variable's sort. */
    boolean impliesSort(Application parent, int index, boolean parentIsRoot) {
        Sort sort = parent.arguments().get(index).sort();
        List<Sort> allowed = parent.symbol().profiles().stream()
                .filter(profile -> parentIsRoot
                        || profile.isConstructor()
                        || !parent.symbol().hasConstructor())
                .map(profile -> profile.arguments().get(index))
                .toList();
        return allowed.contains(sort)
                && allowed.stream().allMatch(other -> signature.order().isBelow(other, sort));
    }

    private Stream<Symbol> rivals(Application term) {
        return signature.symbolsNamed(term.symbol().name()).stream()
                .filter(rival -> !rival.equals(term.symbol()) && fits(rival, term));
    }

    private boolean fits(Symbol symbol, Application term) {
        return symbol.arity() == term.symbol().arity()
                && IntStream.range(0, symbol.arity())
                        .allMatch(i -> canHaveKind(term.arguments().get(i), argumentKind(symbol, i)));
    }

    private boolean canHaveKind(Term term, Sort kind) {
        if (term instanceof Application application) {
            Set<Sort> kinds = readings.get(term);
            if (kinds == null) {
                kinds = Stream.concat(Stream.of(application.symbol()), rivals(application))
                        .map(symbol -> signature
                                .order()
                                .representative(symbol.profiles().get(0).result()))
                        .collect(Collectors.toSet());
                readings.put(term, kinds);
            }
            return kinds.contains(kind);
        }
        boolean fixed =
                term instanceof OpaqueValue || (term instanceof Variable variable && sortIsVisible.test(variable));
        return !fixed || signature.order().representative(term.sort()).equals(kind);
    }

    private int firstDifference(Symbol symbol, Symbol rival) {
        return IntStream.range(0, symbol.arity())
                .filter(i -> !argumentKind(symbol, i).equals(argumentKind(rival, i)))
                .findFirst()
                .orElse(-1);
    }

    private Sort argumentKind(Symbol symbol, int index) {
        return signature
                .order()
                .representative(symbol.profiles().get(0).arguments().get(index));
    }
}
