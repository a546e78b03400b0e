package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Numeral;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Term;
import java.util.regex.Pattern;

/**
 * How far numbers are understood: a whole number in its usual spelling is a constant that differs from all others.
 * Whatever needs more than that makes an analysis give up.
 */
public final class Numbers {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9][0-9]*");

    private Numbers() {}

    /** Whether the top of the term is a built-in operation, or a literal that could be spelled in another way. */
    public static boolean needsArithmetic(Term term) {
        if (term instanceof Numeral numeral) {
            return !WHOLE.matcher(numeral.text()).matches();
        }
        return term instanceof Application application && application.symbol().has(Profile.Role.BUILT_IN);
    }

    public static void requireNoArithmetic(Term term) {
        if (needsArithmetic(term)) {
            throw GaveUp.because("it needs arithmetic on Int or Real, which this version does not do");
        }
    }
}
