package dev.lacuna.internal.arithmetic.condition;

import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds conditions, leaving out what is trivial, and walks over them. */
public final class Conditions {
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
        return value ? Condition.TRUE : Condition.FALSE;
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
        Map<Monomial, BigInteger> terms = polynomial.terms();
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
        Set<Condition> flat = new TreeSet<>(ORDER);
        Map<Polynomial, Relation> signs = new HashMap<>();
        for (Condition operand : operands) {
            boolean same = conjunction ? operand instanceof Condition.All : operand instanceof Condition.Any;
            for (Condition part : same ? operand.operands() : List.of(operand)) {
                if (part instanceof Condition.Sign sign) {
                    signs.merge(sign.polynomial(), sign.relation(), conjunction ? Relation::and : Relation::or);
                } else {
                    flat.add(part);
                }
            }
        }
        signs.forEach((polynomial, relation) -> flat.add(sign(polynomial, relation)));
        if (flat.contains(truth(!conjunction))) {
            return truth(!conjunction);
        } else if (flat.size() == 1) {
            return flat.iterator().next();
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
}
