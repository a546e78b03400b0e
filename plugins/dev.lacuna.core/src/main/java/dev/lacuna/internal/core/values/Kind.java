package dev.lacuna.internal.core.values;

import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The productions of all sorts of one kind. A {@link Domain} is a set of positions in that list. */
final class Kind {
    private final List<Production> productions = new ArrayList<>();
    private final Map<Symbol, BitSet> bySymbol = new HashMap<>();
    private final BitSet atoms = new BitSet();

    void add(Production production) {
        BitSet group = production.shape() instanceof Production.Node node
                ? bySymbol.computeIfAbsent(node.symbol(), key -> new BitSet())
                : atoms;
        group.set(productions.size());
        productions.add(production);
    }

    Production get(int index) {
        return productions.get(index);
    }

    Domain all() {
        BitSet all = new BitSet();
        all.set(0, productions.size());
        return new Domain(this, all);
    }

    Domain headedBy(Symbol symbol) {
        return new Domain(this, bySymbol.getOrDefault(symbol, new BitSet()));
    }

    /** Takes the symbol's productions out of a set. */
    void clear(Symbol symbol, BitSet members) {
        BitSet own = bySymbol.get(symbol);
        if (own != null) {
            members.andNot(own);
        }
    }

    Domain atoms() {
        return new Domain(this, atoms);
    }
}
