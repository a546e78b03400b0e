package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Rewrites terms by trying the rules one by one. It is kept simple enough to be trusted, because it is the judge of
 * every witness.
 *
 * <p>Arguments are evaluated before the call. Rules are unordered, so the truth of a guard must not hang on which of
 * two rules is tried first: inside a guard every rule that applies is followed, and the rewriter gives up if they
 * disagree. It also gives up at a hole, and where a term outgrows the limits below.
 */
public final class Rewriter {
    private static final int MAX_DEPTH = 100_000;
    private static final long MAX_SIZE = 2_000_000;

    /** A guard takes many frames, and a deep stack is slow to unwind when the time is up. */
    private static final int DEPTH_OF_A_GUARD = 4;

    private static final int MAX_REMEMBERED = 100_000;
    private static final int MAX_SOLUTIONS = 8;
    private static final long STEPS_FOR_ANOTHER_SOLUTION = 3_000;

    private final RewriteSystem system;
    private final GuardSolver solver;
    private final Budget budget;
    private final Map<Term, Term> onlyNormalForms = new HashMap<>();
    private final Set<Term> underway = new HashSet<>();
    private int depth;

    /** The result is {@code right} with the normal forms {@code inRight}. It has any elements that the left side did not take. */
    private record Match(Rule rule, Map<Variable, Term> bindings, Term right, Map<Variable, Term> inRight) {}

    /** Which of the ways to rewrite a call are wanted. They differ in the rule, the match or the solution of the guard. */
    private enum Ways {
        FIRST,
        THOSE_FOUND,
        ALL
    }

    public Rewriter(RewriteSystem system, GuardSolver solver, Budget budget) {
        this.system = system;
        this.solver = solver;
        this.budget = budget;
    }

    /** A normal form of the term. */
    public Term normalForm(Term term) {
        return evaluate(canonical(term), Map.of(), false);
    }

    /** The normal form that the term has whichever rule, match and solution of a guard is chosen at each call. */
    public Term onlyNormalForm(Term term) {
        return evaluate(canonical(term), Map.of(), true);
    }

    /** A normal form found by rewriting calls before their arguments, which gets past an unused argument that loops. */
    public Term outermostNormalForm(Term term) {
        Term current = canonical(term);
        for (Term next = canonical(outermost(current));
                !next.equals(current) || isReducible(next);
                next = canonical(outermost(current))) {
            current = bounded(next);
        }
        return current;
    }

    private Term outermost(Term term) {
        requireRunnable(term);
        if (!(term instanceof Application call)) {
            return term;
        }
        List<Step> here = stepsAtRoot(call, Ways.FIRST);
        // Another rule may match once the arguments are evaluated, so `otherwise` has to wait for them.
        boolean waits = here.isEmpty()
                || (here.get(0).rule().otherwise() && call.arguments().stream().anyMatch(this::isReducible));
        return waits ? call.map(this::outermost) : here.get(0).result();
    }

    /** Whether the term is a ground constructor term that no rule rewrites. */
    public boolean isValue(Term term) {
        return term.isGround() && canonical(term).isConstructorTerm() && !isReducible(term);
    }

    public boolean isReducible(Term term) {
        return innermostStep(term).isPresent();
    }

    /** The step at the leftmost of the innermost redexes. */
    public Optional<Step> innermostStep(Term term) {
        return innermost(canonical(term)).map(this::canonical);
    }

    private Optional<Step> innermost(Term term) {
        requireRunnable(term);
        if (!(term instanceof Application call)) {
            return Optional.empty();
        }
        for (int i = 0; i < call.arguments().size(); i++) {
            Optional<Step> inner = innermost(call.arguments().get(i));
            if (inner.isPresent()) {
                budget.spend(inner.get().position().size());
                return Optional.of(inner.get().inside(call, i));
            }
        }
        return stepsAtRoot(call, Ways.FIRST).stream().findFirst();
    }

    /**
     * The steps that the term can take, at any position. An {@code otherwise} rule waits for its arguments. Of a guard with
     * many solutions only the first few are taken.
     */
    public List<Step> steps(Term term) {
        return steps(canonical(term), Ways.THOSE_FOUND).stream()
                .map(this::canonical)
                .toList();
    }

    /** The same, but it gives up unless these are all. */
    public List<Step> allSteps(Term term) {
        return steps(canonical(term), Ways.ALL).stream().map(this::canonical).toList();
    }

    private List<Step> steps(Term term, Ways ways) {
        requireRunnable(term);
        List<Step> steps = new ArrayList<>();
        if (term instanceof Application call) {
            for (int i = 0; i < call.arguments().size(); i++) {
                for (Step inner : steps(call.arguments().get(i), ways)) {
                    budget.spend(inner.position().size());
                    steps.add(inner.inside(call, i));
                }
            }
            boolean argumentsAreNormal = steps.isEmpty();
            stepsAtRoot(call, ways).stream()
                    .filter(step -> argumentsAreNormal || !step.rule().otherwise())
                    .forEach(steps::add);
        }
        return steps;
    }

