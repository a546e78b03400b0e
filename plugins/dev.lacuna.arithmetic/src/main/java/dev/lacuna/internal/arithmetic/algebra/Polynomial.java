package dev.lacuna.internal.arithmetic.algebra;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial with integer coefficients, in variables that are numbered from 0. It is stored as a polynomial in its
 * highest variable, the main one, whose coefficients are polynomials in the lower ones. Its natural order is arbitrary
 * but total, and puts simpler polynomials first.
 */
public final class Polynomial implements Comparable<Polynomial> {
    private static final Polynomial[] NONE = {};
    public static final Polynomial ZERO = of(0);
    public static final Polynomial ONE = of(1);

    private final int main;
    private final BigInteger constant;
    private final Polynomial[] coefficients;
    private final int hash;
    private final int size;
    private final int totalDegree;
    private volatile @Nullable Map<Monomial, BigInteger> terms;

    private Polynomial(int main, BigInteger constant, Polynomial[] coefficients) {
        int monomials = constant.signum() == 0 ? 0 : 1;
        int highest = 0;
        for (int i = 0; i < coefficients.length; i++) {
            monomials += coefficients[i].size;
            highest = Math.max(highest, i + coefficients[i].totalDegree);
        }
        this.main = main;
        this.constant = constant;
        this.coefficients = coefficients;
        this.size = monomials;
        this.totalDegree = highest;
        this.hash = Integer.rotateLeft((Arrays.hashCode(coefficients) + constant.hashCode()) * 0x9E3779B1, 11) + main;
    }

    public static Polynomial of(long constant) {
        return of(BigInteger.valueOf(constant));
    }

    public static Polynomial of(BigInteger constant) {
        return new Polynomial(-1, constant, NONE);
    }

    public static Polynomial variable(int index) {
        return inMain(index, new Polynomial[] {ZERO, ONE});
    }

    /** The polynomial with these coefficients, lowest power first. They must be free of the variable. */
    public static Polynomial of(int variable, List<Polynomial> coefficients) {
        int highest =
                coefficients.stream().mapToInt(Polynomial::mainVariable).max().orElse(-1);
        if (highest < variable) {
            return inMain(variable, coefficients.toArray(NONE));
        }
        int degree = coefficients.stream()
                .mapToInt(part -> part.degree(highest))
                .max()
                .orElse(0);
        Polynomial[] outer = new Polynomial[degree + 1];
        Arrays.setAll(
                outer,
                power -> of(
                        variable,
                        coefficients.stream()
                                .map(part -> part.coefficient(highest, power))
                                .toList()));
        return inMain(highest, outer);
    }

