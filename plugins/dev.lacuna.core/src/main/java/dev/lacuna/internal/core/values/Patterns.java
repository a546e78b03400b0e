package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.function.BiPredicate;

/** Left sides seen as sets of values. */
public final class Patterns {
    private Patterns() {}

    /** The pattern with the names of its variables erased, so that linear patterns of the same shape are equal. */
    public static Term shape(Term pattern) {
        return Terms.mapVariables(pattern, variable -> Variable.anonymous(0, variable.sort()));
    }

    /** Whether some value could match the pattern, as far as its symbols tell. */
    public static boolean couldMatchValue(Term pattern) {
        if (pattern.isConstructorTerm()) {
            return true;
        }
        return pattern instanceof Application application
                && application.symbol().hasConstructor()
                && couldMatchCall(application);
    }

    /** Whether a call on values could match the left side. One that nests operations cannot. */
    public static boolean couldMatchCall(Application left) {
        for (Term argument : left.arguments()) {
            if (!couldMatchValue(argument)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the rule applies wherever its left side's shape matches: it has no guard and no repeated variable. */
    public static boolean isPlain(Rule rule) {
        return !rule.isGuarded() && Terms.isLinear(rule.left());
    }

    /** Whether the term has the pattern's symbols, and sorts that fit its variables. Repeated variables are not compared. */
    public static boolean matchesShape(Term pattern, Term term, BiPredicate<Sort, Sort> fits) {
        if (pattern instanceof Application left
                && term instanceof Application right
                && left.symbol().equals(right.symbol())) {
            for (int i = 0; i < left.arguments().size(); i++) {
                if (!matchesShape(left.arguments().get(i), right.arguments().get(i), fits)) {
                    return false;
                }
            }
            return true;
        }
        return pattern instanceof Variable ? fits.test(term.sort(), pattern.sort()) : pattern.equals(term);
    }

    /** Whether the two have different symbols at some position: the quick way to see that they share no instance. */
    public static boolean clash(Term first, Term second, Budget budget) {
        budget.step();
        if (!Terms.sameSymbol(first, second)) {
            return (first instanceof Application && second instanceof Application)
                    || (first instanceof Numeral && second instanceof Numeral && !first.equals(second));
        }
        for (int i = 0;
                !((Application) first).symbol().hasAxioms()
                        && i < first.arguments().size();
                i++) {
            if (clash(first.arguments().get(i), second.arguments().get(i), budget)) {
                return true;
            }
        }
        return false;
    }
}
