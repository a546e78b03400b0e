package dev.lacuna.internal.core.values;

import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A regular set of values of one kind: those of some productions. Sorts, states of the automaton and "every
 * constructor but these" are all domains, and the Boolean operations on them are operations on bits.
 */
public final class Domain {
    private final Kind kind;
    private final BitSet members;
    private final int hash;
    private @Nullable Term smallest;
    private @Nullable Map<Symbol, List<List<Domain>>> arguments;

    Domain(Kind kind, BitSet members) {
        this.kind = kind;
        this.members = members;
        this.hash = members.hashCode();
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public boolean intersects(Domain other) {
        return kind.equals(other.kind) && members.intersects(other.members);
    }

    public boolean isWithin(Domain other) {
        return equals(other) || minus(other).isEmpty();
    }

    public Domain and(Domain other) {
        return combined(other, BitSet::and);
    }

    /** The union with a domain of the same kind. */
    public Domain or(Domain other) {
        return combined(other, BitSet::or);
    }

    public Domain minus(Domain other) {
        return combined(other, BitSet::andNot);
    }

    /** The other values of the kind. */
    public Domain complement() {
        return kind.all().minus(this);
    }

    private Domain combined(Domain other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) members.clone();
        operation.accept(result, kind.equals(other.kind) ? other.members : new BitSet());
        return result.equals(members) ? this : new Domain(kind, result);
    }

    public Domain headedBy(Symbol symbol) {
        return and(kind.headedBy(symbol));
    }

    public Domain notHeadedBy(List<Symbol> symbols) {
        BitSet others = (BitSet) members.clone();
        symbols.forEach(symbol -> kind.clear(symbol, others));
        return new Domain(kind, others);
    }

    /** The members that are opaque values or numbers. */
    public Domain atoms() {
        return and(kind.atoms());
    }

    /** The production of this domain that has the atom, or nothing. */
    public Domain around(Term atom) {
        return atoms().where(production -> production.hasAtom(atom));
    }

    public Domain where(Predicate<Production> test) {
        BitSet kept = new BitSet();
        for (int i = members.nextSetBit(0); i >= 0; i = members.nextSetBit(i + 1)) {
            if (test.test(kind.get(i))) {
                kept.set(i);
            }
        }
        return kept.equals(members) ? this : new Domain(kind, kept);
    }

    public List<Production> productions() {
        return members.stream().mapToObj(kind::get).toList();
    }

    /** The first value in {@link Terms#SMALLEST_FIRST} order. The domain must not be empty. */
    public Term smallest() {
        if (smallest == null) {
            smallest = productions().stream()
                    .map(Production::smallest)
                    .min(Terms.SMALLEST_FIRST)
                    .orElseThrow();
        }
        return smallest;
    }

    /**
     * The members headed by the symbol, as disjoint products of argument domains. Products that differ in one argument
     * are joined, so that a search does not branch where nothing tells the branches apart.
     */
    public List<List<Domain>> argumentsOf(Symbol symbol) {
        arguments = arguments == null ? new HashMap<>() : arguments;
        return arguments.computeIfAbsent(symbol, this::products);
    }

    private List<List<Domain>> products(Symbol symbol) {
        List<List<Domain>> products = headedBy(symbol).productions().stream()
                .map(Production::arguments)
                .toList();
        for (int i = symbol.arity() - 1; i >= 0 && products.size() > 1; i--) {
            products = joinedAt(i, products);
        }
        return products;
    }

    private static List<List<Domain>> joinedAt(int index, List<List<Domain>> products) {
        Map<List<Domain>, List<Domain>> byOtherArguments = new LinkedHashMap<>();
        for (List<Domain> product : products) {
            List<Domain> others = new ArrayList<>(product);
            Domain own = others.remove(index);
            List<Domain> joined = byOtherArguments.computeIfAbsent(others, key -> new ArrayList<>(product));
            joined.set(index, joined.get(index).or(own));
        }
        return List.copyOf(byOtherArguments.values());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Domain that && kind.equals(that.kind) && members.equals(that.members));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The symbols at the top of the members, in the order of declaration. */
    public List<Symbol> symbols() {
        return productions().stream()
                .flatMap(production ->
                        production.shape() instanceof Production.Node node ? Stream.of(node.symbol()) : Stream.of())
                .distinct()
                .toList();
    }
}
