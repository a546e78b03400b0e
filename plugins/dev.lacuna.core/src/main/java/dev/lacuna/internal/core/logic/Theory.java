package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.disunify.Solver;
import dev.lacuna.internal.core.memory.History;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.kernel.Kernel;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A spec's rules and values, and the questions that can be asked about them. It belongs to one thread. */
public final class Theory {
    private static final long MAX_STEPS_TO_UNFOLD = 20_000;
    private static final long MAX_STEPS_TO_TRANSLATE = 1_000_000;
    private static final int MAX_NESTED_GUARDS = 1_000;
    private static final long MAX_STEPS_TO_MAKE_EXACT = 150_000;

    private final RewriteSystem system;
    private final Automaton values;
    private final CallGraph callGraph;
    private final Memory memory;
    private final FreshVariables fresh = new FreshVariables("theory");
    private final Map<Set<Sort>, Optional<Automaton>> exact = new HashMap<>();
    private Optional<Kernel> kernel = Optional.empty();
    private Optional<List<Sort>> emptySorts = Optional.empty();
    private int nestedGuards;

    public Theory(Specification specification) {
        this(new RewriteSystem(specification));
    }

    /** A theory that remembers what was found about earlier versions of the spec. */
    public Theory(Specification specification, History history, Budget budget) {
        this(new RewriteSystem(specification, budget), calls -> history.advance(specification, calls));
    }

    public Theory(RewriteSystem system) {
        this(system, calls -> new Memory());
    }

    private Theory(RewriteSystem system, Function<CallGraph, Memory> remembered) {
        this.system = system;
        callGraph = new CallGraph(system);
        memory = remembered.apply(callGraph);
        values = new Automaton(Alphabet.ofValues(system));
    }

    public RewriteSystem system() {
        return system;
    }

    public Signature signature() {
        return system.signature();
    }

    /** Accepts all values, and more where a rule between constructors has a guard or repeats a variable. */
    public Automaton values() {
        return values;
    }

    /** An automaton that accepts just the values of these sorts, if one is found. */
    public Optional<Automaton> exactValues(Set<Sort> sorts, Budget budget) {
        Optional<Automaton> known = exact.get(sorts);
        if (known == null) {
            // A guard that is run on the way may ask the same, and must not wait for itself.
            exact.put(sorts, Optional.empty());
            try {
                known = budget.search(MAX_STEPS_TO_MAKE_EXACT, part -> Refinement.exact(this, sorts, part));
            } finally {
                exact.remove(sorts);
            }

            exact.put(sorts, known);
        }
        return known;
    }

    /** The best automaton for deciding a formula. */
    public Automaton valuesFor(Formula formula, Budget budget) {
        Set<Sort> sorts = new HashSet<>();
        Formulas.subformulas(formula)
                .forEach(part -> Formulas.bound(part).forEach(variable -> sorts.add(variable.sort())));
        Formulas.freeVariables(formula).forEach(variable -> sorts.add(variable.sort()));
        return exactValues(sorts, budget).orElse(values);
    }

    /** The checker of proofs about these rules. */
    public Kernel kernel() {
        if (kernel.isEmpty()) {
            kernel = Optional.of(new Kernel(new RuleSystem(
                    signature(),
                    system.rules(),
                    system.identities(),
                    system.damage().names(),
                    system.damage().sorts())));
        }
        return kernel.get();
    }

    /** The sorts that have no constructor term at all. */
    public List<Sort> emptySorts() {
        if (emptySorts.isEmpty()) {
            RuleSystem rules = kernel().system();
            Set<Sort> empty = new LinkedHashSet<>(signature().sorts());
            empty.removeIf(sort -> !Collections.disjoint(
                            system.damage().sorts(), signature().order().below(sort))
                    || !rules.atoms(sort).isEmpty());
            for (boolean shrunk = true; shrunk; ) {
                shrunk = empty.removeIf(sort -> rules.shapes(sort, false).stream()
                        .anyMatch(shape -> Collections.disjoint(empty, shape.arguments())));
            }
            emptySorts = Optional.of(List.copyOf(empty));
        }
        return emptySorts.get();
    }

    public Memory memory() {
        return memory;
    }

    public CallGraph callGraph() {
        return callGraph;
    }

    /** The {@code op} profiles, the imported ones included. */
    public List<Profile> operations() {
        return operations(signature());
    }

    public static List<Profile> operations(Signature signature) {
        List<Profile> operations = new ArrayList<>();
        signature.symbols().forEach(symbol -> operations.addAll(operations(symbol)));
        return operations;
    }

