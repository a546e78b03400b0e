package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A goal in a search for its refutation, with what has been done on the way to it. */
public final class Branch {
    private final Goal goal;
    private final List<Mark> marks;
    private final int guesses;
    private final List<Formula> formulas;

    // Every tactic asks for these, so they are worked out once, when the first does.
    private @Nullable List<Application> calls;
    private @Nullable Set<Term> normal;
    private @Nullable Set<Term> values;

    /** That something has been done to a term, and need not be done again. */
    private record Mark(Object deed, Term term) {}

    /** A step that applies, and the branches that it leaves. */
    public record Move(Step step, List<Branch> branches) {}

    public Branch(Goal goal) {
        this(goal, List.of(), 0);
    }

    private Branch(Goal goal, List<Mark> marks, int guesses) {
        this.goal = goal;
        this.marks = marks;
        this.guesses = guesses;
        this.formulas = goal.formulas();
    }

    public Goal goal() {
        return goal;
    }

    public List<Formula> formulas() {
        return formulas;
    }

    /** How many steps on the way were of a kind that could be taken for ever. */
    public int guesses() {
        return guesses;
    }

    public Branch guessing() {
        return new Branch(goal, marks, guesses + 1);
    }

    public boolean hasDone(Object deed, Term term) {
        return marks.contains(new Mark(deed, term));
    }

    public Branch doing(Object deed, Term term) {
        return new Branch(
                goal,
                Stream.concat(marks.stream(), Stream.of(new Mark(deed, term))).toList(),
                guesses);
    }

    /** Nothing if the kernel finds that the step does not apply. */
    public Optional<Move> move(Step step) {
        return Attempt.unlessRejected(() -> goal.after(step))
                .map(goals -> new Move(
                        step,
                        goals.stream()
                                .map(next -> new Branch(next, marks(step, next), guesses))
                                .toList()));
    }

    private List<Mark> marks(Step step, Goal next) {
        Map<Variable, Term> bindings = marks.isEmpty() ? Map.of() : bindings(step, goal, next);
        return bindings.isEmpty()
                ? marks
                : marks.stream()
                        .map(mark -> new Mark(mark.deed, Terms.substitute(mark.term, bindings)))
                        .toList();
    }

    /** What the step has put for a variable on its way from one goal to the next. */
    public static Map<Variable, Term> bindings(Step step, Goal before, Goal after) {
        if (step instanceof Step.Substitute substitute) {
            return Map.of(substitute.variable(), substitute.term());
        }
        return step instanceof Step.Split split
                ? image(split.variable(), before.supposed(true), after.supposed(true))
                        .map(term -> Map.of(split.variable(), term))
                        .orElse(Map.of())
                : Map.of();
    }

    private static Optional<Term> image(Variable variable, List<Term> before, List<Term> after) {
        for (int i = 0; i < before.size(); i++) {
            Optional<Term> image = before.get(i).equals(variable)
                    ? Optional.of(after.get(i))
                    : image(variable, before.get(i).arguments(), after.get(i).arguments());
            if (image.isPresent()) {
                return image;
            }
        }
        return Optional.empty();
    }

    /** The applications in the formulas, each after its arguments. Those under a quantifier may have its variables. */
    public List<Application> calls() {
        if (calls == null) {
            List<Term> sides = new ArrayList<>();
            formulas.forEach(formula -> sides.addAll(Formulas.terms(formula)));
            calls = callsIn(sides);
        }
        return calls;
    }

    /** {@link Goal#isNormal}, but quicker. */
    public boolean isNormal(Term term) {
        if (normal == null) {
            normal = parts(goal.supposed(true));
        }
        return isBuiltFrom(term, normal);
    }

    /** {@link Goal#isValue}, but quicker. */
    public boolean isValue(Term term) {
        if (values == null) {
            values = parts(goal.supposed(false));
        }
        return term.isConstructorTerm() && isBuiltFrom(term, values);
    }

    private static Set<Term> parts(List<Term> wholes) {
        Set<Term> parts = new HashSet<>();
        wholes.forEach(whole -> parts.addAll(Terms.subterms(whole)));
        return parts;
    }

    private boolean isBuiltFrom(Term term, Set<Term> parts) {
        return parts.contains(term)
                || term instanceof Numeral
                || term instanceof OpaqueValue
                || (term instanceof Application call
                        && goal.system().isRigid(call.symbol())
                        && call.arguments().stream().allMatch(argument -> isBuiltFrom(argument, parts)));
    }

    /** The applications in the terms, each once and after its arguments. */
    public static List<Application> callsIn(List<Term> terms) {
        Set<Application> found = new LinkedHashSet<>();
        terms.forEach(term -> collect(term, found));
        return List.copyOf(found);
    }

    private static void collect(Term term, Set<Application> found) {
        if (term instanceof Application call && !found.contains(call)) {
            call.arguments().forEach(argument -> collect(argument, found));
            found.add(call);
        }
    }

    /** The first move that one of the options gives. */
    public static <T> Optional<Move> first(Iterable<T> options, Function<T, Optional<Move>> move) {
        for (T option : options) {
            Optional<Move> found = move.apply(option);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Whether the formula is evidently true or evidently false here. */
    Optional<Boolean> truth(Formula formula) {
        if (formula instanceof Formula.Truth truth) {
            return Optional.of(truth.value());
        } else if (formula instanceof Formula.Not not) {
            return truth(not.operand()).map(value -> !value);
        } else if (formula instanceof Formula.Equation equation) {
            return areEqual(equation.left(), equation.right());
        } else if (formula instanceof Formula.Implies implies) {
            return truth(new Formula.Or(List.of(Formulas.not(implies.premise()), implies.conclusion())));
        } else if (!(formula instanceof Formula.And || formula instanceof Formula.Or)) {
            return Optional.empty();
        }
        List<Optional<Boolean>> parts =
                Formulas.operands(formula).stream().map(this::truth).toList();
        Optional<Boolean> deciding = Optional.of(formula instanceof Formula.Or);
        return parts.contains(deciding)
                ? deciding
                : parts.contains(Optional.<Boolean>empty()) ? Optional.empty() : parts.get(0);
    }

    Optional<Boolean> areEqual(Term left, Term right) {
        Formula.Equation equation = new Formula.Equation(left, right);
        if (left.equals(right) || formulas.contains(equation) || formulas.contains(equation.mirrored())) {
            return Optional.of(true);
        }
        boolean differ = formulas.contains(Formulas.not(equation))
                || formulas.contains(Formulas.not(equation.mirrored()))
                || (isRigid(left)
                        && isRigid(right)
                        && (!Terms.sameSymbol(left, right)
                                || (!((Application) left).symbol().hasAxioms()
                                        && IntStream.range(0, left.arguments().size())
                                                .anyMatch(i -> areEqual(
                                                                left.arguments().get(i),
                                                                right.arguments()
                                                                        .get(i))
                                                        .equals(Optional.of(false))))));
        return differ ? Optional.of(false) : Optional.empty();
    }

    /** Whether the term's result starts as the term does. */
    boolean isRigid(Term term) {
        return term instanceof Application call
                ? goal.system().isRigid(call.symbol()) || (!call.symbol().hasIdentity() && isNormal(call))
                : !(term instanceof Variable);
    }
}
