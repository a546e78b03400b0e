package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds the constructor that all results of a call start with, if there is one. Inserting into a list never gives the
 * empty list, so the head of the result exists. A recursive call adds nothing new, by induction on the rewriting.
 */
final class ResultShape {
    private final Theory theory;
    private final Budget budget;
    private final Set<Symbol> followed = new HashSet<>();
    private final Set<Symbol> constructors = new HashSet<>();

    private ResultShape(Theory theory, Budget budget) {
        this.theory = theory;
        this.budget = budget;
    }

    /** A term that has every value to which the call may rewrite as an instance. */
    static Term of(Theory theory, Application call, Budget budget) {
        ResultShape shape = new ResultShape(theory, budget);
        return shape.follow(call) && shape.constructors.size() == 1
                ? theory.generalCall(
                        shape.constructors.iterator().next().profiles().get(0))
                : theory.fresh().next(call.sort());
    }

    /** Collects the constructors that the call's results start with. False if they could start with anything. */
    private boolean follow(Application call) {
        return !call.symbol().hasConstructor()
                && !call.symbol().isLoose()
                && !Numbers.isBuiltIn(call)
                && theory.system().rulesFor(call.symbol()).stream()
                        .allMatch(rule -> Unifier.unify(
                                        rule.left(), call, theory.signature().order(), budget)
                                .map(unifier -> result(Terms.substitute(rule.right(), unifier)))
                                .orElse(true));
    }

    private boolean result(Term term) {
        if (!(term instanceof Application application) || Numbers.isBuiltIn(term)) {
            return false;
        }
        Symbol symbol = application.symbol();
        if (symbol.hasConstructor()) {
            constructors.add(symbol);
            return symbol.profiles().size() == 1
                    && theory.system().rulesFor(symbol).isEmpty();
        }
        return !followed.add(symbol)
                || theory.system().rulesFor(symbol).stream().allMatch(rule -> result(rule.right()));
    }
}
