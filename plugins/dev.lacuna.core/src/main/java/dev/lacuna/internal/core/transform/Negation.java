package dev.lacuna.internal.core.transform;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.coverage.Partition;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The complement of a predicate, as rules (Comon 1988, section 6.2). The predicate is true just where one of its {@link Clauses}
 * says so. Its calls are cut into cases along the clauses' heads, and in each case the complement is true if all their bodies fail.
 * There a call of the predicate becomes one of the complement. From {@code even(0) -> true} and
 * {@code even(s(s(x))) -> even(x)} come {@code odd(0) -> false}, {@code odd(s(0)) -> true} and {@code odd(s(s(x))) -> odd(x)}.
 *
 * <p>This is negation as finite failure: where the predicate runs for ever, so may its complement.
 *
 * @param signature the spec's, with the complement
 */
public record Negation(Signature signature, Profile profile, List<Rule> rules) {
    public Negation {
        rules = List.copyOf(rules);
    }

    /** The name must be free. It gives up where no such rules can be written. */
    public static Negation of(Analysis analysis, Profile predicate, String name, Budget budget) {
        Theory theory = analysis.theory();
        Symbol symbol = theory.signature().symbol(predicate);
        if (!Predicates.includes(theory.signature(), predicate) || symbol.hasConstructor()) {
            throw GaveUp.because("`" + predicate.name() + "` is no operation whose results are `true` and `false`");
        }
        Totality totality = new Totality(theory, analysis.calls(budget));
        Clauses clauses = new Clauses(theory, totality, predicate, budget);
        Profile profile = new Profile(
                name,
                predicate.arguments(),
                predicate.result(),
                Profile.Role.OPERATION,
                symbol.isCommutative() ? Set.of(Profile.Attribute.COMM) : Set.of());
        Signature signature = new Signature.Builder()
                .include(theory.signature())
                .profile(profile)
                .build();
        Wording wording = new Wording(theory, totality, clauses, predicate, signature.symbol(profile), signature);
        return new Negation(
                signature,
                profile,
                Partition.of(theory, predicate, clauses.telling(), budget).stream()
                        .flatMap(pattern -> wording.rules(pattern, clauses.body(pattern)).stream())
                        .toList());
    }

    /** Writes the rules of one case, over the new signature. */
    private record Wording(
            Theory theory,
            Totality totality,
            Clauses clauses,
            Profile predicate,
            Symbol complement,
            Signature signature) {
        List<Rule> rules(Application pattern, Formula body) {
            Application left = complementOf(pattern);
            // A last operand that is a call of the predicate is the result where the others leave it open.
            List<Formula> operands =
                    body instanceof Formula.And || body instanceof Formula.Or ? Formulas.operands(body) : List.of(body);
            Optional<Application> tail = recursion(operands.get(operands.size() - 1));
            boolean disjunction = body instanceof Formula.Or;
            List<Formula> before = operands.subList(0, operands.size() - 1);
            Formula test = tail.isEmpty() ? body : disjunction ? Formulas.or(before) : Formulas.and(before);
            Term ifSo = tail.filter(any -> !disjunction).orElse(constant(false));
            Term ifNot = tail.filter(any -> disjunction).orElse(constant(true));
            return Stream.of(
                            new Rule(left, ifSo, worded(test, true), false),
                            new Rule(left, ifNot, worded(test, false), false))
                    .filter(rule -> !rule.guard().equals(Formula.FALSE))
                    .toList();
        }

        private Application constant(boolean truth) {
            return (Application) signature.adopt(clauses.constant(truth));
        }

        private Application complementOf(Application call) {
            return complement.apply(
                    call.arguments().stream().map(signature::adopt).toList());
        }

        /** For an atom that says that the predicate is true of some values, the same call of the complement. */
        private Optional<Application> recursion(Formula formula) {
            return formula instanceof Formula.Equation atom
                            && atom.right().equals(clauses.constant(true))
                            && atom.left() instanceof Application call
                            && call.symbol()
                                    .applicable(call.arguments().stream()
                                            .map(Term::sort)
                                            .toList())
                                    .contains(predicate)
                            && call.arguments().stream().allMatch(totality::holds)
                    ? Optional.of(complementOf(call))
                    : Optional.empty();
        }

        /** That the formula has this truth value, with the negations pushed inward. */
        private Formula worded(Formula formula, boolean truth) {
            List<Variable> bound = Formulas.bound(formula);
            if (formula instanceof Formula.Not not) {
                return worded(not.operand(), !truth);
            } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
                List<Formula> operands = Formulas.operands(formula).stream()
                        .map(operand -> worded(operand, truth))
                        .toList();
                return (formula instanceof Formula.And) == truth ? Formulas.and(operands) : Formulas.or(operands);
            } else if (!bound.isEmpty()) {
                Formula body = worded(Formulas.operands(formula).get(0), truth);
                return (formula instanceof Formula.Exists) == truth
                        ? new Formula.Exists(bound, body)
                        : new Formula.ForAll(bound, body);
            }
            return recursion(formula)
                    .<Formula>map(call -> new Formula.Equation(call, constant(!truth)))
                    .orElseGet(() -> Formulas.mapTerms(
                            truth
                                    ? formula
                                    : theory.system().numbers().withoutNegatedComparisons(Formulas.not(formula)),
                            signature::adopt));
        }
    }
}
