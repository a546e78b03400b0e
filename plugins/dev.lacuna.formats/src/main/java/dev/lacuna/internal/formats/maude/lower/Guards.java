package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Turns terms and conditions into core's terms and formulas.
 *
 * <p>Core evaluates all arguments first and has no polymorphic operators. So a term with a conditional, {@code ==} or
 * a sort test in it becomes several cases, whose guards exclude each other and cover everything. The {@code else}
 * case is the one for "not true", and keeps its condition as an argument of {@link Symbols#CHOICE}, which is stuck
 * where the conditional would be. All comparisons of two numbers are put in terms of their equality and of one call of
 * {@code _<_}, which lets core see that {@code N <= M} and {@code N > M} cover everything.
 */
final class Guards {
    static final Set<String> COMPARISONS = Set.of("_<_", "_<=_", "_>_", "_>=_");
    static final int MAX_CASES = 64;

    static final String AND_THEN = "_and-then_";
    static final Set<String> SHORT_CUTS = Set.of(AND_THEN, "_or-else_");

    private static final int MAX_NESTED_TESTS = 6;
    private static final String EQUAL = "EqualitySymbol";
    private static final Set<String> CONNECTIVES = Set.of("_and_", "_or_", "not_", "_implies_");

    private final Scope scope;
    private final Symbols symbols;
    private final Doubts doubts;
    private final Set<String> choiceKinds;
    private final Map<Expression.Var, Term> values;
    private final Hazards hazards;

    /**
     * What evaluating a term may do.
     *
     * @param widens come to a larger sort than it has, or to an error term
     * @param recurs call the operator whose equation it stands in
     */
    record Hazards(Predicate<Expression> widens, Predicate<Expression> recurs) {}

    /**
     * The term that an expression comes to where a guard holds.
     *
     * @param branch the innermost branch of a conditional that was taken
     */
    record Case(Formula guard, Term term, Optional<Expression> branch) {
        Case(Term term) {
            this(Formula.TRUE, term, Optional.empty());
        }
    }

    /**
     * Prepares for the variables that have values so far; any other is a hole.
     *
     * @param choiceKinds takes the kinds that need a {@link Symbols#CHOICE}
     */
    Guards(
            Scope scope,
            Symbols symbols,
            Doubts doubts,
            Set<String> choiceKinds,
            Map<Expression.Var, Term> values,
            Hazards hazards) {
        this.hazards = hazards;
        this.scope = scope;
        this.symbols = symbols;
        this.doubts = doubts;
        this.choiceKinds = choiceKinds;
        this.values = values;
    }

    static Formula both(Formula first, Formula second) {
        return Formulas.and(List.of(first, second));
    }

    private static Formula either(Formula first, Formula second) {
        return Formulas.or(List.of(first, second));
    }

    private Family family(Expression term) {
        return scope.vocabulary
                .head(term)
                .orElseThrow(() -> GaveUp.because("a view maps an operator to `"
                        + term.head().orElseThrow().name() + "`, which its target lacks"));
    }

    /** A term in which nothing splits into cases, as a left side is. */
    Term plain(Expression term) {
        List<Case> cases = cases(term);
        if (cases.size() > 1 || !cases.get(0).guard().equals(Formula.TRUE)) {
            throw GaveUp.because("a pattern has a conditional, `==` or a sort test in it");
        }
        return cases.get(0).term();
    }

    List<Case> cases(Expression term) {
        if (term instanceof Expression.Var variable) {
            return List.of(new Case(values.getOrDefault(variable, new Hole(scope.sort(variable.sort())))));
        } else if (term instanceof Expression.SortTest || isEquality(term)) {
            Formula holds = is(term, true);
            return List.of(
                    new Case(holds, truth(true), Optional.empty()),
                    new Case(Formulas.not(holds), truth(false), Optional.empty()));
        }
        Family family = family(term);
        if (term instanceof Expression.Literal literal) {
            return List.of(new Case(symbols.literal(literal, family)
                    .orElseThrow(() -> GaveUp.because("`" + family.name() + "` has no zero to count from"))));
        } else if (family.hook().equals(Operator.BRANCH) && term.arguments().size() == 3 && isUndefined(family)) {
            return conditional(term.arguments());
        } else if (SHORT_CUTS.contains(family.hook()) && doubts.isIntact(family)) {
            return shortCut(term, family.hook().equals(AND_THEN));
        } else if (!family.first().polymorphic().isEmpty()) {
            throw GaveUp.because("`" + family.name() + "` is polymorphic, and computed by Maude itself");
        }
        Symbol symbol = symbols.symbol(family);
        return combined(term.arguments(), symbol::apply);
    }

    private boolean isUndefined(Family family) {
        return scope.equations(family).isEmpty();
    }

    private boolean isEquality(Expression term) {
        return scope.vocabulary
                .head(term)
                .filter(family -> family.hook().equals(EQUAL) && isUndefined(family))
                .filter(family -> family.name().equals("_==_") || family.name().equals("_=/=_"))
                .isPresent();
    }

    /** Gives up where tests stand too deep in each other, since each level at least doubles the guards. */
    void requireShallow(Expression term, int tests) {
        if (tests > MAX_NESTED_TESTS) {
            throw GaveUp.because("conditions stand more than 6 deep inside each other in one equation");
        }
        String hook = scope.vocabulary.head(term).map(Family::hook).orElse("");
        boolean branches = hook.equals(Operator.BRANCH) || SHORT_CUTS.contains(hook);
        boolean compares = term instanceof Expression.SortTest || hook.equals(EQUAL);
        for (int i = 0; i < term.arguments().size(); i++) {
            requireShallow(term.arguments().get(i), tests + (compares || (branches && i == 0) ? 1 : 0));
        }
    }

    private record Tuple(Formula guard, List<Term> terms, Optional<Expression> branch) {}

    private List<Tuple> tuples(List<Expression> arguments) {
        List<Tuple> tuples = List.of(new Tuple(Formula.TRUE, List.of(), Optional.empty()));
        for (Expression argument : arguments) {
            List<Tuple> longer = new ArrayList<>();
            List<Case> cases = cases(argument);
            for (Tuple tuple : tuples) {
                for (Case next : cases) {
                    List<Term> terms = new ArrayList<>(tuple.terms());
                    terms.add(next.term());
                    longer.add(new Tuple(
                            both(tuple.guard(), next.guard()),
                            terms,
                            next.branch().or(tuple::branch)));
                }
            }
            tuples = few(longer);
        }
        return tuples;
    }

    private List<Case> combined(List<Expression> arguments, Function<List<Term>, Term> build) {
        return tuples(arguments).stream()
                .map(tuple -> new Case(tuple.guard(), build.apply(tuple.terms()), tuple.branch()))
                .toList();
    }

    static <T> List<T> few(List<T> cases) {
        if (cases.size() > MAX_CASES) {
            throw GaveUp.because("the conditionals of one equation come to more than 64 cases");
        }
        return cases;
    }

    private List<Case> conditional(List<Expression> parts) {
        Expression condition = parts.get(0);
        Formula holds = is(condition, true);
        List<Case> cases = new ArrayList<>();
        for (Case then : cases(parts.get(1))) {
            cases.add(new Case(
                    both(holds, then.guard()), then.term(), then.branch().or(() -> Optional.of(parts.get(1)))));
        }
        List<Case> otherwise = new ArrayList<>();
        if (isDecided(condition)) {
            otherwise.addAll(cases(parts.get(2)));
        } else {
            otherwise.addAll(combined(List.of(condition, parts.get(2)), this::choice));
        }
        for (Case other : otherwise) {
            cases.add(new Case(
                    both(Formulas.not(holds), other.guard()),
                    other.term(),
                    other.branch().or(() -> Optional.of(parts.get(2)))));
        }
        return few(cases);
    }

    private List<Case> shortCut(Expression term, boolean conjunction) {
        Expression first = term.arguments().get(0);
        Expression second = term.arguments().get(1);
        Operator constant = scope.vocabulary
                .hooked(conjunction ? Operator.FALSE : Operator.TRUE)
                .orElseThrow()
                .first();
        Expression known = new Expression.Call(constant, List.of());
        return conditional(conjunction ? List.of(first, second, known) : List.of(first, known, second));
    }

    private Term choice(List<Term> conditionAndBranch) {
        Term branch = conditionAndBranch.get(1);
        Sort sort = branch instanceof Application call
                ? call.symbol().profiles().get(0).result()
                : branch.sort();
        choiceKinds.add(scope.kinds.of(sort.name()));
        return symbols.choice(sort)
                .<Term>map(symbol -> symbol.apply(conditionAndBranch))
                .orElse(branch);
    }

    /** Whether the term comes to {@code true} or {@code false} on all values. */
    private boolean isDecided(Expression term) {
        if (term instanceof Expression.SortTest || isEquality(term)) {
            return true;
        } else if (connective(term).isPresent()) {
            return term.arguments().stream().allMatch(this::isDecided);
        }
        return doubts.hasOnlyTrueAndFalse(scope.kinds.of(truth(true).sort().name()))
                && cases(term).stream()
                        .flatMap(each -> Terms.subterms(each.term()).stream())
                        .allMatch(this::isTotal);
    }

    private boolean isTotal(Term term) {
        return !term.sort().equals(Sort.NONE)
                && (term.isConstructorTerm()
                        || (term instanceof Application call
                                && symbols.family(call.symbol())
                                        .filter(family -> doubts.isIntact(family) && !family.has(Operator.Flag.SPECIAL))
                                        .isPresent()));
    }

    Term truth(boolean value) {
        return scope.vocabulary
                .hooked(value ? Operator.TRUE : Operator.FALSE)
                .filter(scope::has)
                .map(family -> symbols.symbol(family).apply())
                .orElseThrow(() -> GaveUp.because("the module lacks `" + value + "`"));
    }

    private Optional<String> connective(Expression term) {
        return scope.vocabulary
                .head(term)
                .filter(doubts::isIntact)
                .map(Family::hook)
                .filter(CONNECTIVES::contains);
    }

    /** Where a Boolean term has this normal form. */
    Formula is(Expression term, boolean value) {
        List<Expression> operands = term.arguments();
        Optional<String> connective = connective(term);
        if (term instanceof Expression.SortTest test) {
            return whether(some(operands, terms -> hasSort(terms.get(0), scope.sort(test.sort()))), value);
        } else if (isEquality(term)) {
            return whether(
                    equal(operands.get(0), operands.get(1)),
                    value == family(term).name().equals("_==_"));
        } else if (connective.equals(Optional.of("not_"))) {
            return is(operands.get(0), !value);
        } else if (connective.isPresent()) {
            boolean needsBoth = value == connective.get().equals("_and_");
            // One operand settles nothing if the other is an error term.
            if (needsBoth || operands.stream().noneMatch(this::mayBeError)) {
                Formula first = is(operands.get(0), value != connective.get().equals("_implies_"));
                Formula second = is(operands.get(1), value);
                return both(evaluated(operands.get(1)), needsBoth ? both(first, second) : either(first, second));
            }
        }
        Optional<Family> comparison = scope.vocabulary
                .head(term)
                .filter(family -> COMPARISONS.contains(family.hook()) && doubts.isIntact(family));
        Optional<Family> less = comparison.flatMap(scope::lessThan).filter(doubts::isIntact);
        if (less.isPresent()) {
            return some(operands, terms -> compared(comparison.get().hook(), value, terms, symbols.symbol(less.get())));
        }
        return some(List.of(term), terms -> new Formula.Equation(terms.get(0), truth(value)));
    }

    private boolean mayBeError(Expression test) {
        if (test instanceof Expression.SortTest || isEquality(test)) {
            return false;
        } else if (connective(test).isPresent()) {
            return test.arguments().stream().anyMatch(this::mayBeError);
        }
        Sort truth = truth(true).sort();
        return hazards.widens().test(test)
                || cases(test).stream().anyMatch(each -> !each.term().sort().equals(truth));
    }

    /** A true formula that evaluates a recursive term, which Maude does whatever the tests around it come to. */
    Formula evaluated(Expression term) {
        return hazards.recurs().test(term)
                ? some(List.of(term), terms -> new Formula.Equation(terms.get(0), terms.get(0)))
                : Formula.TRUE;
    }

    Formula equal(Expression left, Expression right) {
        Optional<String> constant = scope.vocabulary.head(right).map(Family::hook);
        if (constant.equals(Optional.of(Operator.TRUE)) || constant.equals(Optional.of(Operator.FALSE))) {
            return is(left, constant.get().equals(Operator.TRUE));
        }
        return some(List.of(left, right), terms -> new Formula.Equation(terms.get(0), terms.get(1)));
    }

    private static Formula whether(Formula formula, boolean value) {
        return value ? formula : Formulas.not(formula);
    }

    private Formula some(List<Expression> operands, Function<List<Term>, Formula> test) {
        return Formulas.or(tuples(operands).stream()
                .map(tuple -> both(tuple.guard(), test.apply(tuple.terms())))
                .toList());
    }

    private Formula hasSort(Term term, Sort sort) {
        Variable value = Variable.anonymous(term.depth(), sort);
        return new Formula.Exists(List.of(value), new Formula.Equation(value, term));
    }

    private Formula compared(String operator, boolean value, List<Term> sides, Symbol lessThan) {
        boolean swapped = key(sides.get(0)).compareTo(key(sides.get(1))) > 0;
        Term call = swapped ? lessThan.apply(sides.get(1), sides.get(0)) : lessThan.apply(sides);
        Formula yes = new Formula.Equation(call, truth(true));
        Formula no = new Formula.Equation(call, truth(false));
        Formula same =
                new Formula.Equation(call.arguments().get(0), call.arguments().get(1));
        boolean below = (operator.contains("<") == value) != swapped;
        boolean orSame = operator.contains("=") == value;
        Formula strict = below ? yes : no;
        return orSame ? either(strict, both(below ? no : yes, same)) : both(strict, Formulas.not(same));
    }

    /** Orders terms in the same way whatever an equation calls its variables. */
    private String key(Term term) {
        List<Term> bound = List.copyOf(values.values());
        return Terms.mapVariables(term, variable -> Variable.anonymous(bound.indexOf(variable), Sort.NONE))
                .toString();
    }
}
