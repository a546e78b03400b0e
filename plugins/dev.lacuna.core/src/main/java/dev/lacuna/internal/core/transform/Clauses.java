package dev.lacuna.internal.core.transform;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Alignment;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.logic.Totality;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.stream.Stream;

/** Reads the rules of a predicate as Horn clauses: a call is true if, by some rule, the guard holds and the right side is true. */
final class Clauses {
    private final Theory theory;
    private final Totality totality;
    private final Symbol predicate;
    private final Application truth;
    private final Application falsity;
    private final List<Rule> all;
    private final Budget budget;

    Clauses(Theory theory, Totality totality, Profile operation, Budget budget) {
        this.theory = theory;
        this.totality = totality;
        this.predicate = theory.signature().symbol(operation);
        this.truth = Predicates.constant(theory.signature(), operation.result(), true)
                .orElseThrow();
        this.falsity = Predicates.constant(theory.signature(), operation.result(), false)
                .orElseThrow();
        this.all = theory.system().rulesFor(predicate).stream()
                .filter(rule -> Patterns.couldMatchCall(rule.left()))
                .toList();
        this.budget = budget;
        theory.system().requireUnderstood(predicate);
        for (Rule rule : all) {
            if (Terms.hasHole(rule.right())) {
                throw GaveUp.because("a rule for `" + predicate.name() + "` has a `?`; write that right side first");
            } else if (Modulo.isLoose(rule.left())) {
                throw GaveUp.because("a rule for `" + predicate.name()
                        + "` matches modulo associativity or an identity, and no patterns describe what it leaves");
            }
        }
    }

    Application constant(boolean value) {
        return value ? truth : falsity;
    }

    /** The rules whose left sides decide where the predicate can be true. */
    List<Rule> telling() {
        boolean byDefault = all.stream().anyMatch(rule -> rule.otherwise() && isClause(rule));
        return all.stream().filter(rule -> byDefault || isClause(rule)).toList();
    }

    private boolean isClause(Rule rule) {
        return !rule.right().equals(falsity);
    }

    /** When a call of this shape is true. */
    Formula body(Application pattern) {
        Formula noOther = Formulas.and(all.stream()
                .filter(rule -> !rule.otherwise())
                .map(rule -> Formulas.negated(condition(rule, Formula.TRUE, pattern)))
                .toList());
        return Formulas.or(all.stream()
                .filter(this::isClause)
                .map(rule -> Formulas.and(List.of(
                        rule.otherwise() ? noOther : Formula.TRUE, condition(rule, whenTrue(rule.right()), pattern))))
                .toList());
    }

    private Formula condition(Rule rule, Formula more, Application pattern) {
        Rule whole = new Rule(rule.left(), rule.right(), Formulas.and(List.of(unfolded(rule.guard()), more)), false)
                .renamed(theory.fresh());
        Rule shape = new Rule(whole.left(), whole.left());
        Formula matches = Alignment.condition(shape, pattern, theory);
        boolean apart = !(matches instanceof Formula.Truth)
                && theory.isImpossible(
                        pattern.arguments(), translation -> translation.applies(shape, pattern), Calls.UNKNOWN, budget);
        return apart ? Formula.FALSE : Alignment.condition(whole, pattern, theory);
    }

    private Formula unfolded(Formula guard) {
        return guard instanceof Formula.Equation atom && atom.right().equals(truth)
                ? whenTrue(atom.left())
                : Formulas.mapOperands(guard, this::unfolded);
    }

    /** A conjunction is true if both its operands are. A disjunction gets to its second operand only if the first has a value. */
    private Formula whenTrue(Term term) {
        if (term.equals(truth) || term.equals(falsity)) {
            return new Formula.Truth(term.equals(truth));
        } else if (term instanceof Application call && stopsAt(call.symbol(), false)) {
            return Formulas.and(call.arguments().stream().map(this::whenTrue).toList());
        } else if (term instanceof Application call
                && stopsAt(call.symbol(), true)
                && totality.holds(call.arguments().get(0))) {
            return Formulas.or(call.arguments().stream().map(this::whenTrue).toList());
        }
        return new Formula.Equation(term, truth);
    }

    /** Whether the symbol's only rules say that it gives its first operand if that is this constant, and else its second. */
    private boolean stopsAt(Symbol symbol, boolean decisive) {
        List<Rule> rules = theory.system().rulesFor(symbol);
        return symbol.arity() == 2
                && rules.size() == 2
                && Stream.of(true, false)
                        .allMatch(first -> rules.stream().anyMatch(rule -> {
                            Term second = rule.left().arguments().get(1);
                            return Patterns.isPlain(rule)
                                    && !rule.otherwise()
                                    && second instanceof Variable
                                    && second.sort().equals(truth.sort())
                                    && rule.left().arguments().get(0).equals(constant(first))
                                    && rule.right().equals(first == decisive ? constant(decisive) : second);
                        }));
    }
}
