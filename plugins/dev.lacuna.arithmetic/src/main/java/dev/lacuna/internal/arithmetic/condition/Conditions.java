package dev.lacuna.internal.arithmetic.condition;

import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds conditions, leaving out what is trivial, and walks over them. */
public final class Conditions {
    public static final Condition TRUE = new Condition.All(List.of());
    public static final Condition FALSE = new Condition.Any(List.of());

    /** A total order, with atoms first. */
    public static final Comparator<Condition> ORDER = Conditions::compare;

    private static final List<Class<?>> KINDS = List.of(
            Condition.Sign.class,
            Condition.Divides.class,
            Condition.All.class,
            Condition.Any.class,
            Condition.Quantified.class);

    private Conditions() {}

    public static Condition truth(boolean value) {
        return value ? TRUE : FALSE;
    }

    /** The polynomial stands in the relation to zero. */
    public static Condition sign(Polynomial polynomial, Relation relation) {
        int leading = polynomial.leadingInteger().signum();
        if (polynomial.isConstant() || relation == Relation.ALWAYS || relation == Relation.NEVER) {
            return truth(relation.accepts(leading));
        }
        return new Condition.Sign(polynomial.primitive(), leading < 0 ? relation.mirrored() : relation);
    }

    /** The modulus, which is not zero, divides the polynomial. */
    public static Condition divides(BigInteger modulus, Polynomial polynomial) {
        Map<Monomial, BigInteger> terms = new HashMap<>(polynomial.terms());
        terms.replaceAll((monomial, coefficient) -> coefficient.mod(modulus.abs()));
        Polynomial reduced = Polynomial.of(terms);
        if (reduced.isConstant()) {
            return truth(reduced.isZero());
        }
        BigInteger common = reduced.content().gcd(modulus);
        return new Condition.Divides(modulus.abs().divide(common), reduced.over(common), true);
    }

    public static Condition and(Condition... operands) {
        return and(List.of(operands));
    }

    public static Condition or(Condition... operands) {
        return or(List.of(operands));
    }

    public static Condition and(Collection<Condition> operands) {
        return join(true, operands);
    }

    public static Condition or(Collection<Condition> operands) {
        return join(false, operands);
    }

    /** A conjunction or else a disjunction. Atoms about the same polynomial become one. */
    public static Condition join(boolean conjunction, Collection<Condition> operands) {
        return join(conjunction, operands, () -> {});
    }

    /** The same for operands that may be very many. It calls {@code tick} all along, which may throw to end the work. */
    public static Condition join(boolean conjunction, Collection<Condition> operands, Runnable tick) {
        List<Condition> parts = new ArrayList<>();
        Map<Polynomial, Relation> signs = new LinkedHashMap<>();
        for (Condition operand : operands) {
            tick.run();
            boolean same = conjunction ? operand instanceof Condition.All : operand instanceof Condition.Any;
            for (Condition part : same ? operand.operands() : List.of(operand)) {
                if (part instanceof Condition.Sign sign) {
                    signs.merge(sign.polynomial(), sign.relation(), conjunction ? Relation::and : Relation::or);
                } else {
                    parts.add(part);
                }
            }
        }
        signs.forEach((polynomial, relation) -> {
            tick.run();
            parts.add(sign(polynomial, relation));
        });
        // Most operands come in order, and then sorting a list takes one pass.
        parts.sort(ORDER);
        List<Condition> flat = new ArrayList<>();
        for (Condition part : parts) {
            tick.run();
            if (flat.isEmpty() || ORDER.compare(flat.get(flat.size() - 1), part) != 0) {
                flat.add(part);
            }
        }
        if (flat.contains(truth(!conjunction))) {
            return truth(!conjunction);
        } else if (flat.size() == 1) {
            return flat.get(0);
        }
        return conjunction ? new Condition.All(List.copyOf(flat)) : new Condition.Any(List.copyOf(flat));
    }

    public static Condition not(Condition condition) {
        if (condition instanceof Condition.Sign sign) {
            return new Condition.Sign(sign.polynomial(), sign.relation().not());
        } else if (condition instanceof Condition.Divides divides) {
            return new Condition.Divides(divides.modulus(), divides.polynomial(), !divides.truth());
        } else if (condition instanceof Condition.Quantified block) {
            return new Condition.Quantified(!block.universal(), block.variables(), not(block.body()));
        }
        return join(
                condition instanceof Condition.Any,
                condition.operands().stream().map(Conditions::not).toList());
    }

