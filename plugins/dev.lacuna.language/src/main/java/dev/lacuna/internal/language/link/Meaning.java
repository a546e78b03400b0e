package dev.lacuna.internal.language.link;

import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;

/** One thing that the top of a phrase could stand for. */
sealed interface Meaning {
    /** The sorts that it can have, all of one kind. */
    List<Sort> sorts();

    /** A symbol with the right number of arguments. */
    record Call(Symbol symbol) implements Meaning {
        @Override
        public List<Sort> sorts() {
            return symbol.profiles().stream().map(Profile::result).distinct().toList();
        }
    }

    /**
     * A variable or a literal.
     *
     * @param reluctance breaks ties: a declared {@code 0} goes before the integer, and that before the real
     */
    record Leaf(Term term, int reluctance) implements Meaning {
        @Override
        public List<Sort> sorts() {
            return List.of(term.sort());
        }
    }

    /** The sort in {@code (t):S}. */
    record Ascription(Sort sort) implements Meaning {
        @Override
        public List<Sort> sorts() {
            return List.of(sort);
        }
    }
}
