package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.report.Finding;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.rewrite.ModularMatcher;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Withdraws the verdicts that hang on a stuck call, where Maude treats it differently.
 *
 * <p>In Maude, {@code p := t} and {@code t : S} also hold where a stuck call in the normal form of {@code t} has a sort
 * that fits. Core lets the variables of a guard take values only. So a witness is run once more, and withdrawn if it
 * meets such a match; and a proof of convertibility stands only if what is matched cannot get stuck.
 *
 * <p>Maude also simplifies around a stuck argument of a built-in operator in its own way, so two normal forms that
 * hold such a call may be one there, and {@code p or not p} is true whatever {@code p} is.
 */
public final class StuckTerms implements Review {
    private static final long MAX_STEPS = 1_000_000;

    private static final String REPEATED_TEST =
            "it has the same stuck condition twice, which Maude may simplify away; complete the operation in it first";

    private final Specification specification;
    private final Symbols symbols;
    private Optional<Analysis> analysis = Optional.empty();

    public StuckTerms(Specification specification, Symbols symbols) {
        this.symbols = symbols;
        this.specification = specification;
    }

    private Analysis analysis() {
        analysis = analysis.or(() -> Optional.of(new Analysis(new Theory(specification))));
        return analysis.get();
    }

    @Override
    public Optional<String> objection(Finding finding, Budget budget) {
        if (finding instanceof Finding.Gap gap) {
            requireNoRepeatedTest(gap.witness(), budget);
            if (!matched(gap.operation()).isEmpty()) {
                watching(budget).isReducible(gap.witness());
            }
        } else if (finding instanceof Finding.Convertible convertible) {
            Terms.symbols(matched(convertible.operation())).forEach(symbol -> requireConvertible(symbol, budget));
        } else if (finding instanceof Finding.NotConvertible stuck) {
            stuck.witness().end().ifPresent(end -> requireStuck(stuck, end, budget));
        } else if (finding instanceof Finding.Diverging peak) {
            return Terms.has(peak.witness().first(), this::isStuckBuiltIn)
                            || Terms.has(peak.witness().second(), this::isStuckBuiltIn)
                    ? Optional.of("two equations overlap, and their results hold a built-in operator that is stuck")
                    : Optional.empty();
        }
        return Optional.empty();
    }

    private void requireStuck(Finding.NotConvertible stuck, Term end, Budget budget) {
        if (repeatsStuckTest(List.of(end))) {
            throw GaveUp.because(REPEATED_TEST);
        }
        Occurrence.allIn(end).forEach(call -> requireNoRepeatedTest(call.subterm(), budget));
        if (!matched(stuck.operation()).isEmpty()) {
            watching(budget).normalForm(stuck.witness().call());
        }
    }

    private void requireNoRepeatedTest(Application witness, Budget budget) {
        Theory theory = analysis().theory();
        for (Rule rule : theory.system().rulesFor(witness.symbol())) {
            Predicate<Map<Variable, Term>> repeats =
                    bindings -> repeatsStuckTest(Terms.substitute(Formulas.terms(rule.guard()), bindings).stream()
                            .filter(Term::isGround)
                            .flatMap(side ->
                                    budget
                                            .attempt(
                                                    MAX_STEPS,
                                                    part -> theory.rewriter(part)
                                                            .normalForm(side))
                                            .stream())
                            .toList());
            if (rule.isGuarded()
                    && ModularMatcher.matches(
                            rule.left(), witness, repeats, theory.signature().order(), budget)) {
                throw GaveUp.because(REPEATED_TEST);
            }
        }
    }

    private static boolean repeatsStuckTest(List<Term> normalForms) {
        Set<Term> seen = new HashSet<>();
        return normalForms.stream()
                .flatMap(term -> Terms.subterms(term).stream())
                .anyMatch(part -> part.sort().name().equals("Bool") && !part.isConstructorTerm() && !seen.add(part));
    }

    private boolean isStuckBuiltIn(Term term) {
        return term instanceof Application call
                && !call.symbol().constructs(call.arguments())
                && symbols.family(call.symbol())
                        .map(family -> family.has(Operator.Flag.BUILT_IN))
                        .orElse(call.symbol().name().equals(Symbols.CHOICE));
    }

    /** A stuck call of a partial operator has no sort, and matches nothing in Maude either. */
    private void requireConvertible(Symbol symbol, Budget budget) {
        for (Profile profile : Theory.operations(symbol)) {
            if (!profile.isPartial()
                    && !analysis().convertibility(profile, budget).isProved()) {
                throw mayBeStuck(symbol);
            }
        }
    }

    private static GaveUp mayBeStuck(Symbol symbol) {
        return GaveUp.because("a condition matches the result of `" + symbol.name()
                + "`, which may hold a stuck call; complete the operations that it calls first");
    }

    /** The calls whose results are matched, in all rules that the operation leads to. */
    private List<Term> matched(Profile operation) {
        Theory theory = analysis().theory();
        List<Term> matched = new ArrayList<>();
        for (Symbol symbol :
                theory.callGraph().reachable(List.of(theory.signature().symbol(operation)))) {
            for (Rule rule : theory.system().rulesFor(symbol)) {
                Set<Variable> given = Terms.variables(rule.left());
                equations(rule.guard())
                        .filter(match -> !given.containsAll(Terms.variables(match.left())))
                        .filter(match -> match.left().isConstructorTerm()
                                && !match.right().isConstructorTerm())
                        .forEach(match -> matched.add(match.right()));
            }
        }
        return matched;
    }

    private static Stream<Formula.Equation> equations(Formula formula) {
        return Formulas.subformulas(formula).stream()
                .filter(Formula.Equation.class::isInstance)
                .map(Formula.Equation.class::cast);
    }

    private Rewriter watching(Budget budget) {
        return new Rewriter(analysis().theory().system(), this::satisfy, budget);
    }

    /** Goes through the condition from left to right as Maude would, and then lets core answer. */
    private Optional<Map<Variable, Term>> satisfy(List<Variable> variables, Formula condition, Budget budget) {
        Theory theory = analysis().theory();
        Map<Variable, Term> bindings = new HashMap<>();
        for (Formula part : Formulas.conjuncts(condition)) {
            Formula next = Formulas.substitute(part, bindings);
            equations(next)
                    .filter(match -> match.right().isGround() && !match.left().isGround())
                    .forEach(match -> requireNoStuckMatch(match, budget));
            List<Variable> free = List.copyOf(Formulas.freeVariables(next));
            Optional<Map<Variable, Term>> more = free.isEmpty()
                    ? Optional.of(Map.<Variable, Term>of())
                            .filter(none -> watching(budget).holds(next, none))
                    : theory.satisfy(free, next, Calls.UNKNOWN, budget);
            if (more.isEmpty()) {
                break;
            }
            bindings.putAll(more.get());
        }
        return theory.satisfy(variables, condition, Calls.UNKNOWN, budget);
    }

    private void requireNoStuckMatch(Formula.Equation match, Budget budget) {
        Term result = watching(budget).normalForm(match.right());
        boolean fits = match.left() instanceof Application pattern
                ? Terms.sameSymbol(pattern, result)
                        || pattern.symbol().profiles().get(0).hasAxioms()
                : specification
                        .signature()
                        .order()
                        .isBelow(result.sort(), match.left().sort());
        if (fits && !result.isConstructorTerm() && match.right() instanceof Application call) {
            throw mayBeStuck(call.symbol());
        }
    }
}
