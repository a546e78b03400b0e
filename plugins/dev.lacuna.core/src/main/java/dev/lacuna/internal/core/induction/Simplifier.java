package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Rewrites terms with variables, by steps that are right for all values which meet some assumptions. The rules must terminate and
 * be confluent, so that any step keeps the normal form.
 */
final class Simplifier {
    private final Theory theory;
    private final Totality totality;
    private final Lemmas lemmas;
    private final Budget budget;
    private final Map<Term, Term> assumedEqual = new HashMap<>();
    private final Set<Formula.Equation> assumedDifferent = new HashSet<>();
    private final Map<Term, Term> known = new HashMap<>();
    private final Set<Formula.Equation> undecided = new LinkedHashSet<>();

    private final Set<Instance> instances = new LinkedHashSet<>();

    /** What is known of a test, over all values. */
    enum Truth {
        ALWAYS,
        NEVER,
        OPEN;

        Truth not() {
            return this == OPEN ? OPEN : this == ALWAYS ? NEVER : ALWAYS;
        }

        Truth and(Supplier<Truth> other) {
            Truth second = this == NEVER ? NEVER : other.get();
            return this == ALWAYS || second == NEVER ? second : OPEN;
        }
    }

    Simplifier(Theory theory, Totality totality, Lemmas lemmas, Budget budget) {
        this.theory = theory;
        this.totality = totality;
        this.lemmas = lemmas;
        this.budget = budget;
    }

    /** The goal with its assumptions and sides rewritten, or nothing if the assumptions contradict each other. Later calls keep them. */
    Optional<Conjecture> simplify(Conjecture goal) {
        List<Formula> kept = new ArrayList<>();
        for (Formula assumption : goal.assumptions()) {
            Formula literal = Formulas.mapTerms(assumption, this::normalise);
            Truth truth = test(literal);
            if (truth == Truth.NEVER) {
                return Optional.empty();
            } else if (truth == Truth.OPEN) {
                kept.add(literal);
                assume(literal);
            }
        }
        return Optional.of(new Conjecture(kept, normalise(goal.left()), normalise(goal.right())));
    }

    /** What it has used so far, in that order. */
    List<Instance> instances() {
        return List.copyOf(instances);
    }

    private void assume(Formula literal) {
        known.clear();
        if (literal instanceof Formula.Equation equation) {
            boolean forwards = theory.isInert(equation.left()) == theory.isInert(equation.right())
                    ? Terms.SMALLEST_FIRST.compare(equation.left(), equation.right()) > 0
                    : theory.isInert(equation.right());
            assumedEqual.put(
                    forwards ? equation.left() : equation.right(), forwards ? equation.right() : equation.left());
        } else if (Formulas.not(literal) instanceof Formula.Equation denied) {
            assumedDifferent.add(denied);
            assumedDifferent.add(denied.mirrored());
        }
    }

    /** The equations whose truth would let a rule apply in these simplified terms, outermost first. */
    List<Formula.Equation> openTests(List<Term> terms) {
        undecided.clear();
        terms.forEach(term -> Occurrence.allIn(term).forEach(call -> byRule(call.subterm())));
        return List.copyOf(undecided);
    }

    Term normalise(Term term) {
        budget.step();
        theory.system().requireRunnable(term);
        Term result = known.get(term);
        if (result == null) {
            Term written = term instanceof Application call ? call.map(this::normalise) : term;
            Term inside = theory.system().axioms().canonical(written);
            if (!inside.equals(written)) {
                instances.add(new Instance.OfAxioms(written));
            }
            result = inside.isGround()
                    ? theory.rewriter(budget).normalForm(inside)
                    : step(inside).map(this::normalise).orElse(inside);
            if (inside.isGround() && !result.equals(inside)) {
                instances.add(new Instance.OfEvaluation(inside));
            }
            known.put(term, result);
        }
        return result;
    }

    private Optional<Term> step(Term term) {
        if (assumedEqual.containsKey(term) || !(term instanceof Application call)) {
            return Optional.ofNullable(assumedEqual.get(term));
        }
        Optional<Term> result = byRule(call).or(() -> byLemma(call, lemma -> true));
        for (int i = 0; result.isEmpty() && i < lemmas.permuting().size(); i++) {
            Set<Instance> before = Set.copyOf(instances);
            result = instance(lemmas.permuting().get(i), call)
                    .map(Application.class::cast)
                    // Regrouping a term that has just been turned round would turn it for ever.
                    .flatMap(moved -> byRule(moved)
                            .or(() -> byLemma(moved, lemma -> !Lemmas.isAssociativity(lemma)))
                            .or(() -> Optional.<Term>of(moved)
                                    .filter(any -> Terms.SMALLEST_FIRST.compare(moved, call) < 0)));
            if (result.isEmpty()) {
                instances.retainAll(before);
            }
        }
        return result;
    }

    private Optional<Term> byLemma(Application call, Predicate<Rule> allowed) {
        return lemmas.directed().stream()
                .filter(lemma -> lemma.head().equals(call.symbol()) && allowed.test(lemma))
                .flatMap(lemma -> instance(lemma, call).stream())
                .findFirst();
    }

    private Optional<Term> instance(Rule lemma, Application call) {
        if (!lemma.head().equals(call.symbol())) {
            return Optional.empty();
        }
        budget.step();
        return Matcher.match(lemma.left(), call, theory.signature().order())
                .filter(bindings -> bindings.values().stream().allMatch(totality::holds))
                .map(bindings -> {
                    instances.addAll(lemmas.instances(lemma, bindings));
                    return Terms.substitute(lemma.right(), bindings);
                });
    }

