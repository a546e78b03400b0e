package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The steps on what values and normal forms look like. */
final class Shapes {
    private Shapes() {}

    static List<Goal> split(Step.Split split, Goal goal) {
        Variable variable = split.variable();
        require(goal.isNormal(variable), "the case at hand has no such variable", variable);
        RuleSystem system = goal.system();
        Map<Symbol, List<Profile>> shapes = new HashMap<>();
        List<Fact.Element> elements = goal.facts(Fact.Element.class);
        Predicate<Sort> isLeft = sort -> split.subsorts().stream()
                .noneMatch(subsort -> system.signature().order().isBelow(sort, subsort));
        for (Profile shape : system.shapes(variable.sort(), !goal.isValue(variable))) {
            Symbol symbol = system.signature().symbol(shape);
            if (isLeft.test(shape.result()) && !elements.contains(new Fact.Element(variable, symbol))) {
                shapes.computeIfAbsent(symbol, key -> new ArrayList<>()).add(shape);
            }
        }
        List<Goal> cases = new ArrayList<>();
        for (Symbol symbol : split.symbols()) {
            for (Profile shape : shapes.getOrDefault(symbol, List.of())) {
                Goal named = goal.copy();
                Application term = named.generalCall(shape);
                cases.add(asCanonical(term, named.substituted(variable, term)));
            }
            shapes.remove(symbol);
        }
        for (Sort subsort : split.subsorts()) {
            Goal named = goal.copy();
            Variable narrower = named.fresh(subsort);
            cases.add(named.substituted(variable, narrower));
        }
        if (!shapes.isEmpty() || system.atoms(variable.sort()).stream().anyMatch(isLeft)) {
            Goal rest = goal.copy();
            split.symbols().forEach(symbol -> rest.adding(new Fact.Element(variable, symbol)));
            cases.add(rest);
        }
        return cases;
    }

    /** Of the terms that are equal to a normal form, one is grouped to the right and has no identity under its symbol. */
    private static Goal asCanonical(Application term, Goal goal) {
        Symbol symbol = term.symbol();
        if (symbol.isAssociative() && goal.system().isRegular(term)) {
            goal.adding(new Fact.Element(term.arguments().get(0), symbol));
        }
        if (goal.system().isSettled(symbol)
                && goal.system().identity(symbol).orElse(null) instanceof Application identity) {
            term.arguments().forEach(operand -> goal.adding(new Fact.Element(operand, identity.symbol())));
        }
        return goal;
    }

    /** A smallest value of any of the sorts would have a smaller one as an argument. */
    static List<Goal> emptySorts(Step.EmptySorts empty, Goal goal) {
        require(
                goal.isValue(empty.variable())
                        && empty.sorts().contains(empty.variable().sort()),
                "no value of these sorts is supposed");
        for (Sort sort : empty.sorts()) {
            require(
                    goal.system().atoms(sort).isEmpty()
                            && goal.system().shapes(sort, false).stream()
                                    .noneMatch(shape -> Collections.disjoint(shape.arguments(), empty.sorts())),
                    "there may be a value of",
                    sort);
        }
        return List.of();
    }

    static List<Goal> isValue(Variable variable, Goal goal) {
        require(goal.isNormal(variable), "the case at hand has no such variable", variable);
        goal.context().requireKnown(new Claim.OnlyValues(variable.sort()));
        return List.of(goal.copy().supposing(Mode.VALUE, variable));
    }

    /** An {@code otherwise} rule is no exception: the arguments are normal forms, and no other rule applies. */
    static List<Goal> match(Step.Match match, Goal goal) {
        Rule rule = match.rule();
        RuleSystem system = goal.system();
        system.requireRule(rule);
        goal.requireBound(Terms.variables(rule.left()), match.bindings(), any -> true);
        Term redex = system.canonical(Terms.substitute(rule.left(), match.bindings()));
        require(
                goal.supposed(true).stream().anyMatch(whole -> Modulo.contains(system.canonical(whole), redex))
                        || (!rule.otherwise()
                                && goal.terms(Mode.UNMATCHED).stream()
                                        .anyMatch(call -> system.canonical(call).equals(redex))),
                "no normal form has the part",
                redex);
        if (!rule.isGuarded()) {
            return List.of();
        }
        Goal fails = goal.copy().assuming(Formulas.not(rule.closedGuard()), match.bindings());
        if (goal.terms(Mode.EVALUATED).stream()
                .anyMatch(call -> system.canonical(call).equals(redex))) {
            Evaluation.makeGuardCalls(rule, match.bindings(), fails);
        }
        return List.of(fails);
    }

    static List<Goal> absurd(Term term, Goal goal) {
        Predicate<List<Term>> isPartOf = wholes -> wholes.stream().anyMatch(whole -> Terms.contains(whole, term));
        boolean noValue = term instanceof Application call
                && !call.symbol().hasConstructor()
                && !call.symbol().hasIdentity()
                && goal.system().isSettled(call.symbol());
        require(
                (goal.terms(Mode.STUCK).contains(term)
                                && goal.system().canonical(term).isConstructorTerm())
                        || (goal.terms(Mode.INCONVERTIBLE).contains(term) && goal.isValue(term))
                        || (goal.terms(Mode.REDUCIBLE).contains(term) && goal.isNormal(term))
                        || (noValue && isPartOf.test(goal.supposed(false)))
                        || (Numbers.computes(term, goal::isValue, goal.system()) && isPartOf.test(goal.supposed(true))),
                "nothing evidently false is supposed of",
                term);
        return List.of();
    }

    static List<Goal> covers(Step.Covers covers, Goal goal) {
        Application call = covers.call();
        require(
                goal.isNormal(call) && Evaluation.isCallOnValues(call, covers.operation(), goal),
                "this is no irreducible call on values",
                call);
        goal.context().requireKnown(new Claim.Covered(covers.operation()));
        return List.of(goal.copy().supposing(Mode.VALUE, call));
    }
}
