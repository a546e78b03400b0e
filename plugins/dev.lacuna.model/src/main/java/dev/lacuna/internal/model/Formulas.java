package dev.lacuna.internal.model;

import dev.lacuna.internal.model.Formula.And;
import dev.lacuna.internal.model.Formula.Equation;
import dev.lacuna.internal.model.Formula.Exists;
import dev.lacuna.internal.model.Formula.ForAll;
import dev.lacuna.internal.model.Formula.Iff;
import dev.lacuna.internal.model.Formula.Implies;
import dev.lacuna.internal.model.Formula.Not;
import dev.lacuna.internal.model.Formula.Or;
import dev.lacuna.internal.model.Formula.Truth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Walks over formulas, and constructors that leave out what is trivial. */
public final class Formulas {
    private Formulas() {}

    public static Formula not(Formula formula) {
        if (formula instanceof Truth truth) {
            return new Truth(!truth.value());
        }
        return formula instanceof Not not ? not.operand() : new Not(formula);
    }

    public static Formula and(List<Formula> operands) {
        return join(operands, And.class, Formula.TRUE, And::new);
    }

    public static Formula or(List<Formula> operands) {
        return join(operands, Or.class, Formula.FALSE, Or::new);
    }

    private static Formula join(
            List<Formula> operands,
            Class<? extends Formula> type,
            Formula neutral,
            Function<List<Formula>, Formula> connective) {
        List<Formula> telling = operands.stream()
                .filter(operand -> !neutral.equals(operand))
                .limit(2)
                .toList();
        if (telling.size() == 1 && !type.isInstance(telling.get(0))) {
            return telling.get(0);
        }
        Set<Formula> flat = new LinkedHashSet<>();
        for (Formula operand : operands) {
            flat.addAll(type.isInstance(operand) ? operands(operand) : List.of(operand));
        }
        flat.remove(neutral);
        if (flat.contains(not(neutral))) {
            return not(neutral);
        }
        return flat.size() > 1
                ? connective.apply(List.copyOf(flat))
                : flat.stream().findFirst().orElse(neutral);
    }

    /** Quantifies those of the variables that are free in the body. */
    public static Formula exists(Collection<Variable> variables, Formula body) {
        List<Variable> used =
                variables.stream().filter(freeVariables(body)::contains).toList();
        return used.isEmpty() ? body : new Exists(used, body);
    }

    /** The formulas directly inside this one. */
    public static List<Formula> operands(Formula formula) {
        if (formula instanceof Not not) {
            return List.of(not.operand());
        } else if (formula instanceof And and) {
            return and.operands();
        } else if (formula instanceof Or or) {
            return or.operands();
        } else if (formula instanceof Implies implies) {
            return List.of(implies.premise(), implies.conclusion());
        } else if (formula instanceof Iff iff) {
            return List.of(iff.left(), iff.right());
        } else if (formula instanceof Exists exists) {
            return List.of(exists.body());
        }
        return formula instanceof ForAll all ? List.of(all.body()) : List.of();
    }

    /** The same connective or quantifier over the images of its operands. */
    public static Formula mapOperands(Formula formula, UnaryOperator<Formula> image) {
        List<Formula> images = operands(formula).stream().map(image).toList();
        if (formula instanceof Not) {
            return new Not(images.get(0));
        } else if (formula instanceof And) {
            return new And(images);
        } else if (formula instanceof Or) {
            return new Or(images);
        } else if (formula instanceof Implies) {
            return new Implies(images.get(0), images.get(1));
        } else if (formula instanceof Iff) {
            return new Iff(images.get(0), images.get(1));
        } else if (formula instanceof Exists exists) {
            return new Exists(exists.variables(), images.get(0));
        }
        return formula instanceof ForAll all ? new ForAll(all.variables(), images.get(0)) : formula;
    }

    /** Replaces both sides of every equation, with no regard to quantifiers. */
    public static Formula mapTerms(Formula formula, UnaryOperator<Term> image) {
        if (formula instanceof Formula.Matches test) {
            return new Formula.Matches(image.apply(test.term()), test.pattern());
        }
        return formula instanceof Equation equation
                ? new Equation(image.apply(equation.left()), image.apply(equation.right()))
                : mapOperands(formula, operand -> mapTerms(operand, image));
    }

    /** The variables that the formula's own quantifier binds, if it has one. */
    public static List<Variable> bound(Formula formula) {
        if (formula instanceof Exists exists) {
            return exists.variables();
        }
        return formula instanceof ForAll all ? all.variables() : List.of();
    }

    /** The operands of a conjunction, at any depth; any other formula is its own only conjunct. */
    public static List<Formula> conjuncts(Formula formula) {
        if (formula instanceof And and) {
            return and.operands().stream()
                    .flatMap(operand -> conjuncts(operand).stream())
                    .toList();
        }
        return formula.equals(Formula.TRUE) ? List.of() : List.of(formula);
    }

