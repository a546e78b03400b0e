package dev.lacuna.internal.core.logic;

import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Symbol;

/** What has been proved about calls, which lets a formula treat one as an unknown. */
public interface Calls extends Premises {
    /** Nothing is known. */
    Calls UNKNOWN = new Calls() {
        @Override
        public boolean terminates(Symbol symbol) {
            return false;
        }

        @Override
        public boolean yieldsValue(Application call) {
            return false;
        }

        @Override
        public Verdict<?> of(Claim claim) {
            return NONE.of(claim);
        }
    };

    /** Whether evaluating the symbol on normal forms always ends, without meeting a hole. */
    boolean terminates(Symbol symbol);

    /** Whether the call, on any values of its arguments' sorts, evaluates to a value of its own sort. */
    boolean yieldsValue(Application call);
}
