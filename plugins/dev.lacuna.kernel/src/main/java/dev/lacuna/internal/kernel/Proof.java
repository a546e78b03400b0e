package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.List;

/** The choices that a search has made. The kernel works out from the rules what they prove. */
public sealed interface Proof {
    /** No values are a counterexample to the claim. */
    record ByCases(Claim claim, Refutation refutation) implements Proof {}

    /** These rules cover the operation, by a decision diagram whose last node is its root. */
    record ByDecisions(Profile operation, List<Rule> rules, List<Decision> decisions) implements Proof {}

    /** A case for each constructor at a place of a {@link Table}: an earlier decision, or -1 where a rule has matched. */
    record Decision(int place, List<Integer> cases) {}

    /** These rules cover the operation, by clauses that each follow by unit propagation. */
    record ByClauses(Profile operation, List<Rule> rules, List<List<Integer>> learned) implements Proof {}

    /** No chain of the dependency pairs of these symbols is infinite. */
    record ByDependencyPairs(List<Symbol> symbols, boolean innermost, List<Component> components) implements Proof {}

    /** These symbols are total, since they are covered, terminate and call only what is total. */
    record ByClosure(List<Symbol> symbols) implements Proof {}

    /** Each of these calls gives a value, if the calls that it makes do. */
    record ByEvaluation(List<Expectation> expectations, List<Refutation> refutations) implements Proof {}

    /** Where the call's arguments are values, it evaluates to the result, for some values of the result's variables. */
    record Expectation(Application call, Term result) {}

    /** Whatever gives one of these sorts is covered, and takes only these sorts. */
    record ByCoveredCalls(List<Sort> sorts) implements Proof {}

    /** The rules are left-linear and unguarded, and agree wherever they overlap. */
    record ByOrthogonality() implements Proof {}

    /** Every overlap that is not trivial is joined. */
    record ByCriticalPairs(List<Join> joins) implements Proof {}

    /** No instance of the overlap has two different results. */
    record Join(Overlap overlap, Refutation refutation) {}

    /** The claim is a direct consequence of the premises. */
    record ByPremises(Claim claim) implements Proof {}

    /** The claims are taken from a procedure. */
    record Trusted(List<Claim> claims, Procedure procedure) implements Proof {}
}
