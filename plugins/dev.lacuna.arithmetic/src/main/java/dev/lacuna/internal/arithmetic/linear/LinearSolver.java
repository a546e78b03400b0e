package dev.lacuna.internal.arithmetic.linear;

import de.uni_freiburg.informatik.ultimate.logic.ConstantTerm;
import de.uni_freiburg.informatik.ultimate.logic.Logics;
import de.uni_freiburg.informatik.ultimate.logic.Script;
import de.uni_freiburg.informatik.ultimate.logic.Sort;
import de.uni_freiburg.informatik.ultimate.logic.Term;
import de.uni_freiburg.informatik.ultimate.smtinterpol.DefaultLogger;
import de.uni_freiburg.informatik.ultimate.smtinterpol.LogProxy;
import de.uni_freiburg.informatik.ultimate.smtinterpol.smtlib2.SMTInterpol;
import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.algebra.Monomial;
import dev.lacuna.internal.arithmetic.algebra.Polynomial;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.model.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Satisfiability of quantifier-free conditions, by SMTInterpol. A product of variables counts as one more variable, so for
 * a non-linear condition only "no solution" means something.
 */
public final class LinearSolver {
    private static final int STEPS_PER_POLL = 10;
    private static final int STEPS_PER_TERM = 20;

    private final Algebra algebra;
    private final Script script;
    private final Sort sort;
    private final Map<Monomial, Term> unknowns = new HashMap<>();
    private Optional<RuntimeException> interruption = Optional.empty();

    public LinearSolver(boolean integers, Algebra algebra) {
        this.algebra = algebra;
        DefaultLogger silent = new DefaultLogger();
        silent.setLoglevel(LogProxy.LOGLEVEL_OFF);
        script = new SMTInterpol(silent, this::mustStop);
        script.setOption(":verbosity", BigInteger.ZERO);
        script.setOption(":produce-models", true);
        script.setOption(":global-declarations", true);
        script.setLogic(integers ? Logics.QF_LIA : Logics.QF_LRA);
        sort = script.sort(integers ? "Int" : "Real");
    }

    private boolean mustStop() {
        try {
            algebra.budget().spend(STEPS_PER_POLL);
        } catch (GaveUp | CancellationException stopped) {
            interruption = Optional.of(stopped);
        }
        return interruption.isPresent();
    }

    /** Adds a condition for good. */
    public void assume(Condition condition) {
        script.assertTerm(formula(condition));
    }

    /** Values for the variables of this condition and of those assumed, if there are any. */
    public Optional<Map<Integer, Rational>> solution(Condition condition) {
        script.push(1);
        assume(condition);
        Script.LBool answer = script.checkSat();
        if (interruption.isPresent() || answer == Script.LBool.UNKNOWN) {
            throw interruption.orElseGet(() -> GaveUp.because("the solver for linear arithmetic gave no answer"));
        }
        Optional<Map<Integer, Rational>> model = answer == Script.LBool.SAT ? Optional.of(model()) : Optional.empty();
        script.pop(1);
        return model;
    }

    private Map<Integer, Rational> model() {
        Map<Integer, Rational> values = new HashMap<>();
        var model = script.getModel();
        unknowns.forEach((monomial, unknown) -> {
            if (monomial.degree() == 1) {
                var value = (de.uni_freiburg.informatik.ultimate.logic.Rational)
                        ((ConstantTerm) model.evaluate(unknown)).getValue();
                values.put(monomial.width() - 1, new Rational(value.numerator(), value.denominator()));
            }
        });
        return values;
    }

    private Term formula(Condition condition) {
        if (condition instanceof Condition.Sign sign) {
            Term zero = number(BigInteger.ZERO);
            Term value = sum(sign.polynomial());
            return switch (sign.relation()) {
                case LESS -> script.term("<", value, zero);
                case AT_MOST -> script.term("<=", value, zero);
                case GREATER -> script.term(">", value, zero);
                case AT_LEAST -> script.term(">=", value, zero);
                default -> script.term(sign.isEquation() ? "=" : "distinct", value, zero);
            };
        } else if (condition instanceof Condition.Divides divides) {
            return script.term(
                    divides.truth() ? "=" : "distinct",
                    script.term("mod", sum(divides.polynomial()), number(divides.modulus())),
                    number(BigInteger.ZERO));
        }
        boolean conjunction = condition instanceof Condition.All;
        return condition.operands().isEmpty()
                ? script.term(Boolean.toString(conjunction))
                : script.term(
                        conjunction ? "and" : "or",
                        condition.operands().stream().map(this::formula).toArray(Term[]::new));
    }

    private Term sum(Polynomial polynomial) {
        algebra.budget().spend((long) STEPS_PER_TERM * polynomial.size());
        Term[] terms = polynomial.terms().entrySet().stream()
                .map(term -> term.getKey().degree() == 0
                        ? number(term.getValue())
                        : script.term("*", number(term.getValue()), unknown(term.getKey())))
                .toArray(Term[]::new);
        return terms.length == 1 ? terms[0] : script.term("+", terms);
    }

    private Term number(BigInteger value) {
        return de.uni_freiburg.informatik.ultimate.logic.Rational.valueOf(value, BigInteger.ONE)
                .toTerm(sort);
    }

    private Term unknown(Monomial monomial) {
        String name = "m" + unknowns.size();
        return unknowns.computeIfAbsent(monomial, key -> {
            script.declareFun(name, new Sort[0], sort);
            return script.term(name);
        });
    }
}
