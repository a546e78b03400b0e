package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Profile;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks proofs about one rule system. */
public final class Kernel {
    private final RuleSystem system;

    public Kernel(RuleSystem system) {
        this.system = system;
    }

    public RuleSystem system() {
        return system;
    }

    /**
     * The theorem that the proof gives from the premises.
     *
     * @param meter is run in every long loop, and may throw to end it
     * @throws Rejected if it gives none
     */
    public Theorem check(Proof proof, List<Theorem> premises, Runnable meter) {
        Set<Claim> known = new HashSet<>();
        Set<RuleSystem> conserved = new HashSet<>(Set.of(system));
        for (Theorem premise : premises) {
            meter.run();
            require(
                    !conserved.add(premise.system()) || system.conserves(premise.system()),
                    "a premise is about other rules");
            premise.claims()
                    .forEach(claim -> known.addAll(
                            premise.system().equals(system) ? List.of(claim) : inherited(claim, premise.system())));
        }
        Cases cases = new Cases();
        List<Claim> claims = claims(proof, new Context(system, known::contains, meter), cases);
        return new Theorem(system, claims, proof, premises, cases.trusted());
    }

    /** A claim on calls of values stays true where the values and the rules stay the same. One on all terms need not. */
    private static List<Claim> inherited(Claim claim, RuleSystem other) {
        if (claim instanceof Claim.Complete) {
            return operations(other).<Claim>map(Claim.Convertible::new).toList();
        }
        return claim instanceof Claim.Covered || claim instanceof Claim.Convertible ? List.of(claim) : List.of();
    }

    private static Stream<Profile> operations(RuleSystem system) {
        return system.signature().symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> profile.role() == Profile.Role.OPERATION);
    }

    private List<Claim> claims(Proof proof, Context context, Cases cases) {
        if (proof instanceof Proof.ByCases byCases) {
            cases.refute(Counterexamples.to(byCases.claim(), context), byCases.refutation());
            return List.of(byCases.claim());
        } else if (proof instanceof Proof.ByDecisions diagram) {
            new Table(diagram.operation(), diagram.rules(), context).requireCoveredBy(diagram.decisions());
            return List.of(new Claim.Covered(diagram.operation()));
        } else if (proof instanceof Proof.ByClauses clauses) {
            UnitPropagation.refute(
                    new Table(clauses.operation(), clauses.rules(), context).clauses(), clauses.learned(), context);
            return List.of(new Claim.Covered(clauses.operation()));
        } else if (proof instanceof Proof.ByDependencyPairs pairs) {
            return DependencyPairs.check(pairs, context, cases);
        } else if (proof instanceof Proof.ByClosure closure) {
            return Totality.byClosure(closure.symbols(), context);
        } else if (proof instanceof Proof.ByEvaluation evaluation) {
            return Totality.byEvaluation(evaluation, context, cases);
        } else if (proof instanceof Proof.ByCoveredCalls covered) {
            return Totality.ofSorts(covered.sorts(), context);
        } else if (proof instanceof Proof.ByOrthogonality) {
            return CriticalPairs.byOrthogonality(context);
        } else if (proof instanceof Proof.ByCriticalPairs pairs) {
            return CriticalPairs.byJoins(pairs.joins(), context, cases);
        } else if (proof instanceof Proof.ByPremises direct) {
            grounds(direct.claim()).forEach(context::requireKnown);
            return List.of(direct.claim());
        }
        Proof.Trusted trusted = (Proof.Trusted) proof;
        trusted.claims()
                .forEach(claim -> require(decides(trusted.procedure(), claim), "the procedure does not decide", claim));
        cases.trust(trusted.procedure(), system);
        return trusted.claims();
    }

    /** The claims from which this one follows at once. */
    public List<Claim> grounds(Claim claim) {
        if (claim instanceof Claim.Covered covered) {
            return List.of(new Claim.Convertible(covered.operation()));
        } else if (claim instanceof Claim.Convertible convertible) {
            return List.of(new Claim.Total(convertible.operation()));
        } else if (claim instanceof Claim.Complete) {
            return operations(system).<Claim>map(Claim.Convertible::new).toList();
        } else if (claim instanceof Claim.Terminating) {
            return system.signature().symbols().stream()
                    .filter(symbol -> !system.hasNoRules(symbol))
                    .<Claim>map(Claim.Terminates::new)
                    .toList();
        }
        require(claim instanceof Claim.Confluent, "nothing follows at once of the kind", claim);
        return List.of(new Claim.Terminating(), new Claim.LocallyConfluent());
    }

    private static boolean decides(Procedure procedure, Claim claim) {
        boolean firstOrder = claim instanceof Claim.Covered
                || claim instanceof Claim.Unreachable
                || claim instanceof Claim.Reducible
                || claim instanceof Claim.Valid;
        return switch (procedure) {
            case TREES -> firstOrder || claim instanceof Claim.ValidOverTrees;
            case NUMBERS -> firstOrder;
            case AXIOMS ->
                firstOrder
                        || claim instanceof Claim.Evaluates
                        || claim instanceof Claim.Terminates
                        || claim instanceof Claim.LocallyConfluent
                        || claim instanceof Claim.Confluent;
            case RUNNING -> claim instanceof Claim.Convertible;
        };
    }
}
