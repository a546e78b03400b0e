package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Turns a user's formula, in which {@code =} compares normal forms, into a syntactic one that it implies. If that has
 * no solution, the user's has none; a solution of it is a candidate, to be confirmed by running the rules.
 *
 * <p>Over free constructors nothing changes. Any other term is evaluated symbolically: a ground one is run, and
 * otherwise there is one case for each rule that may apply and one for none. With {@code s(p(z)) -> z}, the atom
 * {@code s(x) = y} becomes {@code (exists z . x = p(z) /\ z = y) \/ ((forall z . x != p(z)) /\ s(x) = y)}. That is exact
 * until a recursive call is met, where the atom is given up for {@code true}. So that {@code x <= y} and
 * {@code (x <= y) = false} can still be seen to cover everything, a call that is known to yield a value is also named by
 * a variable, the same for the same call. An atom whose calls are only known to end is named as a whole.
 */
public final class Translation {
    /** An opaque sort that no spec has. A variable of it is a truth value, by being its first value or not. */
    private static final Sort TRUTH = new Sort("`truth");

    private static final int MAX_ORDERS = 24;

    private final Theory theory;
    private final RewriteSystem system;
    private final boolean overValues;
    private final boolean thorough;
    private final Calls calls;
    private final Budget budget;
    private final FreshVariables fresh;
    private final Quantifiers quantifiers;
    private final Numbers numbers;
    private final Names names;
    private final Map<Set<Term>, Formula> propositions = new HashMap<>();

    private final Set<Application> unfolded = new LinkedHashSet<>();
    private Optional<String> doubt = Optional.empty();

    /** The rules of operations are followed only if {@code thorough}, because that can take exponential space. */
    Translation(Theory theory, Automaton values, Calls calls, boolean thorough, Budget budget) {
        this.thorough = thorough;
        this.theory = theory;
        this.system = theory.system();
        this.numbers = system.numbers();
        this.names = new Names(theory);
        this.overValues = values.alphabet().isOfValues();
        this.calls = calls;
        this.budget = budget;
        this.fresh = theory.fresh();
        this.quantifiers = new Quantifiers(theory, values, budget);
    }

    /** What follows from the formula. */
    public Formula implied(Formula formula) {
        return implied(formula, true, Scope.TOP);
    }

    /** What follows if the rule's left side matches the call and its guard holds. The arguments stand for values. */
    public Formula applies(Rule rule, Application call) {
        return orTrue(() -> {
            requireWhole(call.symbol());
            return applying(rule, call, Scope.TOP, inner -> Formula.TRUE);
        });
    }

    /** What follows if none of the rules applies to the call. */
    public Formula noneApplies(List<Rule> rules, Application call) {
        return noneApplies(rules, call, Scope.TOP);
    }

    /** What follows if no rule applies to the call once its arguments are evaluated. */
    public Formula isStuck(Application call) {
        return arguments(
                call,
                Scope.TOP,
                evaluated ->
                        names.withNumbersNamed(evaluated, named -> noneApplies(system.rulesFor(call.symbol()), named)));
    }

    /** The formula with what is known about the calls and atoms that were named while it was made. */
    Formula defined(Formula formula) {
        return names.withDefinitions(formula);
    }

    /** Why the result may say less than the original, if it may. */
    Optional<String> doubt() {
        return doubt;
    }

    /** The calls whose rules were followed. Where two of them apply, the result allows for either. */
    Set<Application> unfolded() {
        return unfolded;
    }

