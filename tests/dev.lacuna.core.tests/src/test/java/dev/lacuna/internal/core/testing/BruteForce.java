package dev.lacuna.internal.core.testing;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The definitions, carried out naively on small terms. It uses none of the product's rewriting or solving. */
public final class BruteForce {
    private static final int ATOMS = 3;
    private static final int MAX_DEPTH = 40;
    private static final int MAX_SIZE = 300;

    private final Signature signature;
    private final List<Rule> rules;
    private final boolean withOperations;
    private final Map<Integer, List<Term>> bySize = new HashMap<>();
    private final Map<Term, Term> normalForms = new HashMap<>();
    private final Map<Map.Entry<Sort, Integer>, List<Term>> bySort = new HashMap<>();
    private int depth;

    /** Thrown where a guard has no one answer, because evaluation loops, meets a hole, or has two results. */
    public static final class NoAnswer extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public BruteForce(Specification spec) {
        this(spec, false);
    }

    /** With operations, the "values" are all ground normal forms. */
    public BruteForce(Specification spec, boolean withOperations) {
        this.signature = spec.signature();
        this.rules = spec.allRules();
        this.withOperations = withOperations;
    }

    static boolean hasLeastSorts(Signature signature) {
        SortOrder order = signature.order();
        return signature.symbols().stream()
                .allMatch(symbol -> product(Collections.nCopies(symbol.arity(), signature.sorts())).stream()
                        .map(symbol::applicable)
                        .allMatch(fitting -> fitting.isEmpty()
                                || fitting.stream()
                                        .anyMatch(least -> fitting.stream()
                                                .allMatch(other -> order.isBelow(least.result(), other.result())))));
    }

