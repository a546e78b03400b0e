package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.core.proof.Branch;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Refutation;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.model.BuiltIn;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Retells a refutation as a tree of cases. Steps that only tidy the facts are left out. */
record CaseWording(Words words) {
    /** The lines for a goal, in the order of reading. */
    List<ProofNode> of(Goal start, Refutation whole) {
        List<ProofNode> lines = new ArrayList<>();
        Goal goal = start;
        Optional<Formula> clash = Optional.empty();
        for (Refutation refutation = whole; ; refutation = refutation.branches().get(0)) {
            Step step = refutation.step();
            List<Goal> next = goal.after(step);
            clash = clash.isPresent() ? clash : clash(goal);
            if (next.isEmpty()) {
                String reason = step instanceof Step.Decompose && clash.isPresent()
                        ? words.formula(clash.get()) + " cannot both hold and fail"
                        : closing(step, goal);
                lines.add(new ProofNode(reason, words.cite(rules(step)), List.of()));
                return lines;
            } else if (next.size() > 1) {
                lines.addAll(cases(goal, refutation, next));
                return lines;
            }
            progress(step, goal, next.get(0))
                    .ifPresent(text -> lines.add(new ProofNode(text, words.cite(rules(step)), List.of())));
            goal = next.get(0);
        }
    }

    /** A fact that stands beside its negation. The steps that close such a case blur which one it was. */
    private static Optional<Formula> clash(Goal goal) {
        Set<Formula> facts = Set.copyOf(goal.formulas());
        return goal.formulas().stream()
                .filter(fact -> fact instanceof Formula.Equation equation
                        && !equation.left().equals(equation.right())
                        && facts.contains(new Formula.Not(fact)))
                .findFirst();
    }

    private static List<Rule> rules(Step step) {
        if (step instanceof Step.Match match) {
            return List.of(match.rule());
        }
        return step instanceof Step.Rewrite rewrite ? List.of(rewrite.rule()) : List.of();
    }

    private List<ProofNode> cases(Goal goal, Refutation refutation, List<Goal> next) {
        Step step = refutation.step();
        List<ProofNode> cases = new ArrayList<>();
        for (int i = 0; i < next.size(); i++) {
            String label = label(step, i, goal, next);
            List<Rule> rules = step instanceof Step.Unfold unfold && i + 1 < next.size()
                    ? List.of(unfold.rules().get(i * unfold.rules().size() / (next.size() - 1)))
                    : rules(step);
            List<ProofNode> inside = of(next.get(i), refutation.branches().get(i));
            cases.add(
                    inside.size() == 1 && inside.get(0).parts().isEmpty()
                            ? new ProofNode(
                                    label + ": " + inside.get(0).text(),
                                    Stream.concat(words.cite(rules).stream(), inside.get(0).rules().stream())
                                            .toList(),
                                    List.of())
                            : new ProofNode(label, words.cite(rules), inside));
        }
        return cases;
    }

    private String label(Step step, int index, Goal goal, List<Goal> next) {
        Goal inside = next.get(index);
        if (step instanceof Step.Split split) {
            return shape(split, goal, inside);
        } else if (step instanceof Step.Unfold unfold) {
            return index + 1 == next.size()
                    ? "if no rule rewrote " + words.term(unfold.call())
                    : "if this rule rewrites " + words.term(unfold.call());
        } else if (step instanceof Step.Recurse) {
            return index == 0
                    ? "if a rule rewrites " + words.term(call(step)) + ", it gives a value, as is shown for its pattern"
                    : "if " + words.term(call(step)) + " were stuck";
        } else if (step instanceof Step.Rewrite rewrite) {
            return "if the guard " + (index == 0 ? "holds" : "fails") + " for "
                    + words.term(Terms.substitute(rewrite.rule().left(), rewrite.bindings()));
        } else if (step instanceof Step.Induct induct) {
            return (index == 0 ? "by induction, " : "then, given ") + words.formula(induct.formula());
        }
        List<Formula> added = new ArrayList<>(inside.formulas());
        added.removeAll(goal.formulas());
        return added.isEmpty() ? "in case " + (index + 1) : "if " + words.formula(Formulas.and(added));
    }

    private String shape(Step.Split split, Goal goal, Goal inside) {
        String variable = words.term(split.variable());
        Term image = Terms.substitute(split.variable(), Branch.bindings(split, goal, inside));
        if (image.equals(split.variable())) {
            return "if " + variable + " is anything else";
        }
        return "if " + variable + " is " + words.term(image)
                + (image instanceof Variable ? ", of sort " + words.sort(image.sort()) : "");
    }

