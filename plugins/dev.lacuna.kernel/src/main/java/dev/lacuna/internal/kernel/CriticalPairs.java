package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The overlaps of a system's rules, and the proofs of confluence that rest on them. */
public final class CriticalPairs {
    private final Context context;
    private final Map<Symbol, Index> indices = new HashMap<>();

    /** The rules of one symbol by what they ask for at one argument, so that a long table needs no look at all its pairs. */
    private record Index(List<Rule> rules, int argument, Map<Object, List<Rule>> byTop) {
        private static final Object ANY = List.of();

        static Index of(Symbol symbol, List<Rule> rules) {
            return IntStream.range(0, symbol.arity())
                    .mapToObj(i -> new Index(
                            rules, i, rules.stream().collect(Collectors.groupingBy(rule -> top(rule.left(), i)))))
                    .max(Comparator.comparingInt(index -> index.byTop.size()))
                    .orElse(new Index(rules, -1, Map.of()));
        }

        static Object top(Application call, int argument) {
            Term term = call.arguments().get(argument);
            return term instanceof Application node ? node.symbol() : term instanceof Variable ? ANY : term;
        }

        List<Rule> candidates(Application call) {
            return argument < 0 || top(call, argument).equals(ANY)
                    ? rules
                    : Stream.of(ANY, top(call, argument))
                            .flatMap(top -> byTop.getOrDefault(top, List.of()).stream())
                            .toList();
        }
    }

    /** A peak's two results and the rules as they apply there, over the variables of a goal that has no fact yet. */
    private record Peak(Rule outer, Rule inner, Term byInner, Goal goal) {}

    /** Requires that overlaps tell all about the system. */
    public CriticalPairs(Context context) {
        this.context = context;
        RuleSystem system = context.system();
        require(system.isSortDecreasing(), "a rule can make a term's sort larger");
        require(
                context.signature().symbols().stream().allMatch(system::isSettled),
                "an error or an axiom leaves it open which rules apply");
        for (Rule rule : system.rules()) {
            context.tick();
            require(
                    !rule.left().hasAxioms()
                            && !Terms.has(rule.left(), part -> BuiltIn.of(part).isPresent()),
                    "a left side has axioms or a built-in operation",
                    rule.left());
        }
    }

    static List<Claim> byOrthogonality(Context context) {
        for (Rule rule : context.system().rules()) {
            require(
                    !rule.isGuarded() && Terms.isLinear(rule.left()),
                    "a guard or a repeated variable is in the rule for",
                    rule.left());
        }
        require(new CriticalPairs(context).overlaps().isEmpty(), "two rules overlap with different results");
        return List.of(new Claim.Confluent(), new Claim.LocallyConfluent());
    }

    static List<Claim> byJoins(List<Proof.Join> joins, Context context, Cases cases) {
        CriticalPairs pairs = new CriticalPairs(context);
        Map<Overlap, Refutation> given = new HashMap<>();
        joins.forEach(join -> given.put(join.overlap(), join.refutation()));
        for (Overlap found : pairs.overlaps()) {
            Overlap overlap = found.position() > 0 || given.containsKey(found)
                    ? found
                    : new Overlap(/* outer= */ found.inner(), 0, /* inner= */ found.outer());
            Refutation refutation = given.get(overlap);
            require(
                    refutation != null,
                    "an overlap is not joined in",
                    overlap.outer().left());
            cases.refute(pairs.divergence(overlap), Objects.requireNonNull(refutation));
        }
        return List.of(new Claim.LocallyConfluent());
    }

    /** Those whose two results are not the same term. Of an overlap at the root, one direction is enough. */
    public List<Overlap> overlaps() {
        List<Overlap> found = new ArrayList<>();
        Set<Rule> seen = new HashSet<>();
        for (Rule outer : context.system().rules()) {
            List<Occurrence> parts = seen.add(outer) ? Occurrence.allIn(outer.left()) : List.of();
            // An `otherwise` rule waits until its arguments are normal forms, and no rule without that mark applies.
            for (int position = 0; position < parts.size() && (position == 0 || !outer.otherwise()); position++) {
                Application part = parts.get(position).subterm();
                for (Rule inner : indices.computeIfAbsent(
                                part.symbol(),
                                symbol -> Index.of(symbol, context.system().rulesFor(symbol)))
                        .candidates(part)) {
                    context.tick();
                    Overlap overlap = new Overlap(outer, position, inner);
                    if ((position > 0 || (competeAtTheRoot(outer, inner) && seen.contains(inner)))
                            && !Unification.clash(
                                    part, inner.left(), context.signature().order())
                            && peak(overlap)
                                    .filter(peak -> !areTheSame(peak.outer().right(), peak.byInner()))
                                    .isPresent()) {
                        found.add(overlap);
                    }
                }
            }
        }
        return found;
    }

    private boolean competeAtTheRoot(Rule outer, Rule inner) {
        return outer.otherwise() == inner.otherwise()
                && !(outer.right().isGround() && areTheSame(outer.right(), inner.right()))
                && !(outer.equals(inner) && outer.guardOnlyVariables().isEmpty());
    }

    private boolean areTheSame(Term first, Term second) {
        return context.system().canonical(first).equals(context.system().canonical(second)) && !Terms.hasHole(first);
    }

    private Optional<Peak> peak(Overlap overlap) {
        Goal goal = new Goal(context);
        Rule outer = renamed(overlap.outer(), goal);
        Rule inner = renamed(overlap.inner(), goal);
        Occurrence redex = Occurrence.allIn(outer.left()).get(overlap.position());
        return Unification.unifier(redex.subterm(), inner.left(), context)
                .map(unifier -> new Peak(
                        instance(outer, unifier, goal),
                        instance(inner, unifier, goal),
                        Terms.substitute(redex.replacedBy(inner.right()), unifier),
                        goal));
    }

    private static Rule renamed(Rule rule, Goal goal) {
        Set<Variable> variables = Terms.variables(rule.left());
        variables.addAll(rule.guardOnlyVariables());
        return instance(rule, goal.fresh(variables), goal);
    }

    private static Rule instance(Rule rule, Map<Variable, Term> bindings, Goal goal) {
        return new Rule(
                (Application) Terms.substitute(rule.left(), bindings),
                Terms.substitute(rule.right(), bindings),
                goal.instance(rule.guard(), bindings),
                rule.otherwise());
    }

    /** An instance of the overlap in which the inner step is innermost, both guards hold, and the two results differ. */
    public Goal divergence(Overlap overlap) {
        Peak peak = peak(overlap).orElseThrow();
        Goal goal = peak.goal()
                .supposing(Mode.NORMAL, Terms.variables(peak.outer().left()))
                .supposing(Mode.NORMAL, peak.inner().left().arguments());
        if (peak.inner().otherwise()) {
            goal.supposing(Mode.UNMATCHED, peak.inner().left());
        }
        List<Formula> facts = new ArrayList<>();
        for (Rule rule : List.of(peak.outer(), peak.inner())) {
            goal.supposing(Mode.VALUE, rule.guardOnlyVariables());
            facts.addAll(Formulas.conjuncts(rule.guard()));
        }
        facts.add(Formulas.not(new Formula.Equation(peak.outer().right(), peak.byInner())));
        for (Formula fact : facts) {
            if (goal.isEvaluable(fact)) {
                goal.holding(fact)
                        .supposing(Mode.REDUCT, Formulas.isQuantifierFree(fact) ? Formulas.terms(fact) : List.of());
            }
        }
        return goal;
    }
}
