package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Translation;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Asks the procedures that a proof may trust whether a goal has no solution. They are told nothing about calls. */
record Solvers(Attempt attempt, Branch branch) {
    private static final long STEPS_FOR_NUMBERS = 300_000;
    private static final long STEPS_FOR_TREES = 60_000;

    /** The solvers let variables range over values, so they get only the facts about those. */
    private List<Formula> facts() {
        return branch.formulas().stream()
                .filter(fact -> Formulas.freeVariables(fact).stream().allMatch(branch::isValue))
                .toList();
    }

    Optional<Procedure> ofNumbers() {
        Numbers numbers = attempt.theory().system().numbers();
        Formula arithmetic = Formulas.and(
                numbers.arePresent()
                        ? facts().stream()
                                .map(this::againstTrue)
                                .filter(numbers::isArithmetic)
                                .toList()
                        : List.of());
        return attempt.budget()
                        .attempt(STEPS_FOR_NUMBERS, part -> numbers.isSatisfiable(arithmetic, part))
                        .orElse(true)
                ? Optional.empty()
                : Optional.of(Procedure.NUMBERS);
    }

    /** Arithmetic knows a comparison only as being {@code true}. */
    private Formula againstTrue(Formula fact) {
        if (!(fact instanceof Formula.Equation equation)) {
            return Formulas.mapOperands(fact, this::againstTrue);
        }
        Numbers numbers = attempt.theory().system().numbers();
        Formula.Equation way = numbers.isComparison(equation.right()) ? equation.mirrored() : equation;
        return numbers.isComparison(way.left())
                        && way.right().equals(numbers.arithmetic().truth(false))
                ? Formulas.not(
                        new Formula.Equation(way.left(), numbers.arithmetic().truth(true)))
                : way;
    }

    /** Over free constructors and without quantifiers, the solver finds nothing that the tactics do not. */
    private boolean isBeyondTactics() {
        Theory theory = attempt.theory();
        return theory.system().numbers().arePresent()
                || !theory.signature().subsorts().isEmpty()
                || theory.system().axioms().arePresent()
                || theory.signature().symbols().stream()
                        .anyMatch(symbol ->
                                symbol.hasConstructor() && theory.system().isRewritten(symbol))
                || !branch.formulas().stream()
                        .allMatch(fact -> Formulas.isQuantifierFree(fact) || isOnlyTheExpectedResult(fact));
    }

    private boolean isOnlyTheExpectedResult(Formula fact) {
        return Formulas.not(fact) instanceof Formula.Exists wanted
                && wanted.body() instanceof Formula.Equation
                && !branch.goal().terms(Mode.EVALUATED).isEmpty();
    }

    Optional<Procedure> ofTrees() {
        if (!isBeyondTactics()) {
            return Optional.empty();
        }
        Theory theory = attempt.theory();
        List<Term> values = branch.goal().supposed(false).stream()
                .filter(value -> value.isConstructorTerm() && !Modulo.isLoose(value))
                .distinct()
                .toList();
        List<Formula> facts = facts();
        List<Term> all = Stream.concat(
                        values.stream(), Terms.variables(branch.goal().supposed(false)).stream())
                .distinct()
                .toList();
        Function<Translation, Formula> condition = translation -> Formulas.and(Stream.concat(
                        Stream.of(translation.implied(Formulas.and(facts))),
                        Stream.of(Mode.STUCK, Mode.NORMAL, Mode.UNMATCHED)
                                .flatMap(mode -> callsOnValues(mode)
                                        .map(call -> translation.noneApplies(
                                                theory.system().rulesFor(call.symbol()).stream()
                                                        .filter(rule -> mode != Mode.UNMATCHED || !rule.otherwise())
                                                        .toList(),
                                                call))))
                .toList());
        boolean impossible = attempt.budget()
                .attempt(STEPS_FOR_TREES, part -> theory.isImpossible(all, condition, Calls.UNKNOWN, part))
                .orElse(false);
        boolean modulo = Stream.concat(branch.goal().supposed(true).stream(), branch.calls().stream())
                .anyMatch(Term::hasAxioms);
        return impossible ? Optional.of(modulo ? Procedure.AXIOMS : Procedure.TREES) : Optional.empty();
    }

    private Stream<Application> callsOnValues(Mode mode) {
        return branch.goal().terms(mode).stream()
                .filter(term -> term instanceof Application call
                        && !call.symbol().isLoose()
                        && call.arguments().stream()
                                .allMatch(argument -> branch.isValue(argument) && !Modulo.isLoose(argument)))
                .map(Application.class::cast);
    }
}