    private static Term call(Step step) {
        Step.Recurse recurse = (Step.Recurse) step;
        return Terms.substitute(recurse.expectation().call(), recurse.bindings());
    }

    private Optional<String> progress(Step step, Goal goal, Goal next) {
        Supplier<Formula> latest = () -> next.formulas().get(next.formulas().size() - 1);
        if (step instanceof Step.Split split) {
            return Optional.of(shape(split, goal, next).replaceFirst("^if ", ""));
        } else if (step instanceof Step.Match) {
            return Optional.of("this rule matches, so its guard must fail: " + words.formula(latest.get()));
        } else if (step instanceof Step.Name name) {
            Term result = Formulas.terms(latest.get()).get(1);
            return Optional.of(words.term(name.call()) + " gives "
                    + (next.isValue(result) ? "some value " : "some normal form ") + words.term(result));
        } else if (step instanceof Step.Rewrite rewrite) {
            return Optional.of(words.term(Terms.substitute(rewrite.rule().left(), rewrite.bindings())) + " rewrites to "
                    + words.term(Terms.substitute(rewrite.rule().right(), rewrite.bindings())));
        } else if (step instanceof Step.Compute compute) {
            return Optional.of(words.term(compute.term()) + " evaluates to "
                    + words.term(Formulas.terms(latest.get()).get(1)));
        } else if (step instanceof Step.Recurse) {
            return Optional.of(words.term(call(step)) + " is evaluated on the way, and by induction gives a value");
        } else if (step instanceof Step.Descend descend) {
            return Optional.of("no value has the shape " + words.term(descend.pattern()) + ": take a smallest, "
                    + words.term(next.terms(Mode.VALUE).get(0)));
        } else if (step instanceof Step.Covers covers) {
            return Optional.of(Words.name(covers.call().symbol()) + " is covered, so " + words.term(covers.call())
                    + " would be a value");
        }
        return step instanceof Step.Lemma || step instanceof Step.UseHypothesis
                ? Optional.of((step instanceof Step.Lemma ? "a lemma gives " : "the hypothesis gives ")
                        + words.formula(latest.get()))
                : Optional.empty();
    }

    private String closing(Step step, Goal goal) {
        if (step instanceof Step.Match match) {
            Term redex = Terms.substitute(match.rule().left(), match.bindings());
            return goal.supposed(false).stream().anyMatch(value -> Terms.contains(value, redex))
                    ? words.term(redex) + " is no value, since a rule rewrites it"
                    : "a rule rewrites " + words.term(redex);
        } else if (step instanceof Step.Absurd absurd) {
            return absurdity(absurd.term(), goal);
        } else if (step instanceof Step.Decompose sides) {
            return sides.fact() instanceof Formula.Equation
                    ? words.formula(sides.fact()) + " is impossible"
                    : sameness(Formulas.terms(sides.fact()).get(0), goal);
        } else if (step instanceof Step.Farkas) {
            List<Formula> numeric = goal.formulas().stream()
                    .filter(fact -> Formulas.terms(fact).size() == 2
                            && Formulas.terms(fact).stream()
                                    .anyMatch(side -> goal.isNumber(side)
                                            || BuiltIn.of(side).isPresent()))
                    .toList();
            return "no numbers satisfy " + words.formula(Formulas.and(numeric))
                    + ": a sum of these inequalities is false";
        } else if (step instanceof Step.Trust trust) {
            return "trusted: by " + Words.procedure(trust.procedure()) + ", there is no such case";
        } else if (step instanceof Step.Smaller smaller) {
            return "its part " + words.term(Terms.substitute(smaller.pattern(), smaller.bindings()))
                    + " would be a smaller one";
        } else if (step instanceof Step.EmptySorts empty) {
            return words.sort(empty.variable().sort()) + " has no value";
        }
        return step instanceof Step.Split split
                ? "nothing is left for " + words.term(split.variable()) + " to be"
                : "that is impossible";
    }

    private String sameness(Term side, Goal goal) {
        return goal.facts(Fact.Made.class).stream().anyMatch(made -> made.term().equals(side))
                ? "the result " + words.term(side) + " is a value"
                : "then " + words.term(side) + " would differ from itself";
    }

    private String absurdity(Term term, Goal goal) {
        if (goal.terms(Mode.REDUCIBLE).contains(term)) {
            return "nothing is claimed of such a call";
        } else if (goal.terms(Mode.STUCK).contains(term)
                || goal.terms(Mode.INCONVERTIBLE).contains(term)) {
            return words.term(term) + " is a value";
        }
        return words.term(term) + (BuiltIn.of(term).isPresent() ? " can be computed" : " is a call, and no value");
    }
}