    /** Every subformula, each before its own operands. */
    public static List<Formula> subformulas(Formula formula) {
        List<Formula> found = new ArrayList<>();
        collect(formula, found);
        return found;
    }

    private static void collect(Formula formula, List<Formula> found) {
        found.add(formula);
        operands(formula).forEach(operand -> collect(operand, found));
    }

    /** The sides of all equations, from left to right. */
    public static List<Term> terms(Formula formula) {
        if (formula instanceof Equation) {
            return sides(formula);
        }
        return subformulas(formula).stream()
                .flatMap(part -> sides(part).stream())
                .toList();
    }

    /** The terms of an atom; none for any other formula. */
    private static List<Term> sides(Formula formula) {
        if (formula instanceof Equation equation) {
            return List.of(equation.left(), equation.right());
        }
        return formula instanceof Formula.Matches test ? List.of(test.term()) : List.of();
    }

    /** The free variables in the order of their first occurrence. */
    public static Set<Variable> freeVariables(Formula formula) {
        Set<Variable> free = new LinkedHashSet<>();
        addFreeVariables(formula, free);
        return free;
    }

    private static void addFreeVariables(Formula formula, Set<Variable> free) {
        if (bound(formula).isEmpty()) {
            sides(formula).forEach(side -> Terms.collect(side, free));
            operands(formula).forEach(operand -> addFreeVariables(operand, free));
        } else {
            Set<Variable> inside = freeVariables(operands(formula).get(0));
            bound(formula).forEach(inside::remove);
            free.addAll(inside);
        }
    }

    /** Replaces free variables. The caller sees to it that no quantifier captures a variable of the replacements. */
    public static Formula substitute(Formula formula, Map<Variable, ? extends Term> bindings) {
        if (!sides(formula).isEmpty()) {
            return mapTerms(formula, term -> Terms.substitute(term, bindings));
        }
        if (bound(formula).isEmpty()) {
            return mapOperands(formula, operand -> substitute(operand, bindings));
        }
        Map<Variable, Term> visible = new HashMap<>(bindings);
        bound(formula).forEach(visible::remove);
        return mapOperands(formula, body -> substitute(body, visible));
    }

    public static boolean isQuantifierFree(Formula formula) {
        return !(formula instanceof Exists || formula instanceof ForAll)
                && operands(formula).stream().allMatch(Formulas::isQuantifierFree);
    }

    /** The negation, pushed inside conjunctions and disjunctions. */
    public static Formula negated(Formula formula) {
        if (formula instanceof And || formula instanceof Or) {
            List<Formula> negations =
                    operands(formula).stream().map(Formulas::negated).toList();
            return formula instanceof And ? or(negations) : and(negations);
        }
        return not(formula);
    }

    /** The variables, free or bound. */
    public static Set<Variable> allVariables(Formula formula) {
        Set<Variable> all = Terms.variables(terms(formula));
        subformulas(formula).forEach(part -> all.addAll(bound(part)));
        return all;
    }

    /** Renames variables, free or bound. */
    public static Formula rename(Formula formula, Map<Variable, Variable> names) {
        Formula inside = !sides(formula).isEmpty()
                ? substitute(formula, names)
                : mapOperands(formula, operand -> rename(operand, names));
        List<Variable> bound = bound(formula).stream()
                .map(variable -> names.getOrDefault(variable, variable))
                .toList();
        if (inside instanceof Exists exists) {
            return new Exists(bound, exists.body());
        }
        return inside instanceof ForAll all ? new ForAll(bound, all.body()) : inside;
    }

    /** The same formula with a new variable for each that a quantifier binds, so that none hides or captures another. */
    public static Formula withFreshQuantifiers(Formula formula, FreshVariables fresh) {
        Formula inside = mapOperands(formula, operand -> withFreshQuantifiers(operand, fresh));
        return bound(inside).isEmpty() ? inside : rename(inside, fresh.renaming(bound(inside)));
    }

    /** An assignment as a conjunction of equations. */
    public static Formula assignment(Map<Variable, Term> values) {
        return and(values.entrySet().stream()
                .<Formula>map(entry -> new Equation(entry.getKey(), entry.getValue()))
                .toList());
    }

    /** Quantifies the free variables other than these, under names that the body does not use and no search gives out. */
    public static Formula existsAllBut(Collection<Variable> kept, Formula body) {
        Set<Variable> hidden = freeVariables(body);
        hidden.removeIf(kept::contains);
        if (hidden.isEmpty()) {
            return body;
        }
        Set<Variable> inUse = allVariables(body);
        FreshVariables fresh = new FreshVariables("hidden");
        Map<Variable, Variable> names = new LinkedHashMap<>();
        for (Variable variable : hidden) {
            names.put(
                    variable,
                    Stream.generate(() -> fresh.next(variable.sort()))
                            .filter(inUse::add)
                            .findFirst()
                            .orElseThrow());
        }
        return exists(names.values(), substitute(body, names));
    }
}
