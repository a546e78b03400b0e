package dev.lacuna.internal.core.convertibility;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.confluence.Confluence;
import dev.lacuna.internal.core.coverage.Coverage;
import dev.lacuna.internal.core.coverage.CoverageCheck;
import dev.lacuna.internal.core.coverage.StuckCalls;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.memory.Memory;
import dev.lacuna.internal.core.proof.Attempt;
import dev.lacuna.internal.core.rewrite.CallGraph;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.termination.Termination;
import dev.lacuna.internal.core.values.Alphabet;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.verdict.Premises;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Theorem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The verdicts on one spec. It hands each claim to the search that can prove it, which may ask for others in turn. */
public final class Analysis implements Confluence.Facts {
    private static final long STEPS_FOR_A_STUCK_CALL = 400_000;
    private static final Memory.Topic<Coverage> LISTING = new Memory.Topic<>();
    private static final Memory.Topic<Verdict<StuckCall>> RUNS = new Memory.Topic<>();

    private final Theory theory;
    private final Premises imported;
    private final Conclusions conclusions;
    private final Termination termination;
    private final Map<Symbol, Boolean> runnable = new HashMap<>();
    private final Set<Term> hopeless = new HashSet<>();
    private Optional<Verdict<Loop>> terminating = Optional.empty();
    private Optional<Confluence> confluent = Optional.empty();
    private Optional<Automaton> normalForms = Optional.empty();

    public Analysis(Theory theory) {
        this(theory, Premises.NONE);
    }

    /** An analysis that takes over theorems about the operations of imported specs. */
    public Analysis(Theory theory, Premises imported) {
        this.theory = theory;
        this.imported = imported;
        this.conclusions = new Conclusions(theory);
        this.termination = new Termination(theory);
    }

    public Theory theory() {
        return theory;
    }

    private Premises premises(Budget budget) {
        return claim -> verdict(claim, budget);
    }

    private Verdict<Application> verdict(Claim claim, Budget budget) {
        budget.tick();
        return conclusions.on(
                claim,
                about(claim),
                premises(budget),
                budget,
                () -> imported.of(claim)
                        .theorem()
                        .filter(theorem -> theory.kernel().accepts(theorem.system()))
                        .<Verdict<Application>>map(Verdict::proved)
                        .orElseGet(() -> claim instanceof Claim.Covered covered
                                ? CoverageCheck.decide(theory, covered.operation(), calls(budget), budget)
                                        .verdict()
                                : Verdict.proved(prove(claim, budget))));
    }

    private Collection<Symbol> about(Claim claim) {
        Signature signature = theory.signature();
        if (claim instanceof Claim.Covered covered) {
            return List.of(signature.symbol(covered.operation()));
        } else if (claim instanceof Claim.Total total) {
            return List.of(signature.symbol(total.profile()));
        } else if (claim instanceof Claim.Evaluates evaluates) {
            return List.of(evaluates.symbol());
        }
        return claim instanceof Claim.Terminates terminates ? List.of(terminates.symbol()) : signature.symbols();
    }

    private Theorem prove(Claim claim, Budget budget) {
        Premises premises = premises(budget);
        if (claim instanceof Claim.Total total) {
            return new TotalityProof(theory, hopeless, premises, budget).of(total.profile());
        } else if (claim instanceof Claim.Evaluates evaluates) {
            return termination.evaluates(evaluates.symbol(), premises, budget);
        } else if (claim instanceof Claim.Terminates terminates) {
            return termination.terminates(terminates.symbol(), premises, budget);
        } else if (claim instanceof Claim.OnlyValues only) {
            return new TotalityProof(theory, hopeless, premises, budget).ofSort(only.sort());
        } else if (claim instanceof Claim.LocallyConfluent) {
            return Confluence.locally(theory, this, budget);
        } else if (claim instanceof Claim.Terminating) {
            return require(termination(budget), "the rules do not terminate");
        } else if (claim instanceof Claim.Confluent) {
            return require(confluence(budget).verdict(), "the rules are not confluent");
        }
        throw GaveUp.because("no search proves such a claim on demand");
    }

    private static Theorem require(Verdict<?> verdict, String refuted) {
        return verdict.theorem()
                .orElseThrow(() -> GaveUp.because(verdict.whyUnknown().orElse(refuted)));
    }

    public Verdict<Loop> termination(Budget budget) {
        Verdict<Loop> found = terminating.orElseGet(() -> termination.verdict(premises(budget), budget));
        terminating = Optional.of(found);
        return found;
    }

    public Confluence confluence(Budget budget) {
        Confluence found = confluent.orElseGet(() -> Confluence.of(theory, this, budget));
        confluent = Optional.of(found);
        return found;
    }

    /** Gives up unless the rules are shown to terminate and to be confluent, which proofs by induction rest on. */
    public void requireConvergence(Budget budget) {
        Stream.<Claim>of(new Claim.Terminating(), new Claim.Confluent())
                .forEach(claim -> verdict(claim, budget).whyUnknown().ifPresent(reason -> {
                    throw GaveUp.because("a proof needs rules that terminate and are confluent, and " + reason);
                }));
    }

