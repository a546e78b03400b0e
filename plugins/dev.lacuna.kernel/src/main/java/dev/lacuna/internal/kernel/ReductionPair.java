package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** An order under which no pair and no usable rule may grow. The pairs that shrink are removed. */
public abstract sealed class ReductionPair permits Interpretation, LexicographicPathOrder {
    final Context context;

    ReductionPair(Context context) {
        this.context = context;
    }

    /** Whether the left term is at least the right one, or if {@code strict} greater. */
    abstract boolean orients(Term left, Term right, boolean marked, boolean strict);

    abstract boolean regards(Head head, int argument);

    List<Pair> remaining(List<Pair> pairs) {
        pairs.forEach(
                pair -> require(orients(pair.left(), pair.right(), true, false), "the order grows from", pair.left()));
        for (Symbol symbol : usable(pairs)) {
            require(symbol.builtIn().isEmpty(), "the order looks at the built-in", symbol);
            for (Rule rule : context.system().rulesFor(symbol)) {
                require(
                        orients(rule.left(), rule.right(), false, false),
                        "the order grows under the rule for",
                        rule.left());
            }
            for (Formula.Equation axiom : axioms(symbol, context.system())) {
                require(
                        orients(axiom.left(), axiom.right(), false, false)
                                && orients(axiom.right(), axiom.left(), false, false),
                        "the order does not respect the axioms of",
                        symbol);
            }
        }
        return pairs.stream()
                .filter(pair -> !orients(pair.left(), pair.right(), true, true))
                .toList();
    }

    /** The symbols at the places of right sides that the order looks at, and those with axioms at such places of left sides. */
    public Set<Symbol> usable(List<Pair> pairs) {
        Set<Symbol> usable = new LinkedHashSet<>();
        for (Pair pair : pairs) {
            useArguments(pair.left(), true, Symbol::hasAxioms, usable);
            useArguments(pair.right(), true, any -> true, usable);
        }
        return usable;
    }

    private void use(Term term, Predicate<Symbol> counts, Set<Symbol> usable) {
        context.tick();
        if (term instanceof Application call) {
            if (counts.test(call.symbol()) && usable.add(call.symbol())) {
                for (Rule rule : context.system().rulesFor(call.symbol())) {
                    use(rule.left(), Symbol::hasAxioms, usable);
                    use(rule.right(), any -> true, usable);
                }
            }
            useArguments(call, false, counts, usable);
        }
    }

    private void useArguments(Application call, boolean marked, Predicate<Symbol> counts, Set<Symbol> usable) {
        for (int i = 0; i < call.arguments().size(); i++) {
            if (regards(new Head(call.symbol(), marked), i)) {
                use(call.arguments().get(i), counts, usable);
            }
        }
    }

    /** The equations that the symbol's attributes stand for. */
    public static List<Formula.Equation> axioms(Symbol symbol, RuleSystem system) {
        Variable x = Variable.made(0, Sort.NONE);
        Variable y = Variable.made(1, Sort.NONE);
        Variable z = Variable.made(2, Sort.NONE);
        List<Formula.Equation> axioms = new ArrayList<>();
        if (symbol.isCommutative()) {
            axioms.add(new Formula.Equation(symbol.apply(x, y), symbol.apply(y, x)));
        }
        if (symbol.isAssociative()) {
            axioms.add(new Formula.Equation(symbol.apply(symbol.apply(x, y), z), symbol.apply(x, symbol.apply(y, z))));
        }
        system.identity(symbol).ifPresent(identity -> {
            axioms.add(new Formula.Equation(symbol.apply(x, identity), x));
            axioms.add(new Formula.Equation(symbol.apply(identity, x), x));
        });
        return axioms;
    }
}