    /** All profiles but those of constructors. */
    public List<Profile> operationsAndBuiltIns() {
        return signature().symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> !profile.isConstructor())
                .toList();
    }

    public static List<Profile> operations(Symbol symbol) {
        List<Profile> operations = new ArrayList<>(symbol.profiles());
        operations.removeIf(profile -> profile.role() != Profile.Role.OPERATION);
        return operations;
    }

    /** The profile's symbol applied to new variables. */
    public Application generalCall(Profile profile) {
        return signature()
                .symbol(profile)
                .apply(profile.arguments().stream().map(fresh::next).toList());
    }

    /** Rules that stand for the calls of the symbol which need no rule, because another kind of profile takes them. */
    public List<Rule> constructorsAsRules(Symbol symbol) {
        return symbol.profiles().stream()
                .filter(profile -> profile.role() != Profile.Role.OPERATION)
                .map(this::generalCall)
                .map(call -> new Rule(call, call))
                .toList();
    }

    public boolean hasValue(Sort sort, Budget budget) {
        Goal any = new Goal(List.of(fresh.next(sort)), translation -> Formula.TRUE, value -> true);
        return !values.valuesOf(sort, budget).isEmpty()
                && (values.unenforced(sort).isEmpty()
                        || smallest(any, Calls.UNKNOWN, budget).isPresent());
    }

    public FreshVariables fresh() {
        return fresh;
    }

    public Rewriter rewriter(Budget budget) {
        return new Rewriter(system, this::satisfyGuard, budget);
    }

    /** Whether no rule starts with any symbol of the term, so that it is a value wherever its variables are. */
    public boolean isInert(Term term) {
        return system.isInert(term);
    }

    /** Whether a side of an equation from the solver means the same in a user's formula, where it is evaluated. */
    public boolean meansItself(Term term) {
        return term.isGround()
                || isInert(term)
                || system.numbers().isExpression(term)
                || system.numbers().isComparison(term);
    }

    /** The smallest instance of the goal's terms that meets it, or nothing if it is proved that none does. */
    public Optional<List<Term>> smallest(Goal goal, Calls calls, Budget budget) {
        return smallest(goal, values, calls, budget);
    }

    public Optional<List<Term>> smallest(Goal goal, Automaton language, Calls calls, Budget budget) {
        return new InstanceSearch(this, goal, calls, false, budget).run(language);
    }

    /** Whether the solver alone, without running any candidate, shows that no values of the terms meet the condition. */
    public boolean isImpossible(
            List<Term> terms, Function<Translation, Formula> condition, Calls calls, Budget budget) {
        return isImpossible(terms, condition, new Translation(this, values, calls, false, budget), budget)
                || budget.attempt(
                                MAX_STEPS_TO_UNFOLD,
                                part -> isImpossible(
                                        terms, condition, new Translation(this, values, calls, true, part), part))
                        .orElse(false);
    }

    private boolean isImpossible(
            List<Term> terms, Function<Translation, Formula> condition, Translation translation, Budget budget) {
        Formula formula = translation.defined(condition.apply(translation));
        Solver solver = new Solver(values.tracking(Instances.patterns(formula)), budget);
        return !solver.store().areValues(terms, () -> solver.isSatisfiable(formula));
    }

    /** A syntactic formula, the automaton that it needs, and why it may say less than the one that it was made from. */
    public record Translated(Formula formula, Automaton language, Optional<String> doubt) {}

    public Translated translate(
            Function<Translation, Formula> condition, Automaton language, Calls calls, Budget budget) {
        Translation translation = new Translation(this, language, calls, true, budget);
        Formula formula = translation.defined(condition.apply(translation));
        Optional<String> doubt = translation
                .doubt()
                .or(() -> translation.unfolded().stream()
                        .filter(call -> !hasOneResult(call, budget))
                        .findFirst()
                        .map(call -> "the rules for `" + call.symbol().name()
                                + "` may give different results for the same call; make them exclude each other"));
        return new Translated(formula, language.tracking(Instances.patterns(formula)), doubt);
    }

    /** The two sides of an atom are translated each on its own, so a call can differ from itself just if it has two results. */
    private boolean hasOneResult(Application call, Budget budget) {
        Formula differs = Formulas.not(new Formula.Equation(call, call));
        return system.rulesFor(call.symbol()).stream().noneMatch(rule -> mayCompete(rule, budget))
                || budget.attempt(
                                MAX_STEPS_TO_TRANSLATE,
                                part -> isImpossible(
                                        call.arguments(),
                                        translation -> translation.implied(differs),
                                        new Translation(this, values, Calls.UNKNOWN, true, part),
                                        part))
                        .orElse(false);
    }

    private boolean mayCompete(Rule rule, Budget budget) {
        return rule.left().hasAxioms()
                || !system.determinesResult(rule)
                || system.candidates(rule.left()).stream()
                        .anyMatch(other -> other.otherwise() == rule.otherwise()
                                && !Patterns.clash(rule.left(), other.left(), budget)
                                && !other.equals(rule));
    }

    /** The condition as an equivalent formula of arithmetic in these variables, if it has one. */
    public Optional<Formula> asArithmetic(
            Collection<Variable> variables, Function<Translation, Formula> condition, Budget budget) {
        if (!system.numbers().arePresent()) {
            return Optional.empty();
        }
        Optional<Formula> found = budget.attempt(
                        MAX_STEPS_TO_TRANSLATE, part -> translate(condition, values, Calls.UNKNOWN, part))
                .filter(translated -> translated.doubt().isEmpty())
                .map(Translated::formula)
                .filter(system.numbers()::isArithmetic);
        // A table of literals makes a formula that is long to walk.
        budget.requireLeft();
        return found.map(formula -> Formulas.existsAllBut(variables, formula));
    }

    /** The smallest values of the variables that make the formula true, or nothing if none do. */
    public Optional<Map<Variable, Term>> satisfy(List<Variable> free, Formula formula, Calls calls, Budget budget) {
        Automaton language = valuesFor(formula, budget);
        Goal goal = new Goal(
                List.copyOf(free),
                translation -> translation.implied(formula),
                tuple -> rewriter(budget).holds(formula, Terms.zip(free, tuple)));
        return smallest(goal, language, calls, budget).map(tuple -> Terms.zip(free, tuple));
    }

    private Optional<Map<Variable, Term>> satisfyGuard(List<Variable> variables, Formula formula, Budget budget) {
        try {
            if (++nestedGuards > MAX_NESTED_GUARDS) {
                throw GaveUp.because(
                        "guards with quantifiers call each other more than 1,000 deep; the rules may loop");
            }
            return satisfy(variables, formula, Calls.UNKNOWN, budget);
        } finally {
            nestedGuards--;
        }
    }
}