    /** A theorem that was remembered from an earlier version of the spec, as one about this version. */
    public Optional<Theorem> renewed(Theorem theorem, Budget budget) {
        return conclusions.renewed(theorem, premises(budget), budget);
    }

    /** Whether only an edit to the rules that it rests on can change a verdict. */
    public boolean isLasting(Verdict<?> verdict) {
        return conclusions.isLasting(verdict);
    }

    /** The verdict with the missing cases. */
    public Coverage coverage(Profile operation, Budget budget) {
        Coverage decided = decision(operation, budget);
        return decided.verdict().counterexample().isPresent()
                ? theory.memory()
                        .recallOr(
                                LISTING,
                                operation,
                                about(new Claim.Covered(operation)),
                                listed -> isLasting(listed.verdict()),
                                budget,
                                () -> CoverageCheck.of(theory, operation, calls(budget), budget))
                : decided;
    }

    /** The verdict alone. */
    public Coverage decision(Profile operation, Budget budget) {
        Verdict<Application> verdict = verdict(new Claim.Covered(operation), budget);
        return new Coverage(verdict, List.of(), verdict.counterexample().isPresent());
    }

    public Verdict<StuckCall> convertibility(Profile operation, Budget budget) {
        Optional<Application> gap = decision(operation, budget).verdict().counterexample();
        if (gap.isPresent()) {
            return Verdict.refuted(new StuckCall(List.of(gap.get()), gap.map(Term.class::cast)));
        }
        Optional<String> obstacle = verdict(new Claim.Total(operation), budget).whyUnknown();
        if (obstacle.isEmpty()) {
            return Verdict.proved(
                    new Attempt(theory, premises(budget), budget).fromPremises(new Claim.Convertible(operation)));
        }
        Supplier<Verdict<StuckCall>> byRunning = () -> budget.search(
                        STEPS_FOR_A_STUCK_CALL,
                        part -> new StuckCallSearch(theory, part).outcome(theory.generalCall(operation)))
                .map(stuck -> stuck.<Verdict<StuckCall>>map(Verdict::refuted)
                        .orElseGet(() ->
                                Verdict.proved(Runs.of(operation, new Attempt(theory, premises(budget), budget)))))
                .orElse(Verdict.unknown(obstacle.get()));
        Verdict<StuckCall> found = theory.memory()
                .recallOr(RUNS, operation, about(new Claim.Covered(operation)), this::isLasting, budget, byRunning);
        return found.theorem()
                .map(theorem -> renewed(theorem, budget)
                        .<Verdict<StuckCall>>map(Verdict::proved)
                        .orElseGet(byRunning))
                .orElse(found);
    }

    /** Whether no hole, error or partial arithmetic is in the rules of the symbol, or of any that it calls. */
    private boolean isRunnable(Symbol symbol) {
        Boolean known = runnable.get(symbol);
        if (known == null) {
            List<Symbol> group = theory.callGraph().group(symbol);
            Set<Symbol> members = new HashSet<>(group);
            known = group.stream()
                    .allMatch(member -> GaveUp.reasonOf(() -> theory.system().rulesFor(member).stream()
                                            .flatMap(rule -> CallGraph.evaluated(rule).stream())
                                            .forEach(theory.system()::requireTotal))
                                    .isEmpty()
                            && theory.callGraph().callees(member).stream()
                                    .allMatch(callee -> members.contains(callee) || isRunnable(callee)));
            for (Symbol member : group) {
                runnable.put(member, known);
            }
        }
        return known;
    }

    @Override
    public Calls calls(Budget budget) {
        return new Calls() {
            @Override
            public boolean terminates(Symbol symbol) {
                return isRunnable(symbol)
                        && (theory.kernel().system().hasNoRules(symbol)
                                || of(new Claim.Evaluates(symbol)).isProved());
            }

            @Override
            public boolean yieldsValue(Application call) {
                return !Numbers.isBuiltIn(call)
                        && terminates(call.symbol())
                        && call
                                .symbol()
                                .applicable(call.arguments().stream()
                                        .map(Term::sort)
                                        .toList())
                                .stream()
                                .anyMatch(profile -> profile.result().equals(call.sort())
                                        && of(new Claim.Total(profile)).isProved());
            }

            @Override
            public Verdict<?> of(Claim claim) {
                return verdict(claim, budget);
            }
        };
    }

    @Override
    public Automaton normalForms(Budget budget) {
        if (normalForms.isEmpty()) {
            Alphabet alphabet = StuckCalls.alphabet(
                    theory, operation -> decision(operation, budget).verdict().isProved());
            budget.requireLeft();
            normalForms = Optional.of(alphabet.isOfValues() ? theory.values() : new Automaton(alphabet));
        }
        return normalForms.get();
    }
}
