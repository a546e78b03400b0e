package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Lists the ways in which a pattern matches a canonical term modulo associativity and commutativity, by backtracking. Each
 * method calls {@code then} once for each way, and stops as soon as that returns true.
 */
public final class ModularMatcher {
    private final SortOrder order;
    private final Budget budget;
    private final Map<Variable, Term> bindings = new HashMap<>();

    /** One way. A left side with an associative top may match only some of the elements, and the context puts back the others. */
    @FunctionalInterface
    interface Found {
        boolean accept(Map<Variable, Term> bindings, UnaryOperator<Term> context);
    }

    ModularMatcher(SortOrder order, Budget budget) {
        this.order = order;
        this.budget = budget;
    }

    /** Whether a variant's left side matches the canonical call at its top, in some way that the test accepts. */
    public static boolean matches(
            Application left, Term call, Predicate<Map<Variable, Term>> test, SortOrder order, Budget budget) {
        return new ModularMatcher(order, budget).search(left, call, (bindings, context) -> test.test(bindings));
    }

    boolean search(Application left, Term call, Found found) {
        Symbol symbol = left.symbol();
        if (!symbol.isAssociative() || !Terms.sameSymbol(left, call)) {
            return match(left, call, () -> found.accept(new HashMap<>(bindings), UnaryOperator.identity()));
        }
        List<Term> patterns = Modulo.elements(left, symbol);
        List<Term> subjects = Modulo.elements(call, symbol);
        for (int start = 0; start <= (symbol.isCommutative() ? 0 : subjects.size() - patterns.size()); start++) {
            List<Term> before = subjects.subList(0, start);
            if (nest(
                    symbol,
                    patterns,
                    subjects.subList(start, subjects.size()),
                    true,
                    after -> found.accept(
                            new HashMap<>(bindings),
                            result -> Modulo.join(
                                    symbol,
                                    Stream.of(before, List.of(result), after)
                                            .flatMap(List::stream)
                                            .toList())))) {
                return true;
            }
        }
        return false;
    }

    private boolean match(Term pattern, Term subject, BooleanSupplier then) {
        budget.step();
        if (pattern instanceof Variable variable) {
            Term earlier = bindings.get(variable);
            if (earlier != null || !order.isBelow(subject.sort(), variable.sort())) {
                return subject.equals(earlier) && then.getAsBoolean();
            }
            bindings.put(variable, subject);
            try {
                return then.getAsBoolean();
            } finally {
                bindings.remove(variable);
            }
        } else if (!(pattern instanceof Application left) || !Terms.sameSymbol(pattern, subject)) {
            return pattern.equals(subject) && then.getAsBoolean();
        } else if (left.symbol().isAssociative()) {
            return nest(
                    left.symbol(),
                    Modulo.operands(left),
                    Modulo.operands((Application) subject),
                    false,
                    rest -> then.getAsBoolean());
        } else {
            List<Term> arguments = subject.arguments();
            return inTurn(pattern.arguments(), arguments, then)
                    || (left.symbol().isCommutative()
                            && inTurn(pattern.arguments(), List.of(arguments.get(1), arguments.get(0)), then));
        }
    }

    private boolean inTurn(List<Term> patterns, List<Term> subjects, BooleanSupplier then) {
        return patterns.isEmpty()
                ? then.getAsBoolean()
                : match(
                        patterns.get(0),
                        subjects.get(0),
                        () -> inTurn(patterns.subList(1, patterns.size()), subjects.subList(1, subjects.size()), then));
    }

    /** Gives each pattern one or more of the subjects. If {@code partly}, some may be left over, and {@code then} gets those. */
    private boolean nest(
            Symbol symbol, List<Term> patterns, List<Term> subjects, boolean partly, Predicate<List<Term>> then) {
        budget.spend(1L + subjects.size() / 4);
        if (patterns.isEmpty() || patterns.size() > subjects.size()) {
            return patterns.isEmpty() && (partly || subjects.isEmpty()) && then.test(subjects);
        }
        Term pattern = symbol.isCommutative()
                ? Collections.min(patterns, Comparator.comparingInt(each -> freedom(each, symbol)))
                : patterns.get(0);
        List<Term> others = new ArrayList<>(patterns);
        others.remove(pattern);
        int most = subjects.size() - others.size();
        int fewest = others.isEmpty() && !partly ? most : 1;
        if (pattern instanceof Variable && bindings.containsKey(pattern)) {
            List<Term> wanted = Modulo.elements(Objects.requireNonNull(bindings.get(pattern)), symbol);
            List<Term> rest = new ArrayList<>(subjects);
            return (symbol.isCommutative() || Collections.indexOfSubList(subjects, wanted) == 0)
                    && wanted.stream().allMatch(rest::remove)
                    && nest(symbol, others, rest, partly, then);
        }
        for (int count = freedom(pattern, symbol) == Integer.MAX_VALUE ? most : 1; count >= fewest; count--) {
            if (choose(
                    symbol,
                    subjects,
                    0,
                    count,
                    List.of(),
                    (taken, rest) -> match(
                            pattern, Modulo.join(symbol, taken), () -> nest(symbol, others, rest, partly, then)))) {
                return true;
            }
        }
        return false;
    }

    /** The patterns with the fewest ways to match go first. The highest value is that of a variable which can take several elements. */
    private int freedom(Term pattern, Symbol symbol) {
        if (!(pattern instanceof Variable) || bindings.containsKey(pattern)) {
            return pattern instanceof Variable ? 0 : 1;
        }
        return symbol.profiles().stream().anyMatch(profile -> order.isBelow(profile.result(), pattern.sort()))
                ? Integer.MAX_VALUE
                : 2;
    }

    /** Takes so many more of the subjects: the first ones, or for a commutative symbol any from that index on. */
    private boolean choose(
            Symbol symbol,
            List<Term> subjects,
            int from,
            int count,
            List<Term> taken,
            BiPredicate<List<Term>, List<Term>> then) {
        if (count == 0 || !symbol.isCommutative() || from + count == subjects.size()) {
            return then.test(
                    Stream.concat(taken.stream(), subjects.subList(from, from + count).stream())
                            .toList(),
                    Stream.concat(
                                    subjects.subList(0, from).stream(),
                                    subjects.subList(from + count, subjects.size()).stream())
                            .toList());
        }
        for (int i = from; i + count <= subjects.size(); i++) {
            budget.spend(1L + subjects.size() / 8);
            List<Term> rest = new ArrayList<>(subjects);
            Term next = rest.remove(i);
            if ((i == from || !next.equals(subjects.get(i - 1)))
                    && choose(
                            symbol,
                            rest,
                            i,
                            count - 1,
                            Stream.concat(taken.stream(), Stream.of(next)).toList(),
                            then)) {
                return true;
            }
        }
        return false;
    }
}
