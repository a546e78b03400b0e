package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Counterexamples;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.kernel.Proof;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Turns a search's finding that a claim has no counterexample into a theorem. The calculus of cases is tried first. The search
 * itself may be trusted only if it leant on no result of a call, since that is the kernel's to reason about, or if axioms put the
 * claim beyond the kernel.
 */
public final class Absence implements Calls {
    private static final long STEPS_TO_PROVE = 300_000;

    /** Each case looks at all the rules that are left, so the work on a longer list would only run out. */
    private static final int MAX_RULES = 600;

    private final Theory theory;
    private final Calls calls;
    private final Budget budget;
    private final Attempt leaning;
    private boolean leant;

    /** The search is to be given this as its knowledge of calls. */
    public Absence(Theory theory, Calls calls, Budget budget) {
        this.theory = theory;
        this.calls = calls;
        this.budget = budget;
        this.leaning = new Attempt(theory, calls, budget);
    }

    @Override
    public boolean terminates(Symbol symbol) {
        boolean known = calls.terminates(symbol);
        leant |= known && !theory.kernel().system().hasNoRules(symbol) && leaning.knows(new Claim.Evaluates(symbol));
        return known;
    }

    @Override
    public boolean yieldsValue(Application call) {
        boolean known = calls.yieldsValue(call);
        leant |= known;
        return known
                && call
                        .symbol()
                        .applicable(call.arguments().stream().map(Term::sort).toList())
                        .stream()
                        .anyMatch(profile ->
                                profile.result().equals(call.sort()) && leaning.knows(new Claim.Total(profile)));
    }

    @Override
    public Verdict<?> of(Claim claim) {
        leaning.knows(claim);
        return calls.of(claim);
    }

    /**
     * The theorem. It gives up if there is none.
     *
     * @param subject what the claim is about, from which the procedure gets its name
     * @param holdsAlone runs the search again without any knowledge of calls
     */
    public Theorem prove(Claim claim, List<Term> subject, Predicate<Budget> holdsAlone) {
        boolean lengthy = Terms.symbols(subject).stream()
                .anyMatch(symbol -> theory.system().rulesFor(symbol).size() > MAX_RULES);
        Optional<Theorem> checked = (lengthy && !leant ? Optional.<Theorem>empty() : byCases(claim, false))
                .or(() -> leant ? byCases(claim, true) : Optional.empty());
        if (checked.isPresent()) {
            return checked.get();
        }
        Procedure procedure = procedure(subject);
        if (leant
                && procedure != Procedure.AXIOMS
                && !budget.attempt(Long.MAX_VALUE, holdsAlone::test).orElse(false)) {
            throw GaveUp.because(
                    "the search found no counterexample, but no proof that the kernel can check; simpler guards, or an `otherwise` rule, may give one");
        }
        return trust(claim, procedure);
    }

    /** Takes the search's word for the claim, with what it leant on as premises. */
    public Theorem trust(Claim claim, Procedure procedure) {
        return leaning.check(new Proof.Trusted(List.of(claim), procedure));
    }

    private Optional<Theorem> byCases(Claim claim, boolean trusting) {
        Attempt attempt = new Attempt(theory, calls, budget);
        return attempt.within(
                        STEPS_TO_PROVE,
                        () -> Attempt.unlessRejected(() -> Counterexamples.to(claim, attempt.context()))
                                .flatMap(new Refuter(attempt, trusting, Tactic.NONE)::refute))
                .map(refutation -> attempt.check(new Proof.ByCases(claim, refutation)));
    }

    private Procedure procedure(List<Term> subject) {
        Set<Symbol> symbols = theory.callGraph().reachable(Terms.symbols(subject));
        List<Sort> sorts = Stream.concat(
                        subject.stream()
                                .flatMap(term -> Terms.subterms(term).stream())
                                .map(Term::sort),
                        symbols.stream().map(symbol -> symbol.profiles().get(0).result()))
                .distinct()
                .toList();
        boolean modulo = theory.system().axioms().arePresent()
                && Stream.concat(
                                symbols.stream(),
                                theory.values().alphabet().kindsWithin(sorts, kind -> false).stream()
                                        .flatMap(kind -> theory.signature().constructorsInKind(kind).stream()))
                        .anyMatch(Symbol::hasAxioms);
        Set<Variable> variables = Terms.variables(subject);
        if (modulo) {
            return Procedure.AXIOMS;
        }
        return sorts.stream().anyMatch(theory.signature()::isNumeric)
                        && variables.stream().map(Variable::sort).allMatch(theory.signature()::isNumeric)
                ? Procedure.NUMBERS
                : Procedure.TREES;
    }
}
