package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The proofs that calls give values. */
public final class Totality {
    private Totality() {}

    static boolean isTotal(Profile profile, Context context) {
        return (profile.isConstructor()
                        && context.system().hasNoRules(context.signature().symbol(profile)))
                || context.knows(new Claim.Total(profile));
    }

    /** Evaluation ends, keeps terms well-sorted, and stays among symbols that do not get stuck on values. */
    static List<Claim> byClosure(List<Symbol> symbols, Context context) {
        Set<Symbol> members = new HashSet<>(symbols);
        List<Claim> claims = new ArrayList<>();
        for (Symbol symbol : symbols) {
            requireEvaluates(symbol, context);
            for (Profile profile : symbol.profiles()) {
                require(
                        profile.isConstructor() || context.knows(new Claim.Covered(profile)),
                        "it is not known to be covered",
                        symbol);
                claims.add(new Claim.Total(profile));
            }
            for (Rule rule : context.system().rulesFor(symbol)) {
                require(
                        SortDecrease.holds(rule, context.signature().order()),
                        "a sort can grow under the rule for",
                        rule.left());
                Terms.subterms(rule.right())
                        .forEach(term ->
                                require(givesAValue(term, members, context), "it is not known to give a value", term));
            }
        }
        return claims;
    }

    private static void requireEvaluates(Symbol symbol, Context context) {
        require(symbol.builtIn().isEmpty(), "rules do not define the built-in", symbol);
        require(!context.system().mayMeetAnError(symbol), "a power may have no value in a call of", symbol);
        if (!context.system().hasNoRules(symbol)) {
            context.requireKnown(new Claim.Evaluates(symbol));
        }
    }

    private static boolean givesAValue(Term term, Set<Symbol> members, Context context) {
        context.tick();
        if (!(term instanceof Application call)) {
            return !(term instanceof Hole);
        }
        return !call.sort().equals(Sort.NONE)
                && (members.contains(call.symbol())
                        || Numbers.isTotal(call, context.system())
                        || call.symbol().profiles().stream().allMatch(profile -> isTotal(profile, context)));
    }

    /** By induction on evaluation: each expectation may be used for the calls that are made on the way. */
    static List<Claim> byEvaluation(Proof.ByEvaluation proof, Context context, Cases cases) {
        List<Proof.Expectation> expectations = proof.expectations();
        require(expectations.size() == proof.refutations().size(), "an expectation has no proof");
        Set<Claim> met = new HashSet<>();
        expectations.forEach(expectation -> met.add(new Claim.Meets(expectation)));
        Context inductive =
                new Context(context.system(), claim -> met.contains(claim) || context.knows(claim), context.meter());
        List<Claim> claims = new ArrayList<>();
        for (int i = 0; i < expectations.size(); i++) {
            Proof.Expectation expectation = expectations.get(i);
            cases.refute(
                    disappointment(expectation, inductive), proof.refutations().get(i));
            claims.add(new Claim.Meets(expectation));
            Application call = expectation.call();
            if (!expectation.unlessStuck()
                    && Terms.isLinear(call)
                    && call.arguments().stream().allMatch(Variable.class::isInstance)
                    && expectation.result() instanceof Variable result) {
                call.symbol().profiles().stream()
                        .filter(profile -> context.signature()
                                        .order()
                                        .areBelow(
                                                profile.arguments(),
                                                call.arguments().stream()
                                                        .map(Term::sort)
                                                        .toList())
                                && context.fits(result, profile.result()))
                        .forEach(profile -> claims.add(new Claim.Total(profile)));
            }
        }
        return claims;
    }

    /** A call on values that does not meet the expectation. */
    public static Goal disappointment(Proof.Expectation expectation, Context context) {
        requireEvaluates(expectation.call().symbol(), context);
        require(context.system().isRegular(expectation.call()), "an axiom hides the parts of", expectation.call());
        Goal goal = new Goal(context);
        Map<Variable, Term> names = goal.fresh(Terms.variables(expectation.call()));
        Term call = Terms.substitute(expectation.call(), names);
        if (expectation.unlessStuck()) {
            goal.supposing(Mode.REDUCIBLE, call);
        }
        return goal.supposing(Mode.VALUE, call.arguments())
                .supposing(Mode.EVALUATED, call)
                .assuming(Formulas.not(met(expectation)), names);
    }

    static Formula met(Proof.Expectation expectation) {
        Set<Variable> own = Terms.variables(expectation.result());
        own.removeAll(Terms.variables(expectation.call()));
        return Formulas.exists(own, new Formula.Equation(expectation.call(), expectation.result()));
    }

    /** A smallest normal form of these sorts that is no value would be a call on values. */
    static List<Claim> ofSorts(List<Sort> sorts, Context context) {
        for (Sort sort : sorts) {
            for (Profile shape : context.system().shapes(sort, true)) {
                context.tick();
                require(sorts.containsAll(shape.arguments()), "a stuck call may be an argument of", shape.name());
                require(
                        shape.builtIn().isPresent()
                                ? shape.arguments().stream()
                                        .allMatch(argument -> Numbers.isPlain(argument, context.system()))
                                : shape.isConstructor() || context.knows(new Claim.Covered(shape)),
                        "it is not known to be covered",
                        shape.name());
            }
        }
        return sorts.stream().<Claim>map(Claim.OnlyValues::new).toList();
    }
}