    public static Condition exists(Collection<Integer> variables, Condition body) {
        return quantified(false, variables, body);
    }

    /** Binds those of the variables that are free in the body. Two blocks of one kind become one. */
    public static Condition quantified(boolean universal, Collection<Integer> variables, Condition body) {
        BitSet free = freeVariables(body);
        Set<Integer> used = variables.stream().filter(free::get).collect(Collectors.toCollection(TreeSet::new));
        if (used.isEmpty()) {
            return body;
        } else if (body instanceof Condition.Quantified inner && inner.universal() == universal) {
            used.addAll(inner.variables());
            return new Condition.Quantified(universal, List.copyOf(used), inner.body());
        }
        return new Condition.Quantified(universal, List.copyOf(used), body);
    }

    /** The same connective or quantifier over the images of its operands. An atom stays as it is. */
    public static Condition mapOperands(Condition condition, UnaryOperator<Condition> image) {
        if (condition instanceof Condition.Quantified block) {
            return quantified(block.universal(), block.variables(), image.apply(block.body()));
        }
        return condition.isAtom()
                ? condition
                : join(
                        condition instanceof Condition.All,
                        condition.operands().stream().map(image).toList());
    }

    public static Condition mapAtoms(Condition condition, UnaryOperator<Condition> image) {
        return condition.isAtom()
                ? image.apply(condition)
                : mapOperands(condition, operand -> mapAtoms(operand, image));
    }

    /** The operands of a conjunction; any other condition is its own only conjunct. */
    public static List<Condition> conjuncts(Condition condition) {
        return condition instanceof Condition.All ? condition.operands() : List.of(condition);
    }

    /** The operands of a disjunction; any other condition is its own only disjunct. */
    public static List<Condition> disjuncts(Condition condition) {
        return condition instanceof Condition.Any ? condition.operands() : List.of(condition);
    }

    /** Every occurrence of an atom. */
    public static Stream<Condition> atoms(Condition condition) {
        return condition.isAtom()
                ? Stream.of(condition)
                : condition.operands().stream().flatMap(Conditions::atoms);
    }

    /** The polynomial of an atom. */
    public static Polynomial polynomial(Condition atom) {
        return atom instanceof Condition.Sign sign ? sign.polynomial() : ((Condition.Divides) atom).polynomial();
    }

    public static BitSet freeVariables(Condition condition) {
        BitSet free = condition.isAtom() ? polynomial(condition).variables() : new BitSet();
        condition.operands().forEach(operand -> free.or(freeVariables(operand)));
        if (condition instanceof Condition.Quantified block) {
            block.variables().forEach(free::clear);
        }
        return free;
    }

    public static boolean isQuantifierFree(Condition condition) {
        return !(condition instanceof Condition.Quantified)
                && condition.operands().stream().allMatch(Conditions::isQuantifierFree);
    }

    public static boolean isLinear(Condition condition) {
        return atoms(condition).allMatch(atom -> polynomial(atom).totalDegree() <= 1);
    }

    /** The truth of a quantifier-free condition, given that of its atoms. */
    public static boolean holds(Condition condition, Predicate<Condition> atom) {
        if (condition.isAtom()) {
            return atom.test(condition);
        }
        return condition instanceof Condition.All
                ? condition.operands().stream().allMatch(operand -> holds(operand, atom))
                : condition.operands().stream().anyMatch(operand -> holds(operand, atom));
    }

    private static int compare(Condition left, Condition right) {
        int order = KINDS.indexOf(left.getClass()) - KINDS.indexOf(right.getClass());
        if (order == 0 && left.isAtom()) {
            order = polynomial(left).compareTo(polynomial(right));
        }
        if (order != 0) {
            return order;
        } else if (left instanceof Condition.Sign first && right instanceof Condition.Sign second) {
            return first.relation().compareTo(second.relation());
        } else if (left instanceof Condition.Divides first && right instanceof Condition.Divides second) {
            return Comparator.comparing(Condition.Divides::modulus)
                    .thenComparing(Condition.Divides::truth)
                    .compare(first, second);
        } else if (left instanceof Condition.Quantified first && right instanceof Condition.Quantified second) {
            order = Boolean.compare(first.universal(), second.universal());
            order = order != 0 ? order : inTurn(first.variables(), second.variables(), Comparator.naturalOrder());
        }
        return order != 0 ? order : inTurn(left.operands(), right.operands(), ORDER);
    }

