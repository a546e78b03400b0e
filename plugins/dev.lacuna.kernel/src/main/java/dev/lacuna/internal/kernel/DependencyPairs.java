package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The dependency pairs of some symbols, the cycles that they can form, and the check that each cycle is broken. */
public final class DependencyPairs {
    private static final Hole ANY = new Hole(Sort.NONE);

    private final Context context;

    /** A term that using a rule evaluates, and what is known then. A lazy branch will be one, with its own condition. */
    private record Evaluated(Term term, Formula condition, boolean otherwise) {}

    public DependencyPairs(Context context) {
        this.context = context;
    }

    static List<Claim> check(Proof.ByDependencyPairs proof, Context context, Cases cases) {
        DependencyPairs graph = new DependencyPairs(context);
        Set<Symbol> members = new HashSet<>(proof.symbols());
        List<Claim> claims = new ArrayList<>();
        for (Symbol symbol : proof.symbols()) {
            for (Rule rule : context.system().rulesFor(symbol)) {
                for (Symbol callee : Terms.symbols(
                        graph.evaluated(rule).stream().map(Evaluated::term).toList())) {
                    if (!members.contains(callee) && !context.system().hasNoRules(callee)) {
                        context.requireKnown(
                                proof.innermost() ? new Claim.Evaluates(callee) : new Claim.Terminates(callee));
                    }
                }
            }
            claims.add(new Claim.Evaluates(symbol));
            claims.addAll(proof.innermost() ? List.of() : List.of(new Claim.Terminates(symbol)));
        }
        graph.requireFinite(graph.pairs(proof.symbols()), proof.components(), proof.innermost(), cases);
        return claims;
    }

    private void requireFinite(List<Pair> pairs, List<Component> components, boolean innermost, Cases cases) {
        for (List<Pair> cycle : cycles(pairs)) {
            Component component = components.stream()
                    .filter(given -> new HashSet<>(given.pairs()).containsAll(cycle))
                    .findFirst()
                    .orElseThrow(() -> new Rejected("nothing ends the recursion through: "
                            + cycle.get(0).left()));
            if (component.argument() instanceof Argument.Ranking ranking) {
                // Without one normal form, two copies of an argument could become different numbers.
                require(
                        innermost || context.knows(new Claim.LocallyConfluent()),
                        "a measure needs terms with one normal form");
                Ranking.check(ranking, cycle, context, cases);
            }
            remaining(component.argument(), cycle)
                    .forEach(left -> requireFinite(left, component.rest(), innermost, cases));
        }
    }

    /** The sets of pairs of which one has an infinite chain, if these have. The moves of a ranking are taken as they are stated. */
    public List<List<Pair>> remaining(Argument argument, List<Pair> pairs) {
        if (argument instanceof Argument.Subterm subterm) {
            return List.of(new Subterms(context).afterProjection(subterm.projection(), pairs));
        } else if (argument instanceof Argument.Polynomial polynomial) {
            return List.of(new Interpretation(polynomial.coefficients(), context).remaining(pairs));
        } else if (argument instanceof Argument.PathOrder order) {
            return List.of(new LexicographicPathOrder(order.filters(), context).remaining(pairs));
        } else if (argument instanceof Argument.Ranking ranking) {
            return List.of(
                    pairs.stream()
                            .filter(pair -> !Ranking.move(ranking, pair).falls())
                            .toList(),
                    pairs.stream()
                            .filter(pair ->
                                    Ranking.move(ranking, pair).bounded().isEmpty())
                            .toList());
        }
        new Subterms(context).requireSizeChange(pairs);
        return List.of();
    }

    private List<Evaluated> evaluated(Rule rule) {
        context.tick();
        List<Evaluated> terms = new ArrayList<>();
        if (rule.isGuarded()) {
            Formula first = Numbers.testedFirst(rule, context.system());
            Formulas.terms(Formulas.withFreshQuantifiers(rule.guard(), new FreshVariables("quantified")))
                    .forEach(side -> terms.add(new Evaluated(side, first, false)));
        }
        terms.add(new Evaluated(rule.right(), rule.guard(), rule.otherwise()));
        return terms;
    }

    /** The calls of these symbols in their own rules, but for those that a left side's arguments already have. */
    public List<Pair> pairs(List<Symbol> symbols) {
        Set<Symbol> members = new HashSet<>(symbols);
        Set<Pair> pairs = new LinkedHashSet<>();
        for (Symbol symbol : symbols) {
            for (Rule rule : context.system().rulesFor(symbol)) {
                require(!symbol.isLoose(), "pairs do not show all the calls of", symbol);
                for (Evaluated whole : evaluated(rule)) {
                    for (Term term : Terms.subterms(whole.term())) {
                        if (term instanceof Application call
                                && members.contains(call.symbol())
                                && rule.left().arguments().stream()
                                        .noneMatch(argument -> Terms.contains(argument, call))) {
                            Unification.orders(rule.left())
                                    .forEach(left -> pairs.add(
                                            new Pair(rule, left, call, whole.condition(), whole.otherwise())));
                        }
                    }
                }
            }
        }
        return List.copyOf(pairs);
    }

    /** The largest sets of pairs that can follow each other for ever, as far as the symbols that no rule rewrites tell. */
    public List<List<Pair>> cycles(List<Pair> pairs) {
        Map<Symbol, List<Pair>> byHead =
                pairs.stream().collect(Collectors.groupingBy(pair -> pair.left().symbol()));
        return StrongComponents.cyclic(pairs, pair -> {
            Application next = pair.right().map(this::capped);
            return byHead.getOrDefault(next.symbol(), List.of()).stream()
                    .filter(other -> mayMatch(other.left(), next))
                    .toList();
        });
    }

    /** What all the reducts of the term's instances have in common. */
    private Term capped(Term term) {
        if (!(term instanceof Application call)) {
            return term instanceof Variable ? ANY : term;
        }
        Application inside = call.map(this::capped);
        return call.symbol().hasAxioms()
                        || call.symbol().builtIn().isPresent()
                        || context.system().rulesFor(call.symbol()).stream()
                                .anyMatch(rule -> mayMatch(rule.left(), inside))
                ? ANY
                : inside;
    }

    private boolean mayMatch(Application left, Application capped) {
        context.tick();
        return !Unification.clash(left, capped, context.signature().order());
    }
}
