package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The patterns that an automaton tells its terms apart by, each {@linkplain Splits split} into tests on the arguments. */
final class Tests {
    /** A term matches the pattern if each of its arguments matches that of the split. */
    record Test(Term pattern, Application split) {}

    private final Alphabet alphabet;
    private final Set<Term> tracked = new HashSet<>();
    private final Map<Symbol, List<Test>> bySymbol = new HashMap<>();
    private final Map<Symbol, List<Term>> forbidden = new HashMap<>();
    private final Set<Term> atoms = new TreeSet<>(Terms.SMALLEST_FIRST);

    Tests(Alphabet alphabet, Budget budget) {
        this.alphabet = alphabet;
        for (Symbol symbol : alphabet.system().signature().symbols()) {
            if (symbol.profiles().stream().anyMatch(alphabet::builds)) {
                List<Term> splits = alphabet.forbidden(symbol).stream()
                        .<Term>flatMap(left ->
                                Splits.ofLeftSide(
                                        (Application) left,
                                        alphabet.system().signature().order(),
                                        budget)
                                        .stream())
                        .distinct()
                        .toList();
                forbidden.put(symbol, splits);
                splits.forEach(split -> split.arguments().forEach(argument -> track(argument, budget)));
            }
        }
        alphabet.tracked().forEach(pattern -> track(pattern, budget));
    }

    private void track(Term pattern, Budget budget) {
        if (pattern instanceof Application application && tracked.add(pattern)) {
            for (Application split :
                    Splits.of(application, alphabet.system().signature().order(), budget)) {
                bySymbol.computeIfAbsent(application.symbol(), key -> new ArrayList<>())
                        .add(new Test(pattern, split));
                split.arguments().forEach(argument -> track(argument, budget));
            }
        } else if (!(pattern instanceof Application || pattern instanceof Variable)) {
            atoms.add(pattern);
        }
    }

    List<Test> at(Symbol symbol) {
        return bySymbol.getOrDefault(symbol, List.of());
    }

    /** The splits of the left sides that the automaton enforces at the symbol. */
    List<Term> forbidden(Symbol symbol) {
        return forbidden.getOrDefault(symbol, List.of());
    }

    /** The opaque values and numbers that some pattern names. */
    List<Term> atoms(Sort sort) {
        return atoms.stream().filter(atom -> atom.sort().equals(sort)).toList();
    }
}
