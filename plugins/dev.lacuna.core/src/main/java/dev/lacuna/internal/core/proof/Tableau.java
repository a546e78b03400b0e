package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tactics for connectives and quantifiers. */
record Tableau(Attempt attempt) {
    private static final int MAX_INSTANCES = 12;

    /** The alternatives of a fact; none if it is no disjunction. */
    private static List<Formula> alternatives(Formula fact) {
        Formula inside = fact instanceof Formula.Not not ? not.operand() : fact;
        if (inside instanceof Formula.Iff iff) {
            return List.of(iff.left(), Formulas.not(iff.left()));
        } else if (fact instanceof Formula.Implies implies) {
            return List.of(Formulas.not(implies.premise()), implies.conclusion());
        } else if (fact instanceof Formula.Or or) {
            return or.operands();
        }
        return fact instanceof Formula.Not && inside instanceof Formula.And and
                ? and.operands().stream().map(Formulas::not).toList()
                : List.of();
    }

    private static boolean isUniversal(Formula fact) {
        return fact instanceof Formula.ForAll
                || (fact instanceof Formula.Not not && not.operand() instanceof Formula.Exists);
    }

    /** Takes apart a fact that leaves at most one case. */
    Optional<Move> simplify(Branch branch) {
        return Branch.first(
                branch.formulas(),
                fact -> fact instanceof Formula.Equation
                                || Formulas.not(fact) instanceof Formula.Equation
                                || isUniversal(fact)
                                || !alternatives(fact).isEmpty()
                        ? Optional.empty()
                        : branch.move(new Step.Break(fact)));
    }

    /** Takes apart a disjunction of which all alternatives but one are evidently false. */
    Optional<Move> propagate(Branch branch) {
        return branch(branch, 1);
    }

    Optional<Move> branch(Branch branch) {
        return branch(branch, Long.MAX_VALUE);
    }

    private Optional<Move> branch(Branch branch, long mostOpen) {
        ToLongFunction<Formula> open = fact -> alternatives(fact).stream()
                .filter(part -> branch.truth(part).isEmpty())
                .count();
        return branch.formulas().stream()
                .filter(fact -> !alternatives(fact).isEmpty()
                        && !branch.truth(fact).orElse(false)
                        && open.applyAsLong(fact) <= mostOpen)
                .min(Comparator.comparingLong(open))
                .flatMap(fact -> branch.move(new Step.Break(fact)));
    }

    /** A universal fact: no values of the variables meet all the conditions. */
    private record Denial(Formula fact, List<Variable> variables, List<Formula> conditions) {
        static List<Denial> in(Branch branch) {
            return branch.formulas().stream()
                    .filter(Tableau::isUniversal)
                    .map(fact -> {
                        Formula quantified = fact instanceof Formula.Not not ? not.operand() : fact;
                        Formula body = Formulas.operands(quantified).get(0);
                        Formula denied = fact instanceof Formula.Not
                                ? body
                                : body instanceof Formula.Implies implies ? implies.premise() : Formulas.negated(body);
                        return new Denial(fact, Formulas.bound(quantified), Formulas.conjuncts(denied));
                    })
                    .toList();
        }

        /** Matches each side that has the variables against the other, once that is known. */
        Fit fit(Branch branch) {
            Fit fit = new Fit(branch, variables::contains);
            for (Formula condition : conditions) {
                if (condition instanceof Formula.Equation equation) {
                    for (Formula.Equation way : List.of(equation, equation.mirrored())) {
                        Term known = Terms.substitute(way.left(), fit.bindings());
                        if (branch.isValue(known)
                                && !Collections.disjoint(Terms.variables(way.right()), variables)
                                && way.right().isConstructorTerm()) {
                            fit.match(way.right(), known);
                        }
                    }
                }
            }
            return fit;
        }

        /** The fact changes with the branch, but its variables do not. */
        Optional<Move> instance(Branch branch, List<Term> values) {
            boolean isNew =
                    IntStream.range(0, values.size()).anyMatch(i -> !branch.hasDone(variables.get(i), values.get(i)));
            Branch marked = branch;
            for (int i = 0; i < values.size(); i++) {
                marked = marked.doing(variables.get(i), values.get(i));
            }
            return isNew ? marked.move(new Step.Instantiate(fact, values)) : Optional.empty();
        }
    }

    /** Uses a universal fact for the values that its own equations determine. */
    Optional<Move> instantiate(Branch branch) {
        return Branch.first(Denial.in(branch), denial -> {
            Fit fit = denial.fit(branch);
            return fit.isPossible() && fit.bindings().keySet().containsAll(denial.variables())
                    ? denial.instance(branch, Terms.substitute(denial.variables(), fit.bindings()))
                    : Optional.empty();
        });
    }

    /** Splits a variable that keeps an equation of a universal fact from determining its values. */
    Optional<Move> narrow(Branch branch) {
        return Branch.first(Denial.in(branch), denial -> {
            Fit fit = denial.fit(branch);
            return fit.isPossible() && !fit.bindings().keySet().containsAll(denial.variables())
                    ? Branch.first(fit.needs(), need -> need.move(branch, List.of(fit)))
                    : Optional.empty();
        });
    }

    /** Uses a universal fact for a value that is at hand, or for a constant. */
    Optional<Move> guessInstance(Branch branch) {
        return Branch.first(Denial.in(branch), denial -> {
            Map<Variable, Term> known = denial.fit(branch).bindings();
            List<List<Term>> options = denial.variables().stream()
                    .map(variable ->
                            known.containsKey(variable) ? List.of(known.get(variable)) : valuesFor(variable, branch))
                    .toList();
            return options.contains(List.<Term>of())
                    ? Optional.empty()
                    : Branch.first(
                            IntStream.range(0, MAX_INSTANCES).boxed().toList(),
                            i -> denial.instance(
                                    branch,
                                    options.stream()
                                            .map(terms -> terms.get(i % terms.size()))
                                            .toList()));
        });
    }

    private List<Term> valuesFor(Variable variable, Branch branch) {
        Signature signature = attempt.theory().signature();
        return Stream.concat(
                        branch.goal().supposed(false).stream().flatMap(value -> Terms.subterms(value).stream()),
                        signature.constructorsInKind(variable.sort()).stream()
                                .filter(symbol -> symbol.arity() == 0)
                                .<Term>map(symbol -> symbol.apply()))
                .filter(term -> signature.order().isBelow(term.sort(), variable.sort()) && branch.isValue(term))
                .distinct()
                .toList();
    }
}