    public static <T> List<List<T>> product(List<List<T>> choices) {
        List<List<T>> tuples = List.of(List.of());
        for (List<T> choice : choices) {
            tuples = tuples.stream()
                    .flatMap(tuple -> choice.stream()
                            .map(last -> Stream.concat(tuple.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
        }
        return tuples;
    }

    /** The values of the sort up to a size, smallest first. */
    public List<Term> values(Sort sort, int maxSize) {
        Map.Entry<Sort, Integer> key = Map.entry(sort, maxSize);
        if (!bySort.containsKey(key)) {
            bySort.put(
                    key,
                    IntStream.rangeClosed(1, maxSize)
                            .boxed()
                            .flatMap(size -> ofSize(size).stream())
                            .filter(value -> signature.order().isBelow(value.sort(), sort))
                            .toList());
        }
        return bySort.get(key);
    }

    /** The tuples of values whose sizes add up to at most the bound. */
    public List<List<Term>> tuples(List<Sort> sorts, int maxSize) {
        if (sorts.isEmpty()) {
            return List.of(List.of());
        }
        List<List<Term>> tuples = new ArrayList<>();
        for (Term first : values(sorts.get(0), maxSize - sorts.size() + 1)) {
            tuples(sorts.subList(1, sorts.size()), maxSize - (int) first.size())
                    .forEach(rest -> tuples.add(
                            Stream.concat(Stream.of(first), rest.stream()).toList()));
        }
        return tuples;
    }

    private List<Term> ofSize(int size) {
        if (!bySize.containsKey(size)) {
            Set<Term> found = new LinkedHashSet<>();
            for (Sort sort : signature.sorts()) {
                for (int i = 1; size == 1 && i <= ATOMS && signature.isOpaque(sort); i++) {
                    found.add(new OpaqueValue(sort, i));
                }
            }
            for (Symbol symbol : signature.symbols()) {
                symbol.profiles().stream()
                        .filter(profile -> withOperations || profile.isConstructor())
                        .flatMap(profile -> tuples(profile.arguments(), size - 1).stream())
                        .map(symbol::apply)
                        .filter(term -> term.size() == size && stepsAtRoot(term).isEmpty())
                        .forEach(found::add);
            }
            bySize.put(size, List.copyOf(found));
        }
        return bySize.get(size);
    }

    public boolean isValue(Term term) {
        return term.isConstructorTerm() && steps(term).isEmpty();
    }

    public boolean isStuck(Application call) {
        return call.arguments().stream().allMatch(this::isValue)
                && !call.isConstructorTerm()
                && stepsAtRoot(call).isEmpty();
    }

    /** All terms that one step leads to. */
    public Set<Term> steps(Term term) {
        Set<Term> next = new LinkedHashSet<>();
        if (term instanceof Application call) {

            for (int i = 0; i < call.arguments().size(); i++) {
                for (Term inner : steps(call.arguments().get(i))) {
                    next.add(call.with(i, inner));
                }
            }
            boolean argumentsAreNormal = next.isEmpty();
            applying(call).entrySet().stream()
                    .filter(step -> argumentsAreNormal || !step.getKey().otherwise())
                    .forEach(step -> next.add(step.getValue()));
        }
        return next;
    }

    private List<Term> stepsAtRoot(Application call) {
        return List.copyOf(applying(call).values());
    }

    /** The rules that rewrite the call at its root, with their results. */
    public Map<Rule, Term> applying(Application call) {
        Map<Rule, Term> results = new LinkedHashMap<>();
        for (boolean otherwise : List.of(false, true)) {
            for (Rule rule : results.isEmpty() ? rules : List.<Rule>of()) {
                Map<Variable, Term> bindings = new HashMap<>();
                if (rule.otherwise() == otherwise
                        && matches(rule.left(), call, bindings)
                        && holds(rule.guard(), bindings, 0)) {
                    results.put(rule, Terms.substitute(rule.right(), bindings));
                }
            }
        }
        return results;
    }

    public boolean matches(Term pattern, Term term, Map<Variable, Term> bindings) {
        if (pattern instanceof Variable variable) {
            return signature.order().isBelow(term.sort(), variable.sort())
                    && bindings.computeIfAbsent(variable, key -> term).equals(term);
        }
        return pattern instanceof Application left && term instanceof Application right
                ? left.symbol().equals(right.symbol())
                        && IntStream.range(0, left.arguments().size())
                                .allMatch(i -> matches(
                                        left.arguments().get(i),
                                        right.arguments().get(i),
                                        bindings))
                : pattern.equals(term);
    }

    /** Whether the case matches the call. Its quantifiers range over the values no larger than the call. */
    public boolean matches(MissingCase missing, Application call) {
        Map<Variable, Term> bindings = new HashMap<>();
        return matches(missing.left(), call, bindings) && holds(missing.guard(), bindings, (int) call.size() - 1);
    }

    /** The truth of a formula whose quantifiers range over the values up to a size. */
    public boolean holds(Formula formula, Map<Variable, Term> bindings, int maxSize) {
        List<Formula> operands = Formulas.operands(formula);
        Predicate<Formula> holds = operand -> holds(operand, bindings, maxSize);
        if (formula instanceof Formula.Truth truth) {
            return truth.value();
        } else if (formula instanceof Formula.Equation equation) {
            return normalForm(Terms.substitute(equation.left(), bindings))
                    .equals(normalForm(Terms.substitute(equation.right(), bindings)));
        } else if (formula instanceof Formula.Not || formula instanceof Formula.Implies) {
            return !holds.test(operands.get(0)) || (operands.size() == 2 && holds.test(operands.get(1)));
        } else if (formula instanceof Formula.Iff) {
            return holds.test(operands.get(0)) == holds.test(operands.get(1));
        } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
            return formula instanceof Formula.And
                    ? operands.stream().allMatch(holds)
                    : operands.stream().anyMatch(holds);
        }
        List<Variable> bound = Formulas.bound(formula);
        boolean sought = formula instanceof Formula.Exists;
        return sought
                == product(bound.stream()
                                .map(variable -> values(variable.sort(), maxSize))
                                .toList())
                        .stream()
                        .anyMatch(tuple -> {
                            Map<Variable, Term> inner = new HashMap<>(bindings);
                            inner.putAll(Terms.zip(bound, tuple));
                            return holds(operands.get(0), inner, maxSize) == sought;
                        });
    }

    /** The one normal form that evaluating arguments first can give. */
    public Term normalForm(Term term) {
        if (!(term instanceof Application application) || normalForms.containsKey(term)) {
            if (term instanceof Hole) {
                throw new NoAnswer();
            }
            return normalForms.getOrDefault(term, term);
        }
        try {
            if (++depth > MAX_DEPTH || term.size() > MAX_SIZE) {
                throw new NoAnswer();
            }
            Application call = application.map(this::normalForm);
            List<Term> results =
                    stepsAtRoot(call).stream().map(this::normalForm).distinct().toList();
            if (results.size() > 1) {
                throw new NoAnswer();
            }
            normalForms.put(term, results.isEmpty() ? call : results.get(0));
            return normalForms.get(term);
        } finally {
            depth--;
        }
    }
}