    private static Polynomial inMain(int main, Polynomial[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1].isZero()) {
            length--;
        }
        if (length <= 1) {
            return length == 0 ? ZERO : coefficients[0];
        }
        return new Polynomial(
                main,
                BigInteger.ZERO,
                length == coefficients.length ? coefficients : Arrays.copyOf(coefficients, length));
    }

    /** The highest variable, or -1 for a constant. */
    public int mainVariable() {
        return main;
    }

    public boolean isConstant() {
        return main < 0;
    }

    public boolean isZero() {
        return size == 0;
    }

    /** The value where all variables are zero. */
    public BigInteger constantTerm() {
        return isConstant() ? constant : coefficients[0].constantTerm();
    }

    /** The integer before the highest monomial in lexicographic order. */
    public BigInteger leadingInteger() {
        return isConstant() ? constant : coefficients[coefficients.length - 1].leadingInteger();
    }

    /** The number of monomials. */
    public int size() {
        return size;
    }

    public int totalDegree() {
        return totalDegree;
    }

    /** The degree in the variable; 0 also for the zero polynomial. */
    public int degree(int variable) {
        if (variable >= main) {
            return variable == main ? coefficients.length - 1 : 0;
        }
        int degree = 0;
        for (Polynomial coefficient : coefficients) {
            degree = Math.max(degree, coefficient.degree(variable));
        }
        return degree;
    }

    public Polynomial coefficient(int variable, int power) {
        if (variable > main) {
            return power == 0 ? this : ZERO;
        } else if (variable == main) {
            return power < coefficients.length ? coefficients[power] : ZERO;
        }
        return map(coefficient -> coefficient.coefficient(variable, power));
    }

    /** The coefficients of the variable's powers, lowest first. */
    public List<Polynomial> coefficients(int variable) {
        return IntStream.rangeClosed(0, degree(variable))
                .mapToObj(power -> coefficient(variable, power))
                .toList();
    }

    public BitSet variables() {
        BitSet found = new BitSet();
        collect(found);
        return found;
    }

    private void collect(BitSet found) {
        if (!isConstant()) {
            found.set(main);
            for (Polynomial coefficient : coefficients) {
                coefficient.collect(found);
            }
        }
    }

    /** The monomials with their coefficients, in descending lexicographic order. */
    public Map<Monomial, BigInteger> terms() {
        Map<Monomial, BigInteger> known = terms;
        if (known == null) {
            Map<Monomial, BigInteger> found = new LinkedHashMap<>();
            collect(new int[main + 1], found);
            known = Collections.unmodifiableMap(found);
            terms = known;
        }
        return known;
    }

    private void collect(int[] exponents, Map<Monomial, BigInteger> terms) {
        if (isConstant() && !isZero()) {
            terms.put(new Monomial(exponents), constant);
        }
        for (int power = coefficients.length - 1; power >= 0; power--) {
            exponents[main] = power;
            coefficients[power].collect(exponents, terms);
        }
    }

    /** The inverse of {@link #terms}. */
    public static Polynomial of(Map<Monomial, BigInteger> terms) {
        return sum(
                List.copyOf(terms.entrySet()),
                terms.keySet().stream().mapToInt(Monomial::width).max().orElse(0) - 1);
    }

    private static Polynomial sum(List<Map.Entry<Monomial, BigInteger>> terms, int variable) {
        if (terms.isEmpty() || variable < 0) {
            return terms.isEmpty() ? ZERO : of(terms.get(0).getValue());
        }
        Map<Integer, List<Map.Entry<Monomial, BigInteger>>> byPower = terms.stream()
                .collect(Collectors.groupingBy(term -> term.getKey().exponent(variable)));
        Polynomial[] parts = new Polynomial[Collections.max(byPower.keySet()) + 1];
        Arrays.setAll(parts, power -> sum(byPower.getOrDefault(power, List.of()), variable - 1));
        return inMain(variable, parts);
    }

    private Polynomial map(UnaryOperator<Polynomial> image) {
        Polynomial[] images = new Polynomial[coefficients.length];
        for (int i = 0; i < images.length; i++) {
            images[i] = image.apply(coefficients[i]);
        }
        return inMain(main, images);
    }

    public Polynomial plus(Polynomial other) {
        if (other.isZero()) {
            return this;
        } else if (main < other.main || (main == other.main && coefficients.length < other.coefficients.length)) {
            return other.plus(this);
        } else if (isConstant()) {
            return of(constant.add(other.constant));
        }
        Polynomial[] sum = coefficients.clone();
        for (int i = 0; i <= other.degree(main); i++) {
            sum[i] = sum[i].plus(other.coefficient(main, i));
        }
        return inMain(main, sum);
    }

    public Polynomial minus(Polynomial other) {
        return plus(other.negate());
    }

    public Polynomial negate() {
        return isConstant() ? of(constant.negate()) : map(Polynomial::negate);
    }

    public Polynomial times(BigInteger factor) {
        return isConstant() ? of(constant.multiply(factor)) : map(coefficient -> coefficient.times(factor));
    }

    /** The quotient by an integer that divides every coefficient. */
    public Polynomial over(BigInteger divisor) {
        return isConstant() ? of(constant.divide(divisor)) : map(coefficient -> coefficient.over(divisor));
    }

    public Polynomial times(Polynomial other, Budget budget) {
        if (isZero() || other.isZero()) {
            return ZERO;
        } else if (main < other.main) {
            return other.times(this, budget);
        } else if (isConstant()) {
            budget.spend(1 + (((long) constant.bitLength() * other.constant.bitLength()) >> 19));
            return of(constant.multiply(other.constant));
        } else if (main > other.main) {
            return map(coefficient -> coefficient.times(other, budget));
        }
        Polynomial[] product = new Polynomial[coefficients.length + other.coefficients.length - 1];
        Arrays.fill(product, ZERO);
        for (int i = 0; i < coefficients.length; i++) {
            for (int j = 0; j < other.coefficients.length && !coefficients[i].isZero(); j++) {
                product[i + j] = product[i + j].plus(coefficients[i].times(other.coefficients[j], budget));
            }
        }
        return inMain(main, product);
    }

    public Polynomial power(int exponent, Budget budget) {
        if (exponent <= 1) {
            return exponent == 0 ? ONE : this;
        }
        Polynomial half = power(exponent / 2, budget);
        Polynomial square = half.times(half, budget);
        return exponent % 2 == 0 ? square : square.times(this, budget);
    }

    /** The quotient, if the division leaves no remainder. */
    public Optional<Polynomial> exactlyOver(Polynomial divisor, Budget budget) {
        if (isZero() || main < divisor.main) {
            return isZero() ? Optional.of(ZERO) : Optional.empty();
        } else if (isConstant()) {
            BigInteger[] division = constant.divideAndRemainder(divisor.constant);
            return division[1].signum() == 0 ? Optional.of(of(division[0])) : Optional.empty();
        }
        int degree = divisor.degree(main);
        Polynomial[] rest = coefficients.clone();
        Polynomial[] quotient = new Polynomial[Math.max(0, rest.length - degree)];
        for (int i = quotient.length - 1; i >= 0; i--) {
            Optional<Polynomial> next = rest[i + degree].exactlyOver(divisor.coefficient(main, degree), budget);
            if (next.isEmpty()) {
                return next;
            }
            quotient[i] = next.get();
            rest[i + degree] = ZERO;
            for (int j = 0; j < degree; j++) {
                rest[i + j] = rest[i + j].minus(quotient[i].times(divisor.coefficient(main, j), budget));
            }
        }
        return inMain(main, rest).isZero() ? Optional.of(inMain(main, quotient)) : Optional.empty();
    }

    /** The greatest common divisor of the integer coefficients; 0 for the zero polynomial. */
    public BigInteger content() {
        BigInteger content = constant.abs();
        for (int i = 0; i < coefficients.length && !content.equals(BigInteger.ONE); i++) {
            content = content.gcd(coefficients[i].content());
        }
        return content;
    }

    /** The constant multiple with content 1 and a positive {@link #leadingInteger}. */
    public Polynomial primitive() {
        BigInteger divisor = leadingInteger().signum() < 0 ? content().negate() : content();
        return isZero() || divisor.equals(BigInteger.ONE) ? this : over(divisor);
    }

    public Polynomial derivative(int variable) {
        if (variable != main) {
            return variable > main ? ZERO : map(coefficient -> coefficient.derivative(variable));
        }
        Polynomial[] derived = new Polynomial[coefficients.length - 1];
        Arrays.setAll(derived, i -> coefficients[i + 1].times(BigInteger.valueOf(i + 1L)));
        return inMain(main, derived);
    }

    /** The value at {@code numerator / denominator}, times the denominator to the {@link #degree} in the variable. */
    public Polynomial substitute(int variable, Polynomial numerator, Polynomial denominator, Budget budget) {
        List<Polynomial> parts = coefficients(variable);
        Polynomial value = parts.get(parts.size() - 1);
        Polynomial scale = ONE;
        for (int power = parts.size() - 2; power >= 0; power--) {
            scale = scale.times(denominator, budget);
            value = value.times(numerator, budget).plus(parts.get(power).times(scale, budget));
        }
        return value;
    }

    /** A positive multiple of the value at a rational. */
    public Polynomial substitute(int variable, Rational value, Budget budget) {
        return substitute(variable, of(value.numerator()), of(value.denominator()), budget);
    }

    /** The same polynomial with other numbers for its variables. No two may get the same one. */
    public Polynomial renamed(IntUnaryOperator renaming) {
        return isConstant()
                ? this
                : of(
                        renaming.applyAsInt(main),
                        Stream.of(coefficients)
                                .map(coefficient -> coefficient.renamed(renaming))
                                .toList());
    }

    @Override
    public int compareTo(Polynomial other) {
        int order = totalDegree != other.totalDegree ? totalDegree - other.totalDegree : main - other.main;
        order = order != 0 ? order : coefficients.length - other.coefficients.length;
        for (int i = coefficients.length - 1; order == 0 && i >= 0; i--) {
            order = coefficients[i].compareTo(other.coefficients[i]);
        }
        return order != 0 ? order : other.constant.compareTo(constant);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Polynomial that
                        && hash == that.hash
                        && main == that.main
                        && constant.equals(that.constant)
                        && Arrays.equals(coefficients, that.coefficients));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return Monomial.sum(terms(), variable -> "x" + variable);
    }
}
