package dev.lacuna.internal.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;

/** A rule system read from a short text, with some claims taken as known. In a term, {@code k0} is the kernel's first variable. */
final class Spec {
    static final int SEEDS = Integer.getInteger("lacuna.seeds", 1);
    private static final int MAX_TICKS = 200_000;
    private static final Map<String, Specification> READ = new HashMap<>();

    private final String text;
    private final Specification specification;
    private final RuleSystem system;
    private final List<Claim> known;

    private Spec(String text, RuleSystem system, List<Claim> known) {
        this.text = text;
        this.specification = read(text);
        this.system = system;
        this.known = known;
    }

    static Spec of(String declarations) {
        Specification read = read(declarations);
        return new Spec(
                declarations,
                new RuleSystem(read.signature(), read.allRules(), read.allIdentities(), Set.of(), Set.of()),
                List.of());
    }

    static Spec naturals(String declarations) {
        return of("sort Nat ctor 0 : Nat ctor s : Nat -> Nat var x, y, z, k0, k1, k2, k3 : Nat " + declarations);
    }

    static Spec integers(String declarations) {
        return of("import Int var x, y, z, k0, k1, k2, k3 : Int " + declarations);
    }

    static Spec reals(String declarations) {
        return of("import Real var x, y, z, k0, k1, k2, k3 : Real " + declarations);
    }

    private static Specification read(String declarations) {
        return READ.computeIfAbsent(declarations, key -> {
            ReadFile file = new LacunaProject().read("test.lac", "spec Test " + key + " end", Budget.unlimited());
            assertEquals(
                    List.of(),
                    file.problems().stream()
                            .filter(problem -> problem.severity() == Severity.ERROR)
                            .toList(),
                    key);
            return file.specs().get(0).specification();
        });
    }

    Spec knowing(Claim... claims) {
        return new Spec(
                text, system, Stream.concat(known.stream(), Stream.of(claims)).toList());
    }

    /** With every symbol's evaluation known to end. */
    Spec evaluating() {
        return knowing(signature().symbols().stream().map(Claim.Evaluates::new).toArray(Claim[]::new));
    }

    Spec doubting(Set<String> names, Set<Sort> sorts) {
        return new Spec(
                text, new RuleSystem(signature(), system.rules(), specification.allIdentities(), names, sorts), known);
    }

    /** With rules that the language would refuse. */
    Spec withRules(Rule... rules) {
        return new Spec(
                text,
                new RuleSystem(signature(), List.of(rules), specification.allIdentities(), Set.of(), Set.of()),
                known);
    }

    Spec withIdentities(Identity... identities) {
        return new Spec(
                text, new RuleSystem(signature(), system.rules(), List.of(identities), Set.of(), Set.of()), known);
    }

    RuleSystem system() {
        return system;
    }

    Signature signature() {
        return specification.signature();
    }

    Context context() {
        return new Context(system, known::contains, meter());
    }

    /** It ends a mutant's endless loop sooner than a clock would. */
    private static Runnable meter() {
        AtomicInteger ticks = new AtomicInteger();
        return () -> assertTrue(ticks.incrementAndGet() < MAX_TICKS);
    }

    Term term(String term) {
        return adopted(((Query.Reducible) query("check reducible " + term)).term());
    }

    Application call(String call) {
        return (Application) term(call);
    }

    Variable variable(String variable) {
        return (Variable) term(variable);
    }

    Formula formula(String formula) {
        Formula read = ((Query.Valid) query("check valid " + formula)).formula();
        Map<Variable, Variable> names = new HashMap<>();
        Formulas.allVariables(read).forEach(variable -> names.put(variable, renamed(variable)));
        return Formulas.rename(Formulas.mapTerms(read, signature()::adopt), names);
    }

    private Query query(String query) {
        return read(text + " " + query).own().queries().get(0);
    }

    private Term adopted(Term term) {
        return Terms.mapVariables(signature().adopt(term), Spec::renamed);
    }

    private static Variable renamed(Variable variable) {
        return variable.name().matches("k\\d")
                ? Variable.made(variable.name().charAt(1) - '0', variable.sort())
                : variable;
    }

    /** Variables and their terms, in turn. */
    Map<Variable, Term> bind(String... pairs) {
        Map<Variable, Term> bindings = new HashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            bindings.put(variable(pairs[i]), term(pairs[i + 1]));
        }
        return bindings;
    }

    Rule rule(int index) {
        return specification.own().rules().get(index);
    }

    List<Rule> rules(int... indices) {
        return IntStream.of(indices).mapToObj(this::rule).toList();
    }

    Symbol symbol(String name) {
        return signature().symbolsNamed(name).get(0);
    }

    List<Symbol> symbols(String... names) {
        return Stream.of(names).map(this::symbol).toList();
    }

    Profile profile(String name) {
        return symbol(name).profiles().get(0);
    }

    Claim valid(String formula) {
        return new Claim.Valid(formula(formula));
    }

    Claim covered(String name) {
        return new Claim.Covered(profile(name));
    }

    Claim total(String name) {
        return new Claim.Total(profile(name));
    }

    Claim evaluates(String name) {
        return new Claim.Evaluates(symbol(name));
    }

    Step split(String variable, String... symbols) {
        return new Step.Split(variable(variable), symbols(symbols), List.of());
    }

    Step decompose(String fact) {
        return new Step.Decompose(formula(fact));
    }

    Step match(int rule, String... bindings) {
        return new Step.Match(rule(rule), bind(bindings));
    }

    Step unfold(String call, int... rules) {
        return new Step.Unfold(call(call), rules(rules));
    }

    /** Facts between semicolons: a formula, a mode and a term, {@code values} or {@code normals} and variables, or {@code made} and a term. */
    Case given(String facts) {
        Goal goal = new Goal(context());
        for (String fact : facts.isEmpty() ? new String[0] : facts.split("; ", -1)) {
            String[] words = fact.split(" ", 2);
            Optional<Mode> mode = Stream.of(Mode.values())
                    .filter(each -> Printer.name(each).equals(words[0]))
                    .findFirst();
            if (mode.isPresent()) {
                goal.supposing(mode.get(), term(words[1]));
            } else if (words[0].equals("values") || words[0].equals("normals")) {
                goal.supposing(
                        words[0].equals("values") ? Mode.VALUE : Mode.NORMAL,
                        Stream.of(words[1].split(" ", -1)).map(this::term).toList());
            } else {
                goal.adding(
                        words[0].equals("made")
                                ? new Fact.Made(term(words[1]), Formula.TRUE)
                                : new Fact.Holds(formula(fact)));
            }
        }
        return new Case(goal);
    }

    /** The known claims, as one premise. */
    Theorem premise() {
        return new Theorem(system, known, new Proof.ByOrthogonality(), List.of(), Set.of());
    }

    Theorem check(Proof proof) {
        return new Kernel(system).check(proof, List.of(premise()), meter());
    }

    void proves(Proof proof, Claim... claims) {
        assertEquals(List.of(claims), check(proof).claims());
    }

    void rejects(Proof proof, String reason) {
        assertRejected(reason, () -> check(proof));
    }

    static void assertRejected(String reason, Executable attempt) {
        String message = String.valueOf(assertThrows(Rejected.class, attempt).getMessage());
        assertTrue(message.contains(reason), message);
    }

    static Refutation by(Step step, Refutation... branches) {
        return new Refutation(step, List.of(branches));
    }
}