    private List<Step> stepsAtRoot(Application call, Ways ways) {
        List<Match> matches = matches(call, ways);
        matches.forEach(match -> budget.spend(match.right().size()));
        return matches.stream()
                .map(match -> new Step(
                        List.of(),
                        system.original(match.rule()),
                        match.rule(),
                        match.bindings(),
                        canonical(bounded(Terms.substitute(match.right(), match.inRight())))))
                .toList();
    }

    /** The bindings are normal forms already, so they are not walked again. */
    private Term evaluate(Term term, Map<Variable, Term> bindings, boolean everyRule) {
        try {
            if (++depth > MAX_DEPTH) {
                throw tooLarge();
            }
            Term current = term;
            Map<Variable, Term> currentBindings = bindings;
            while (true) {
                requireRunnable(current);
                if (!(current instanceof Application application)) {
                    return Terms.substitute(current, currentBindings);
                } else if (system.isEvidentValue(current)) {
                    return bounded(current);
                }
                // Where every choice is followed, so is that of the operands of a nest which go first.
                List<Term> operands = everyRule ? Modulo.operands(application) : application.arguments();
                Term[] arguments = new Term[operands.size()];
                for (int i = 0; i < arguments.length; i++) {
                    arguments[i] = evaluate(operands.get(i), currentBindings, everyRule);
                }
                Term built = bounded(system.axioms().apply(application.symbol(), List.of(arguments)));
                if (!(built instanceof Application call) || !call.symbol().equals(application.symbol())) {
                    return built;
                }
                budget.spend(call.symbol().isAssociative() ? call.depth() : 0);
                if (everyRule) {
                    return agreedResult(call);
                }
                List<Match> matches = matches(call, Ways.FIRST);
                if (matches.isEmpty()) {
                    return call;
                }
                current = matches.get(0).right();
                currentBindings = matches.get(0).inRight();
            }
        } finally {
            depth--;
        }
    }

    /** Results are remembered, since two rules with the same guard would otherwise double the work at each level. */
    private Term agreedResult(Application call) {
        Term agreed = onlyNormalForms.get(call);
        if (agreed != null) {
            return agreed;
        }
        if (system.rulesFor(call.symbol()).isEmpty()) {
            return system.numbers()
                    .computed(call, budget)
                    .map(result -> result instanceof Application truth ? agreedResult(truth) : result)
                    .orElse(call);
        } else if (!underway.add(call)) {
            throw GaveUp.because("a call of `" + call.symbol().name() + "` leads back to itself; mend the loop first");
        }
        try {
            agreed = resultOfEveryRule(call);
        } finally {
            underway.remove(call);
        }
        if (onlyNormalForms.size() < MAX_REMEMBERED) {
            onlyNormalForms.put(call, agreed);
        }
        return agreed;
    }

    private Term resultOfEveryRule(Application call) {
        Term agreed = null;
        for (Match match : matches(call, Ways.ALL)) {
            Term result = evaluate(match.right(), match.inRight(), true);
            if (agreed != null && !agreed.equals(result)) {
                throw GaveUp.because("the rules for `" + call.symbol().name()
                        + "` give different results for the same call; mend the overlap first");
            }
            agreed = result;
        }
        return agreed == null ? call : agreed;
    }

    private List<Match> matches(Application call, Ways ways) {
        boolean all = ways != Ways.FIRST;
        List<Match> found = new ArrayList<>(1);
        if (Numbers.isBuiltIn(call)) {
            system.numbers()
                    .computed(call, budget)
                    .ifPresent(result -> found.add(new Match(new Rule(call, result), Map.of(), result, Map.of())));
        }
        for (Rule rule : system.candidates(call)) {
            if (!found.isEmpty()
                    && (!all || (rule.otherwise() && !found.get(0).rule().otherwise()))) {
                break;
            }
            budget.step();
            if (rule.left().hasAxioms()) {
                new ModularMatcher(system.signature().order(), budget)
                        .search(rule.left(), call, (bindings, context) -> {
                            solutions(rule, call, bindings, ways)
                                    .forEach(solution -> found.add(modular(rule, solution, context)));
                            return !all && !found.isEmpty();
                        });
            } else {
                Optional<Map<Variable, Term>> bindings =
                        Matcher.match(rule.left(), call, system.signature().order());
                if (bindings.isPresent()) {
                    for (Map<Variable, Term> solution : solutions(rule, call, bindings.get(), ways)) {
                        found.add(new Match(rule, solution, rule.right(), solution));
                    }
                }
            }
        }
        return found;
    }

    private Match modular(Rule variant, Map<Variable, Term> bindings, UnaryOperator<Term> context) {
        // Under an associative top, a variable may hold elements that have not been evaluated together.
        Term right = variant.head().isAssociative()
                ? context.apply(Terms.substitute(variant.right(), bindings))
                : variant.right();
        return new Match(variant, bindings, right, variant.head().isAssociative() ? Map.of() : bindings);
    }

