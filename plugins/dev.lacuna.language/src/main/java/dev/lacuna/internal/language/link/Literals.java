package dev.lacuna.internal.language.link;

import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.algebra.RealRoots;
import dev.lacuna.internal.arithmetic.algebra.Univariate;
import dev.lacuna.internal.arithmetic.theory.Calculator;
import dev.lacuna.internal.arithmetic.theory.Fraction;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.text.Unexpected;
import dev.lacuna.internal.language.xtext.ast.Application;
import dev.lacuna.internal.language.xtext.ast.Decimal;
import dev.lacuna.internal.language.xtext.ast.Minus;
import dev.lacuna.internal.language.xtext.ast.Operator;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers and opaque values. The grammar sees {@code -2} and {@code 1/3} as operations, and they are folded here. */
final class Literals {
    private static final Sort INT = Sort.INT;
    private static final Sort REAL = Calculator.REAL;
    private static final long STEPS_PER_LITERAL = 2_000_000;
    private static final Pattern UNSIGNED = Pattern.compile("[0-9]+(\\.[0-9]+)?");
    private static final Pattern POSITIVE = Pattern.compile("0*[1-9][0-9]*");
    private static final Pattern INDEX = Pattern.compile("[1-9][0-9]{0,8}");
    private static final Set<String> POLYNOMIAL_OPERATORS = Set.of("+", "-", "*", "/", "^");

    private Literals() {}

    static boolean isNumeral(String text) {
        return Character.isDigit(text.charAt(0)) && UNSIGNED.matcher(text).matches();
    }

    /** The numbers that the text stands for, among the numeric sorts that are imported. */
    static List<Meaning> numerals(String text, Signature signature) {
        if (!isNumeral(text)) {
            return List.of();
        }

        List<Meaning> meanings = new ArrayList<>(2);
        if (signature.isNumeric(INT) && !text.contains(".")) {
            meanings.add(new Meaning.Leaf(new Numeral(INT, Rational.parse(text)), 1));
        }
        if (signature.isNumeric(REAL)) {
            meanings.add(new Meaning.Leaf(new Numeral(REAL, Rational.parse(text)), 2));
        }
        return meanings;
    }

    /** Whether the term is arithmetic on literals alone. A {@code ?} may yet become that. */
    static boolean isConstant(Term term) {
        return term.isGround()
                && Terms.symbols(List.of(term)).stream().allMatch(symbol -> symbol.has(Profile.Role.BUILT_IN));
    }

    /** Whether a constant is known to be zero. */
    static boolean isZero(Term constant) {
        return !Terms.hasHole(constant)
                && Budget.unlimited()
                        .attempt(
                                STEPS_PER_LITERAL,
                                budget -> Calculator.value(constant, budget).signum() == 0)
                        .orElse(false);
    }

    /** The literal that a built-in operation on literals spells, if any. */
    static Optional<Term> folded(Symbol symbol, List<Term> arguments) {
        if (!(arguments.get(0) instanceof Numeral first && first.value() instanceof Rational left)) {
            return Optional.empty();
        } else if (arguments.size() == 1) {
            return Optional.of(new Numeral(first.sort(), left.negate()));
        }
        return symbol.name().equals("/")
                        && first.sort().equals(REAL)
                        && arguments.get(1) instanceof Numeral second
                        && second.value() instanceof Rational right
                ? Optional.of(new Numeral(REAL, left.over(right)))
                : Optional.empty();
    }

    /** Whether the phrase is a {@code root(p, n)}. A spec's own {@code root} with two arguments hides the literal. */
    static boolean isRoot(Phrase phrase, Context context) {
        return phrase.operands().size() == 2
                && context.signature().isNumeric(REAL)
                && context.tokens().name(phrase.token()).equals("root")
                && context.signature().symbolsNamed("root").stream().noneMatch(symbol -> symbol.arity() == 2);
    }

    static Term root(Phrase phrase, Context context) {
        Set<String> unknowns = new HashSet<>();
        Phrase polynomial = phrase.operands().get(0);
        if (!isPolynomial(polynomial, unknowns, context) || unknowns.size() != 1) {
            throw context.reject(
                    Code.SORT_ERROR, polynomial, "`root` takes a polynomial in one variable, as in `root(x^2 - 2, 1)`");
        }
        Phrase index = phrase.operands().get(1);
        String position = context.oneLine(index.first(), index.last());
        if (!INDEX.matcher(position).matches()) {
            throw context.reject(Code.SORT_ERROR, index, "`root` counts the roots from the left, starting at 1");
        }
        List<RealNumber> roots;
        try {
            Budget budget = Budget.ofSteps(STEPS_PER_LITERAL);
            roots = RealRoots.of(
                    Univariate.of(value(polynomial, context, budget).numerator()), budget);
        } catch (GaveUp gaveUp) {
            throw context.reject(Code.LIMIT, polynomial, "this polynomial is too large for its roots to be found");
        }
        if (roots.size() < Integer.parseInt(position)) {
            throw context.reject(
                    Code.SORT_ERROR,
                    index,
                    context.quote(polynomial)
                            + switch (roots.size()) {
                                case 0 -> " has no real root that could be counted";
                                case 1 -> " has only one real root";
                                default -> " has only " + roots.size() + " real roots";
                            });
        }
        return new Numeral(REAL, roots.get(Integer.parseInt(position) - 1));
    }

    private static Fraction value(Phrase phrase, Context context, Budget budget) {
        String name = context.tokens().name(phrase.token());
        List<Fraction> operands = phrase.operands().stream()
                .map(operand -> value(operand, context, budget))
                .toList();
        if (operands.isEmpty()) {
            return isNumeral(name) ? Fraction.of(Rational.parse(name)) : Fraction.of(Polynomial.variable(0));
        }
        Fraction left = operands.get(0);
        Fraction right = operands.get(operands.size() - 1);
        return switch (name) {
            case "+" -> left.plus(right);
            case "-" -> operands.size() == 1 ? left.negate() : left.plus(right.negate());
            case "*" -> left.times(right, budget);
            case "/" ->
                left.times(new Fraction(Polynomial.ONE, right.numerator().constantTerm()), budget);
            default -> left.power(right.numerator().constantTerm(), budget);
        };
    }

    private static boolean isPolynomial(Phrase phrase, Set<String> unknowns, Context context) {
        String name = context.tokens().name(phrase.token());
        if (phrase.source() instanceof Application || phrase.source() instanceof Decimal) {
            if (!isNumeral(name)) {
                unknowns.add(name);
            }
            return phrase.operands().isEmpty();
        } else if (name.equals("^") || name.equals("/")) {
            Phrase right = phrase.operands().get(1);
            String constant = context.oneLine(right.first(), right.last());
            if (!POSITIVE.matcher(constant).matches()) {
                return false;
            }
        }
        return (phrase.source() instanceof Operator || phrase.source() instanceof Minus)
                && POLYNOMIAL_OPERATORS.contains(name)
                && phrase.operands().stream().allMatch(operand -> isPolynomial(operand, unknowns, context));
    }

    static Term opaque(Phrase phrase, Sort sort, String index, Context context) {
        if (!INDEX.matcher(index).matches()) {
            throw context.reject(Code.SYNTAX, phrase, "the values of an opaque sort are numbered from 1");
        } else if (!context.signature().isOpaque(sort)) {
            throw context.reject(
                    Code.SORT_ERROR,
                    phrase,
                    Unexpected.quote(sort.name())
                            + " is not opaque: only a sort without constructors has numbered values");
        }
        return new OpaqueValue(sort, Integer.parseInt(index));
    }
}