    private static <T> int inTurn(List<T> left, List<T> right, Comparator<T> comparator) {
        int order = left.size() - right.size();
        for (int i = 0; order == 0 && i < left.size(); i++) {
            order = comparator.compare(left.get(i), right.get(i));
        }
        return order;
    }

    /** The highest variable, free or bound; -1 if there is none. */
    public static int highestVariable(Condition condition) {
        return atoms(condition)
                .mapToInt(atom -> polynomial(atom).mainVariable())
                .max()
                .orElse(-1);
    }

    /** The same atom about another polynomial. */
    public static Condition about(Condition atom, Polynomial polynomial) {
        if (atom instanceof Condition.Divides divides) {
            Condition positive = divides(divides.modulus(), polynomial);
            return divides.truth() ? positive : not(positive);
        }
        return sign(polynomial, ((Condition.Sign) atom).relation());
    }

    /** Replaces the polynomial of each atom that has the variable. */
    public static Condition mapPolynomials(Condition condition, int variable, UnaryOperator<Polynomial> image) {
        return mapAtoms(
                condition,
                atom -> polynomial(atom).degree(variable) == 0 ? atom : about(atom, image.apply(polynomial(atom))));
    }

    /** The condition at a value of one variable, which must be whole if it occurs in a test of divisibility. */
    public static Condition substitute(Condition condition, int variable, Rational value, Budget budget) {
        return mapPolynomials(condition, variable, polynomial -> polynomial.substitute(variable, value, budget));
    }

    /** The condition with each free variable bound by {@code exists}. */
    public static Condition closure(Condition condition) {
        return exists(freeVariables(condition).stream().boxed().toList(), condition);
    }

    public static long size(Condition condition) {
        return atoms(condition).count();
    }

    /** The condition without the existential quantifiers that no universal one encloses. Their variables become new free ones, above the given one. */
    public static Condition opened(Condition condition, int highestInUse) {
        int[] next = {Math.max(highestInUse, highestVariable(condition))};
        return opened(condition, () -> ++next[0]);
    }

    private static Condition opened(Condition condition, IntSupplier fresh) {
        if (!(condition instanceof Condition.Quantified block)) {
            return mapOperands(condition, operand -> opened(operand, fresh));
        } else if (block.universal()) {
            return block;
        }
        Map<Integer, Integer> names = new HashMap<>();
        block.variables().forEach(variable -> names.put(variable, fresh.getAsInt()));
        return opened(renamed(block.body(), variable -> names.getOrDefault(variable, variable)), fresh);
    }

    /** Renumbers variables, none of which may be bound inside. */
    public static Condition renamed(Condition condition, IntUnaryOperator renaming) {
        return mapAtoms(condition, atom -> about(atom, polynomial(atom).renamed(renaming)));
    }

    public static boolean mentions(Condition condition, int variable) {
        return condition.isAtom()
                ? polynomial(condition).degree(variable) > 0
                : condition.operands().stream().anyMatch(operand -> mentions(operand, variable));
    }

    /** The conjunction without one of its conjuncts. */
    public static Condition without(Condition conjunction, Condition conjunct) {
        return and(conjuncts(conjunction).stream()
                .filter(other -> !other.equals(conjunct))
                .toList());
    }

    /** The conjunction with one of its conjuncts multiplied out. */
    public static Condition distributed(Condition conjunction, Condition conjunct, List<Condition> cases) {
        Condition rest = without(conjunction, conjunct);
        return or(cases.stream().map(each -> and(each, rest)).toList());
    }

    /** A conjunct that fixes the variable with a constant coefficient; of several, the one with the smallest. */
    public static Optional<Condition.Sign> linearEquation(Condition conjunction, int variable) {
        return conjuncts(conjunction).stream()
                .flatMap(conjunct ->
                        conjunct instanceof Condition.Sign sign && sign.isEquation() ? Stream.of(sign) : Stream.of())
                .filter(equation -> equation.polynomial().degree(variable) == 1
                        && equation.polynomial().coefficient(variable, 1).isConstant())
                .min(Comparator.comparing(equation -> equation.polynomial()
                        .coefficient(variable, 1)
                        .constantTerm()
                        .abs()));
    }
}