    /** The bindings, once for each solution of the guard that gives another right side, with the guard's own variables added. */
    private List<Map<Variable, Term>> solutions(Rule rule, Application call, Map<Variable, Term> bindings, Ways ways) {
        if ((rule.isGuarded() || rule.otherwise()) && !call.isGround()) {
            throw GaveUp.because("a guard or `otherwise` cannot be tested on a term with variables");
        }
        if (!rule.isGuarded()) {
            return List.of(bindings);
        } else if (!system.guardOnlyVariables(rule).isEmpty()) {
            return solved(rule, bindings, ways);
        }
        depth += DEPTH_OF_A_GUARD;
        try {
            return holds(rule.guard(), bindings) ? List.of(bindings) : List.of();
        } finally {
            depth -= DEPTH_OF_A_GUARD;
        }
    }

    private List<Map<Variable, Term>> solved(Rule rule, Map<Variable, Term> bindings, Ways ways) {
        List<Variable> own = system.guardOnlyVariables(rule);
        List<Formula> conditions = new ArrayList<>(List.of(Formulas.substitute(rule.guard(), bindings)));
        Function<Budget, Optional<Map<Variable, Term>>> next =
                part -> solver.satisfy(own, Formulas.and(conditions), part);
        List<Map<Variable, Term>> solutions = new ArrayList<>();
        Optional<Map<Variable, Term>> solution = next.apply(budget);
        while (solution.isPresent()) {
            Map<Variable, Term> values = new LinkedHashMap<>(solution.get());
            Map<Variable, Term> extended = new HashMap<>(bindings);
            extended.putAll(values);
            solutions.add(extended);
            if (ways == Ways.ALL && solutions.size() > MAX_SOLUTIONS) {
                throw GaveUp.because("a guard for `" + rule.head().name()
                        + "` has many solutions, and the result hangs on which is taken; make the guard determine it");
            } else if (ways == Ways.FIRST || solutions.size() > MAX_SOLUTIONS || system.determinesResult(rule)) {
                break;
            }
            values.keySet().retainAll(Terms.variables(rule.right()));
            conditions.add(Formulas.not(Formulas.assignment(values)));
            solution = ways == Ways.ALL ? next.apply(budget) : budget.search(STEPS_FOR_ANOTHER_SOLUTION, next);
        }
        return solutions;
    }

    /** Whether the formula is true when its free variables have these ground terms. */
    public boolean holds(Formula formula, Map<Variable, Term> bindings) {
        if (formula instanceof Formula.Truth truth) {
            return truth.value();
        } else if (formula instanceof Formula.Equation equation) {
            return onlyNormalForm(Terms.substitute(equation.left(), bindings))
                    .equals(onlyNormalForm(Terms.substitute(equation.right(), bindings)));
        } else if (formula instanceof Formula.Not not) {
            return !holds(not.operand(), bindings);
        } else if (formula instanceof Formula.And and) {
            return arithmeticFirst(Formulas.conjuncts(and)).allMatch(operand -> holds(operand, bindings));
        } else if (formula instanceof Formula.Or or) {
            return arithmeticFirst(or.operands()).anyMatch(operand -> holds(operand, bindings));
        } else if (formula instanceof Formula.Implies implies) {
            return !holds(implies.premise(), bindings) || holds(implies.conclusion(), bindings);
        } else if (formula instanceof Formula.Iff iff) {
            return holds(iff.left(), bindings) == holds(iff.right(), bindings);
        }
        Formula body = Formulas.operands(Formulas.substitute(formula, bindings)).get(0);
        List<Variable> bound = Formulas.bound(formula);
        return formula instanceof Formula.Exists
                ? solver.satisfy(bound, body, budget).isPresent()
                : solver.satisfy(bound, Formulas.not(body), budget).isEmpty();
    }

    /** So {@code n > 0} guards a recursive call on {@code n - 1} whichever of the two is written first. */
    private Stream<Formula> arithmeticFirst(List<Formula> operands) {
        return system.numbers().arePresent()
                ? operands.stream()
                        .sorted(Comparator.comparing(
                                operand -> !system.numbers().isArithmetic(operand)))
                : operands.stream();
    }

    /** See {@link Axioms}. Positions and results of steps are those of canonical terms. */
    public Term canonical(Term term) {
        budget.spend(term.hasAxioms() ? term.size() / 8 : 0);
        return system.axioms().canonical(term);
    }

    private Step canonical(Step step) {
        return new Step(step.position(), step.rule(), step.variant(), step.bindings(), canonical(step.result()));
    }

    private void requireRunnable(Term term) {
        budget.step();
        system.requireRunnable(term);
    }

    private static <T extends Term> T bounded(T term) {
        if (term.depth() > MAX_DEPTH || term.size() > MAX_SIZE) {
            throw tooLarge();
        }
        return term;
    }

    private static GaveUp tooLarge() {
        return GaveUp.because(
                "rewriting went past 100,000 nested calls, 20,000 nested guards or a term of 2,000,000 symbols; the rules may loop");
    }
}