    private Optional<Term> byRule(Application call) {
        boolean othersFail = true;
        for (Rule rule : theory.system().rulesFor(call.symbol())) {
            budget.step();
            // Only a pattern of free constructors matches the same before and after the arguments are evaluated.
            boolean lasting =
                    !rule.left().hasAxioms() && rule.left().arguments().stream().allMatch(theory::isInert);
            Map<Variable, Term> bindings = new HashMap<>();
            List<Formula> tests = new ArrayList<>();
            Truth matches = matchArguments(rule.left(), call, bindings, tests);
            Truth applies = matches != Truth.ALWAYS
                    ? matches
                    : test(Formulas.mapTerms(Formulas.and(tests), this::normalise))
                            .and(() -> guard(rule, bindings));
            if (applies == Truth.ALWAYS && (!rule.otherwise() || (othersFail && lasting))) {
                instances.add(new Instance.OfRule(rule, call, bindings));
                return Optional.of(Terms.substitute(rule.right(), bindings));
            }
            othersFail &= rule.otherwise() || (applies == Truth.NEVER && lasting);
        }
        return Optional.empty();
    }

    private Truth guard(Rule rule, Map<Variable, Term> bindings) {
        return rule.guardOnlyVariables().isEmpty() && Formulas.isQuantifierFree(rule.guard())
                ? test(Formulas.mapTerms(rule.guard(), side -> normalise(Terms.substitute(side, bindings))))
                : Truth.OPEN;
    }

    private Truth matchArguments(Term pattern, Term term, Map<Variable, Term> bindings, List<Formula> tests) {
        Truth all = Truth.ALWAYS;
        for (int i = 0; i < pattern.arguments().size(); i++) {
            int index = i;
            all = all.and(
                    () -> match(pattern.arguments().get(index), term.arguments().get(index), bindings, tests));
        }
        return all;
    }

    /** What a repeated variable or a constant asks beyond the shape goes into the tests. */
    private Truth match(Term pattern, Term term, Map<Variable, Term> bindings, List<Formula> tests) {
        if (pattern instanceof Variable variable) {
            Term earlier = bindings.putIfAbsent(variable, term);
            if (earlier != null) {
                tests.add(new Formula.Equation(earlier, term));
            }
            return theory.signature().order().isBelow(term.sort(), variable.sort()) ? Truth.ALWAYS : Truth.OPEN;
        } else if (Terms.sameSymbol(pattern, term)) {
            Truth inside = matchArguments(pattern, term, bindings, tests);
            return inside == Truth.NEVER && !isRigid(term) ? Truth.OPEN : inside;
        } else if (!(pattern instanceof Application)
                || (isTruthValue(pattern) && term instanceof Application && isRigid(pattern))) {
            tests.add(new Formula.Equation(term, pattern));
            return Truth.ALWAYS;
        }
        return isRigid(term) ? Truth.NEVER : Truth.OPEN;
    }

    /** Whether the term is one of two constants that are all the values of their sort. */
    boolean isTruthValue(Term term) {
        return opposite(term).isPresent();
    }

    /** The other of two such constants. */
    Optional<Term> opposite(Term term) {
        List<Symbol> constructors = theory.signature().constructorsInKind(term.sort());
        return term instanceof Application constant
                        && theory.signature().order().kind(term.sort()).size() == 1
                        && !theory.signature().isNumeric(term.sort())
                        && constructors.size() == 2
                        && constructors.contains(constant.symbol())
                        && constructors.stream().allMatch(symbol -> symbol.arity() == 0 && isRigid(symbol.apply()))
                ? Optional.of(constructors
                        .get(1 - constructors.indexOf(constant.symbol()))
                        .apply())
                : Optional.empty();
    }

    /** Whether all instances of the term keep its top in their normal form. */
    boolean isRigid(Term term) {
        return term instanceof Application call
                ? theory.system().rulesFor(call.symbol()).isEmpty()
                        && !Numbers.isBuiltIn(call)
                        && !call.symbol().hasAxioms()
                : !(term instanceof Variable);
    }

    /** Tests a formula without quantifiers, whose terms are simplified. */
    Truth test(Formula formula) {
        if (formula instanceof Formula.Equation equation) {
            Truth equal = compare(equation.left(), equation.right());
            if (equal == Truth.OPEN) {
                undecided.add(equation);
            }
            return equal;
        } else if (formula instanceof Formula.Truth truth) {
            return truth.value() ? Truth.ALWAYS : Truth.NEVER;
        } else if (formula instanceof Formula.Implies implies) {
            return test(implies.premise())
                    .and(() -> test(implies.conclusion()).not())
                    .not();
        } else if (formula instanceof Formula.Iff iff) {
            return test(new Formula.Implies(iff.left(), iff.right()))
                    .and(() -> test(new Formula.Implies(iff.right(), iff.left())));
        }
        // A disjunction is the denial of all its operands, denied; a negation has the one operand denied.
        Truth all = Truth.ALWAYS;
        for (Formula operand : Formulas.operands(formula)) {
            all = all.and(() -> formula instanceof Formula.And
                    ? test(operand)
                    : test(operand).not());
        }
        return formula instanceof Formula.Or ? all.not() : all;
    }

    private Truth compare(Term left, Term right) {
        budget.step();
        if (left.equals(right)) {
            return Truth.ALWAYS;
        } else if ((left.isGround() && right.isGround())
                || assumedDifferent.contains(new Formula.Equation(left, right))) {
            return Truth.NEVER;
        }
        boolean clash = isRigid(left)
                && isRigid(right)
                && (!Terms.sameSymbol(left, right)
                        || IntStream.range(0, left.arguments().size())
                                .anyMatch(i -> compare(
                                                left.arguments().get(i),
                                                right.arguments().get(i))
                                        == Truth.NEVER));
        return clash ? Truth.NEVER : Truth.OPEN;
    }
}