    private Formula implied(Formula formula, boolean truth, Scope scope) {
        budget.step();
        if (formula instanceof Formula.Truth) {
            return truth ? formula : Formulas.not(formula);
        } else if (formula instanceof Formula.Equation equation) {
            return atom(equation, truth, scope);
        } else if (formula instanceof Formula.Not not) {
            return implied(not.operand(), !truth, scope);
        } else if (formula instanceof Formula.Implies implies) {
            return implied(Formulas.or(List.of(Formulas.not(implies.premise()), implies.conclusion())), truth, scope);
        } else if (formula instanceof Formula.Iff iff) {
            return Formulas.or(List.of(
                    Formulas.and(List.of(implied(iff.left(), true, scope), implied(iff.right(), truth, scope))),
                    Formulas.and(List.of(implied(iff.left(), false, scope), implied(iff.right(), !truth, scope)))));
        } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            List<Formula> parts = Formulas.operands(formula).stream()
                    .map(operand -> implied(operand, truth, scope))
                    .toList();
            return (formula instanceof Formula.And) == truth ? Formulas.and(parts) : Formulas.or(parts);
        }
        Formula body = Formulas.operands(formula).get(0);
        Formula sought = formula instanceof Formula.Exists ? body : Formulas.not(body);
        List<Variable> variables = Formulas.bound(formula);
        return (formula instanceof Formula.Exists) == truth
                ? some(variables, sought, scope, inner -> implied(sought, true, inner))
                : none(variables, sought, scope);
    }

    private Formula some(List<Variable> variables, Formula body, Scope scope, Function<Scope, Formula> rest) {
        if (variables.isEmpty()) {
            return rest.apply(scope);
        }
        requireValues();
        Variable first = variables.get(0);
        if (quantifiers.rangesTooWide(first, variables, body)) {
            giveUp(notRegular(first));
        }
        Function<Term, Formula> with =
                term -> some(variables.subList(1, variables.size()), body, scope.binding(Map.of(first, term)), rest);
        return quantifiers
                .fewValues(first, body)
                .map(all -> Formulas.or(all.stream().map(with).toList()))
                .orElseGet(() -> {
                    Variable renamed = names.bound(first.sort());
                    return Names.quantified(renamed, with.apply(renamed));
                });
    }

    /** What follows if no values of the variables satisfy the body. */
    private Formula none(List<Variable> variables, Formula body, Scope scope) {
        if (variables.isEmpty()) {
            return implied(body, false, scope);
        }
        requireValues();
        Variable first = variables.get(0);
        Function<Term, Formula> with =
                term -> none(variables.subList(1, variables.size()), body, scope.binding(Map.of(first, term)));
        Optional<List<Term>> instances = quantifiers.fewValues(first, body);
        if (instances.isEmpty() && quantifiers.rangesTooWide(first, variables, body)) {
            giveUp(notRegular(first));
            instances = Optional.of(quantifiers.someValues(first));
        }
        return instances
                .map(all -> Formulas.and(all.stream().map(with).toList()))
                .orElseGet(() -> {
                    Variable renamed = names.bound(first.sort());
                    return Formulas.not(Names.quantified(renamed, Formulas.not(with.apply(renamed))));
                });
    }

    private static String notRegular(Variable variable) {
        return "no automaton was found for the values of `" + variable.sort().name()
                + "`, and without one no procedure is known to decide a quantifier over them; try particular values";
    }

    private Formula atom(Formula.Equation equation, boolean truth, Scope scope) {
        List<Term> sides = Terms.substitute(List.of(equation.left(), equation.right()), scope.normalForms());
        if (!isProposition(sides, scope)) {
            return compared(equation, truth, scope);
        }
        Formula proposition = propositions.computeIfAbsent(
                Set.copyOf(sides), key -> new Formula.Equation(fresh.next(TRUTH), new OpaqueValue(TRUTH, 1)));
        return Formulas.and(List.of(truth ? proposition : Formulas.not(proposition), compared(equation, truth, scope)));
    }

    /** Whether the atom has a call that may get stuck, yet is certain to come out true or false. */
    private boolean isProposition(List<Term> sides, Scope scope) {
        List<Application> inside = sides.stream()
                .flatMap(side -> Terms.subterms(side).stream())
                .filter(term -> term instanceof Application && !term.isGround())
                .map(Application.class::cast)
                .toList();
        return overValues
                && scope.unfolding().size() <= 1
                && names.areFree(sides)
                && inside.stream()
                        .anyMatch(call ->
                                !call.symbol().hasConstructor() && !Numbers.isBuiltIn(call) && !calls.yieldsValue(call))
                && GaveUp.reasonOf(() -> inside.forEach(numbers::requireTotal)).isEmpty()
                && inside.stream().allMatch(call -> calls.terminates(call.symbol()));
    }

    private Formula compared(Formula.Equation equation, boolean truth, Scope scope) {
        return evaluate(
                equation.left(), scope, left -> evaluate(equation.right(), scope, right -> same(left, right, truth)));
    }

    private Formula same(Term left, Term right, boolean truth) {
        BiFunction<Term, Term, Formula> atom = (first, second) -> {
            boolean equal = Modulo.areEqual(first, second);
            Formula same = equal || (first.isGround() && second.isGround())
                    ? new Formula.Truth(equal)
                    : new Formula.Equation(first, second);
            return truth ? same : Formulas.not(same);
        };
        return numbers.isArithmetic(new Formula.Equation(left, right))
                ? atom.apply(left, right)
                : names.withNumberNamed(
                        left, first -> names.withNumberNamed(right, second -> atom.apply(first, second)));
    }

    /** What follows if {@code rest} holds of the term's normal form. */
    private Formula evaluate(Term term, Scope scope, Function<Term, Formula> rest) {
        budget.step();
        return orTrue(() -> {
            system.requireRunnable(term);
            if (!(term instanceof Application application) || scope.settled().contains(term)) {
                return rest.apply(Terms.substitute(term, scope.normalForms()));
            } else if (system.dependsOnGrouping(term)) {
                List<Term> operands = Modulo.elements(system.axioms().canonical(term), application.symbol());
                return inTurn(operands, List.of(), scope, done -> nest(Modulo.join(application.symbol(), done), rest));
            }
            Optional<Formula> test = overValues && numbers.arePresent()
                    ? new Connectives(theory, budget).truthOf(Terms.substitute(term, scope.normalForms()))
                    : Optional.empty();
            return test.isPresent()
                    ? byTruth(test.get(), rest)
                    : arguments(
                            application,
                            scope,
                            call -> Numbers.isBuiltIn(call)
                                    ? builtIn(call, scope, rest)
                                    : names.withNumbersNamed(call, named -> call(named, scope, rest)));
        });
    }

    private Formula nest(Term nest, Function<Term, Formula> rest) {
        if (!nest.isGround()) {
            requireValues();
        }
        return new Nests(theory, quantifiers, names, calls, this::giveUp, budget).evaluate((Application) nest, rest);
    }

    private Formula arguments(Application term, Scope scope, Function<Application, Formula> rest) {
        return inTurn(
                term.arguments(),
                List.of(),
                scope,
                done -> rest.apply(term.symbol().apply(done)));
    }

    private Formula inTurn(List<Term> terms, List<Term> done, Scope scope, Function<List<Term>, Formula> rest) {
        return done.size() == terms.size()
                ? rest.apply(done)
                : evaluate(
                        terms.get(done.size()),
                        scope,
                        next -> inTurn(
                                terms,
                                Stream.concat(done.stream(), Stream.of(next)).toList(),
                                scope,
                                rest));
    }

    private Formula byTruth(Formula test, Function<Term, Formula> rest) {
        return Connectives.either(
                test,
                rest.apply(numbers.arithmetic().truth(true)),
                rest.apply(numbers.arithmetic().truth(false)));
    }

    private Formula builtIn(Application call, Scope scope, Function<Term, Formula> rest) {
        if (call.isGround()) {
            return rest.apply(theory.rewriter(budget).onlyNormalForm(call));
        }
        requireValues();
        numbers.requireTotal(call);
        if (numbers.isComparison(call)) {
            return byTruth(new Formula.Equation(call, numbers.arithmetic().truth(true)), rest);
        } else if (numbers.isExpression(call)) {
            return rest.apply(call);
        } else if (numbers.mayCompute(call)) {
            throw GaveUp.because("it hangs on whether the arguments of `"
                    + call.symbol().name() + "` are numbers; give their variables a numeric sort");
        }
        return names.withNumbersNamed(call, named -> call(named, scope, rest));
    }

    private Formula call(Application call, Scope scope, Function<Term, Formula> rest) {
        if (system.rulesFor(call.symbol()).isEmpty()) {
            return rest.apply(call);
        } else if (call.isGround()) {
            return rest.apply(theory.rewriter(budget).onlyNormalForm(call));
        }
        requireValues();
        if (!call.arguments().stream().allMatch(Term::isConstructorTerm)) {
            throw GaveUp.because(
                    "an argument of `" + call.symbol().name() + "` may be a stuck call; complete that operation first");
        }
        boolean nameable = !call.symbol().hasConstructor() && names.areFree(List.of(call)) && calls.yieldsValue(call);
        if (nameable && call.arguments().stream().allMatch(theory::isInert)) {
            boolean isNew = !names.hasResult(call);
            Variable result = names.resultOf(call);
            if (isNew) {
                names.define(isResult(result, call, scope));
            }
            return rest.apply(result);
        } else if (nameable && theory.hasValue(call.sort(), budget)) {
            // Only this branch knows that an argument such as `s(x)` is a value, so only here do the rules give the
            // result.
            Variable result = names.resultOf(call);
            return Formulas.and(List.of(isResult(result, call, scope), rest.apply(result)));
        }
        return unfold(call, scope, rest);
    }

    private Formula isResult(Variable result, Application call, Scope scope) {
        return orTrue(() -> unfold(call, scope, value -> same(result, value, true)));
    }

    private Formula unfold(Application call, Scope scope, Function<Term, Formula> rest) {
        if (!scope.mayUnfold(call) || !(call.symbol().hasConstructor() || thorough)) {
            throw GaveUp.because("it hangs on the results of `" + call.symbol().name()
                    + "`, and such questions are undecidable in general");
        }
        requireWhole(call.symbol());
        unfolded.add(call);
        List<Rule> rules = system.rulesFor(call.symbol()).stream()
                .filter(rule -> Patterns.couldMatchCall(rule.left()))
                .toList();
        List<Rule> ordinary = rules.stream().filter(rule -> !rule.otherwise()).toList();
        List<Formula> cases = new ArrayList<>();
        for (Rule rule : rules) {
            Formula rewritten = applying(rule, call, scope, inner -> evaluate(rule.right(), inner, rest));
            cases.add(
                    rule.otherwise()
                            ? Formulas.and(List.of(noneApplies(ordinary, call, scope), rewritten))
                            : rewritten);
        }
        Formula stuck = noneApplies(rules, call, scope);
        cases.add(stuck.equals(Formula.FALSE) ? stuck : Formulas.and(List.of(stuck, rest.apply(call))));
        return Formulas.or(cases);
    }

    private Formula applying(Rule rule, Application call, Scope scope, Function<Scope, Formula> rest) {
        return align(rule.left(), call, false)
                .map(alignment -> alignment.together(some(
                        rule.guardOnlyVariables(),
                        rule.guard(),
                        scope.inside(rule, call, alignment),
                        inner -> Formulas.and(List.of(implied(rule.guard(), true, inner), rest.apply(inner))))))
                .orElse(Formula.FALSE);
    }

    private Formula noneApplies(List<Rule> rules, Application call, Scope scope) {
        return Formulas.and(rules.stream()
                .map(rule -> orTrue(() -> fails(rule, call, scope)))
                .toList());
    }

    /** Gives up if a rule for the symbol can match some of the elements of its arguments, and leave the others. */
    private void requireWhole(Symbol symbol) {
        if (symbol.isAssociative() && system.isRewritten(symbol) && (symbol.hasConstructor() || !overValues)) {
            throw GaveUp.because("it hangs on the rules for the associative `" + symbol.name()
                    + "`, and such questions are undecidable in general");
        }
    }

    private Formula fails(Rule rule, Application call, Scope scope) {
        if (Instances.isLoose(rule) && Patterns.isPlain(rule) && overValues) {
            return Formulas.not(
                    Instances.of(rule.left(), call, system.signature().order(), budget));
        } else if (Instances.isLoose(rule) || (rule.head().isAssociative() && !overValues)) {
            giveUp(
                    "a rule repeats a variable or has a guard under an associative symbol, which is undecidable in general");
            return Formulas.and(Modulo.tuples(rule.left().arguments(), false, true, MAX_ORDERS).stream()
                    .map(arguments -> fails(rule, align(rule.head().apply(arguments), call, true), call, scope))
                    .toList());
        }
        return fails(rule, align(rule.left(), call, false), call, scope);
    }

    private Formula fails(Rule rule, Optional<Alignment> aligned, Application call, Scope scope) {
        return aligned.map(alignment -> Formulas.not(alignment.together(Formulas.not(
                        none(rule.guardOnlyVariables(), rule.guard(), scope.inside(rule, call, alignment))))))
                .orElse(Formula.TRUE);
    }

    private Optional<Alignment> align(Application left, Application call, boolean byShape) {
        budget.spend(left.size());
        Optional<Alignment> alignment =
                Alignment.of(left, call, byShape, system.signature().order(), fresh);
        alignment.ifPresent(found -> names.noteBound(found.unknowns()));
        return alignment;
    }

    /** In a question about all normal forms the solver's variables are not values, as quantifiers and calls need. */
    private void requireValues() {
        if (!overValues) {
            throw GaveUp.because("it hangs on a guard that is applied to stuck calls; complete the operations first");
        }
    }

    /** {@code true} follows from anything, so it can stand in for whatever cannot be translated. */
    private Formula orTrue(Supplier<Formula> translation) {
        try {
            return translation.get();
        } catch (GaveUp gaveUp) {
            if (gaveUp.isOutOfBudget()) {
                throw gaveUp;
            }
            giveUp(gaveUp.reason());
            return Formula.TRUE;
        }
    }

    private void giveUp(String reason) {
        doubt = doubt.or(() -> Optional.of(reason));
    }
}
