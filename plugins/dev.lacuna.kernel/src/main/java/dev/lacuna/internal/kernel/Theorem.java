package dev.lacuna.internal.kernel;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Claims that the kernel has accepted. Nothing else can make one, and its premises are older, so there is no circle. */
public final class Theorem {
    private final RuleSystem system;
    private final List<Claim> claims;
    private final Proof proof;
    private final List<Theorem> premises;
    private final Set<Procedure> trustedItself;
    private final Set<Procedure> trusted = EnumSet.noneOf(Procedure.class);

    Theorem(RuleSystem system, List<Claim> claims, Proof proof, List<Theorem> premises, Set<Procedure> used) {
        this.system = system;
        this.claims = List.copyOf(claims);
        this.proof = proof;
        this.premises = List.copyOf(premises);
        this.trustedItself = Collections.unmodifiableSet(used);
        trusted.addAll(used);
        premises.forEach(premise -> trusted.addAll(premise.trusted));
    }

    public RuleSystem system() {
        return system;
    }

    public List<Claim> claims() {
        return claims;
    }

    public Proof proof() {
        return proof;
    }

    public List<Theorem> premises() {
        return premises;
    }

    /** The procedures on which it rests, itself or through a premise. It is wholly checked if there is none. */
    public Set<Procedure> trusted() {
        return Collections.unmodifiableSet(trusted);
    }

    /** Those that its own proof trusts. */
    public Set<Procedure> trustedItself() {
        return trustedItself;
    }

    /** {@code checked} or {@code trusted}. */
    public String evidence() {
        return trusted.isEmpty() ? "checked" : "trusted";
    }

    @Override
    public String toString() {
        return evidence();
    }
}
