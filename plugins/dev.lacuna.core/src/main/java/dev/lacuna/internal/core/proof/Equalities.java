package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Unification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tactics for equations: unification between normal forms, and elimination of each call whose result is known. */
record Equalities(Attempt attempt) {
    Optional<Move> close(Branch branch) {
        RuleSystem system = branch.goal().system();
        return Branch.first(
                branch.formulas(),
                fact -> Formulas.not(fact) instanceof Equation denied
                                && system.canonical(denied.left()).equals(system.canonical(denied.right()))
                        ? branch.move(new Step.Decompose(fact))
                        : Optional.empty());
    }

    Optional<Move> simplify(Branch branch) {
        List<Equation> equations = branch.formulas().stream()
                .filter(Equation.class::isInstance)
                .map(Equation.class::cast)
                .filter(equation -> !equation.left().equals(equation.right()))
                .toList();
        return Branch.first(
                        equations,
                        equation -> decompose(equation, branch)
                                .or(() -> substitute(equation, branch))
                                .or(() -> substitute(equation.mirrored(), branch)))
                .or(() -> {
                    Set<Term> shared = equations.isEmpty() ? Set.of() : shared(branch);
                    return Branch.first(
                            equations,
                            equation -> shared.contains(equation.left()) || shared.contains(equation.right())
                                    ? replace(equation, branch)
                                    : Optional.empty());
                });
    }

    /** The applications that stand in more than one fact. Only an equation for one of those can change another fact. */
    private static Set<Term> shared(Branch branch) {
        Set<Term> seen = new HashSet<>(Branch.callsIn(branch.goal().facts(Fact.Made.class).stream()
                .map(Fact.Made::term)
                .toList()));
        Set<Term> shared = new HashSet<>();
        for (Formula fact : branch.formulas()) {
            for (Application call : Branch.callsIn(
                    fact instanceof Equation equation
                            ? List.of(equation.left(), equation.right())
                            : Formulas.terms(fact))) {
                if (!seen.add(call)) {
                    shared.add(call);
                }
            }
        }
        return shared;
    }

    private Optional<Move> decompose(Equation equation, Branch branch) {
        boolean left = branch.isRigid(equation.left());
        boolean right = branch.isRigid(equation.right());
        return (left && right)
                        || (left && excludes(equation.right(), equation.left()))
                        || (right && excludes(equation.left(), equation.right()))
                ? branch.move(new Step.Decompose(equation))
                : Optional.empty();
    }

    private boolean excludes(Term variable, Term other) {
        return variable instanceof Variable
                && (Terms.contains(other, variable)
                        || Unification.clash(
                                variable, other, attempt.theory().signature().order()));
    }

    private Optional<Move> substitute(Equation equation, Branch branch) {
        return equation.left() instanceof Variable variable && branch.isNormal(equation.right())
                ? branch.move(new Step.Substitute(variable, equation.right()))
                : Optional.empty();
    }

    /** An equation is read toward a normal form, or else as it is written, which is how evaluation goes. */
    private Optional<Move> replace(Equation equation, Branch branch) {
        Goal goal = branch.goal();
        boolean leftIsNormal = branch.isNormal(equation.left());
        boolean backwards = leftIsNormal == branch.isNormal(equation.right())
                ? (leftIsNormal
                        ? Terms.SMALLEST_FIRST.compare(equation.left(), equation.right()) < 0
                        : Terms.contains(equation.right(), equation.left()))
                : leftIsNormal;
        Equation way = backwards ? equation.mirrored() : equation;
        if (Terms.contains(way.right(), way.left()) || !(way.left() instanceof Application)) {
            return Optional.empty();
        }
        Stream<Term> underway = branch.isNormal(way.right())
                ? goal.facts(Fact.Made.class).stream().map(Fact.Made::term)
                : Stream.of();
        attempt.spend(branch.formulas().size() / 4);
        return Stream.concat(
                                branch.formulas().stream()
                                        .filter(other -> !other.equals(equation))
                                        .flatMap(other -> Formulas.terms(other).stream()),
                                underway)
                        .anyMatch(term -> Terms.contains(term, way.left()))
                ? branch.move(new Step.Replace(way.left(), way.right()))
                : Optional.empty();
    }

    /** Terms with the same rigid top differ in an argument. */
    Optional<Move> branch(Branch branch) {
        return Branch.first(
                branch.formulas(),
                fact -> Formulas.not(fact) instanceof Equation denied
                                && Terms.sameSymbol(denied.left(), denied.right())
                                && !((Application) denied.left()).symbol().hasAxioms()
                                && branch.isRigid(denied.left())
                                && branch.isRigid(denied.right())
                                && IntStream.range(0, denied.left().arguments().size())
                                        .noneMatch(i -> branch.areEqual(
                                                        denied.left()
                                                                .arguments()
                                                                .get(i),
                                                        denied.right()
                                                                .arguments()
                                                                .get(i))
                                                .equals(Optional.of(false)))
                        ? branch.move(new Step.Decompose(fact))
                        : Optional.empty());
    }
}
