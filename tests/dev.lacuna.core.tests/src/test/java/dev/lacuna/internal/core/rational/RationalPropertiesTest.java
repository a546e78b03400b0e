package dev.lacuna.internal.core.rational;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.convertibility.Analysis;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.query.Validity;
import dev.lacuna.internal.core.testing.RandomSpecs;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Formulas over rational trees against their evaluation on small graphs, which uses nothing of the solver. */
class RationalPropertiesTest {
    private static final long STEPS = 5_000_000;
    private static final int SAMPLES = 25;

    /** A node of a graph. Its label is a symbol or an atom. */
    private static final class Tree {
        Object label = "";
        List<Tree> children = List.of();
    }

    private record Case(long seed, RandomSpecs specs, Theory theory, List<Variable> free, Random random) {
        static Case of(long seed) {
            RandomSpecs specs = new RandomSpecs(seed, Set.of());
            return new Case(
                    seed,
                    specs,
                    new Theory(specs.with(List.of())),
                    List.of(specs.variable(specs.sort()), specs.variable(specs.sort())),
                    new Random(seed));
        }

        Supplier<String> show(Formula formula) {
            return () -> RandomSpecs.show(seed, specs.with(List.of()))
                    + new Printer(theory.signature(), Notation.LACUNA).formula(formula);
        }

        boolean hasNoRecursiveSort() {
            Set<Sort> rest = new HashSet<>(theory.signature().sorts());
            for (int round = rest.size(); round > 0; round--) {
                rest.removeIf(sort -> theory.signature().constructorsInKind(sort).stream()
                        .flatMap(symbol -> Forest.arguments(symbol).stream())
                        .noneMatch(rest::contains));
            }
            return rest.isEmpty();
        }

        Verdict<Formula> validity(Formula formula) {
            return RationalTrees.validity(theory, formula, List.of(), Budget.ofSteps(STEPS));
        }

        /** Equations that give the variable one tree, which is often cyclic. */
        List<Formula> someTree(Variable variable, List<Variable> made) {
            List<Variable> again = made.stream()
                    .filter(other -> other.sort().equals(variable.sort()))
                    .toList();
            List<Symbol> constructors = theory.signature().constructorsInKind(variable.sort());
            if (constructors.isEmpty()) {
                return List.of(new Formula.Equation(variable, new OpaqueValue(variable.sort(), 1 + random.nextInt(3))));
            } else if (!again.isEmpty() && (made.size() > 4 || random.nextBoolean())) {
                return List.of(new Formula.Equation(variable, again.get(random.nextInt(again.size()))));
            }
            Symbol top = constructors.get(random.nextInt(constructors.size()));
            List<Variable> parts = top.profiles().get(0).arguments().stream()
                    .map(specs::variable)
                    .toList();
            made.add(variable);
            List<Formula> equations = new ArrayList<>(List.of(new Formula.Equation(variable, top.apply(parts))));
            parts.forEach(part -> equations.addAll(someTree(part, made)));
            return equations;
        }

        Formula someTrees(List<Variable> variables) {
            List<Variable> made = new ArrayList<>();
            return Formulas.and(variables.stream()
                    .flatMap(variable -> someTree(variable, made).stream())
                    .toList());
        }

        /** The trees that a system of equations defines. A variable that it leaves open has only one tree. */
        Map<Variable, Tree> solve(Formula system, List<Variable> wanted) {
            Map<Variable, Tree> trees = new HashMap<>();
            Map<Variable, Term> definitions = new HashMap<>();
            for (Formula part : Formulas.subformulas(system)) {
                if (part instanceof Formula.Equation equation) {
                    Formula.Equation way = definitions.containsKey(equation.left()) ? equation.mirrored() : equation;
                    definitions.put((Variable) way.left(), way.right());
                }
            }
            wanted.forEach(variable -> tree(variable, definitions, trees, new HashMap<>()));
            return trees;
        }

        private Tree tree(
                Term term, Map<Variable, Term> definitions, Map<Variable, Tree> trees, Map<Sort, Variable> only) {
            if (term instanceof Variable variable
                    && (trees.containsKey(variable) || definitions.get(variable) instanceof Variable)) {
                Tree known = trees.containsKey(variable)
                        ? trees.get(variable)
                        : tree(definitions.get(variable), definitions, trees, only);
                trees.put(variable, known);
                return known;
            }
            Tree tree = new Tree();
            Term top = term;
            if (term instanceof Variable variable) {
                trees.put(variable, tree);
                top = definitions.computeIfAbsent(variable, open -> {
                    Symbol constructor =
                            theory.signature().constructorsInKind(open.sort()).get(0);
                    return constructor.apply(constructor.profiles().get(0).arguments().stream()
                            .map(sort -> only.computeIfAbsent(sort, specs::variable))
                            .toList());
                });
            }
            tree.label = top instanceof Application call ? call.symbol() : top;
            tree.children = top.arguments().stream()
                    .map(part -> tree(part, definitions, trees, only))
                    .toList();
            return tree;
        }

        boolean holds(Formula formula, Map<Variable, Tree> trees) {
            List<Boolean> parts = Formulas.operands(formula).stream()
                    .map(operand -> holds(operand, trees))
                    .toList();
            if (formula instanceof Formula.Equation equation) {
                return areEqual(
                        tree(equation.left(), Map.of(), trees, Map.of()),
                        tree(equation.right(), Map.of(), trees, Map.of()),
                        new HashSet<>());
            } else if (formula instanceof Formula.Implies || formula instanceof Formula.Iff) {
                return parts.get(0).equals(parts.get(1)) || (formula instanceof Formula.Implies && parts.get(1));
            } else if (formula instanceof Formula.Or || formula instanceof Formula.Not) {
                return parts.contains(formula instanceof Formula.Or);
            }
            return !formula.equals(Formula.FALSE) && !parts.contains(false);
        }
    }

    private static boolean areEqual(Tree left, Tree right, Set<List<Tree>> assumed) {
        return !assumed.add(List.of(left, right))
                || (left.label.equals(right.label)
                        && IntStream.range(0, left.children.size())
                                .allMatch(i -> areEqual(left.children.get(i), right.children.get(i), assumed)));
    }

    @Test
    void aFormulaIsValidOnlyIfItHoldsOnSamplesAndElseItsWitnessFalsifiesIt() {
        Map<String, Long> verdicts = RandomSpecs.seeds(600)
                .mapToObj(Case::of)
                .map(test -> {
                    Formula formula = test.specs().formula(test.free(), 2, 0, false);
                    List<Variable> free = List.copyOf(Formulas.freeVariables(formula));
                    Verdict<Formula> verdict = test.validity(formula);
                    verdict.counterexample()
                            .ifPresent(witness ->
                                    assertFalse(test.holds(formula, test.solve(witness, free)), test.show(formula)));
                    for (int i = 0; verdict.isProved() && i < SAMPLES; i++) {
                        assertTrue(test.holds(formula, test.solve(test.someTrees(free), free)), test.show(formula));
                    }
                    return verdict.word();
                })
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        assertTrue(verdicts.get("yes") > 50 && verdicts.get("no") > 50, verdicts.toString());
    }

    /** Where the solver denies a witness none is among the samples, and where it claims one it can show it. */
    @Test
    void anExistentialFormulaHoldsJustWhereItHasAWitness() {
        RandomSpecs.seeds(300).mapToObj(Case::of).forEach(test -> {
            List<Variable> hidden = List.of(
                    test.specs().variable(test.free().get(0).sort()),
                    test.specs().variable(test.specs().sort()));
            List<Variable> all =
                    Stream.concat(test.free().stream(), hidden.stream()).toList();
            Formula body = test.specs().formula(all, 2, 0, false);
            Formula solved = RationalTrees.solvedForm(
                    test.theory(), new Formula.Exists(hidden, body), List.of(), Budget.ofSteps(STEPS));
            for (int i = 0; i < 4; i++) {
                Formula point = test.someTrees(test.free());
                boolean claimed =
                        test.validity(new Formula.Implies(point, solved)).isProved();
                Formula everyVariable = Formulas.and(all.stream()
                        .<Formula>map(variable -> new Formula.Equation(variable, variable))
                        .toList());
                Optional<Formula> witness = test.validity(
                                Formulas.not(new Formula.And(List.of(everyVariable, point, body))))
                        .counterexample();
                assertEquals(claimed, witness.isPresent(), test.show(body));
                witness.ifPresent(found -> assertTrue(test.holds(body, test.solve(found, all)), test.show(body)));
                for (int j = 0; !claimed && j < SAMPLES; j++) {
                    assertFalse(
                            test.holds(body, test.solve(Formulas.and(List.of(point, test.someTrees(hidden))), all)),
                            test.show(body));
                }
            }
        });
    }

    @Test
    void aSolvedFormIsEquivalentAndHasNoForall() {
        RandomSpecs.seeds(300).mapToObj(Case::of).forEach(test -> {
            Formula formula = test.specs().formula(test.free(), 2, 3, false);
            Formula solved = RationalTrees.solvedForm(test.theory(), formula, List.of(), Budget.ofSteps(STEPS));
            assertTrue(
                    assertDoesNotThrow(
                                    () -> test.validity(new Formula.Iff(formula, solved)),
                                    test.show(new Formula.Iff(formula, solved)))
                            .isProved(),
                    test.show(formula));
            assertTrue(
                    Formulas.subformulas(solved).stream()
                            .noneMatch(part -> part instanceof Formula.ForAll
                                    || (part instanceof Formula.Not not && !Formulas.isQuantifierFree(not))),
                    test.show(formula));
        });
    }

    /** Without recursive sorts every tree is finite, so the solver for finite trees must agree, however the quantifiers alternate. */
    @Test
    void whereNoTreeIsInfiniteTheVerdictIsThatForFiniteTrees() {
        Map<String, Long> verdicts = RandomSpecs.seeds(3000)
                .mapToObj(Case::of)
                .filter(Case::hasNoRecursiveSort)
                .map(test -> {
                    Formula formula = test.specs().formula(test.free(), 2, 3, false);
                    String finite = Validity.check(new Analysis(test.theory()), formula, Budget.ofSteps(STEPS))
                            .word();
                    assertEquals(finite, test.validity(formula).word(), test.show(formula));
                    return finite;
                })
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        assertTrue(verdicts.get("yes") > 50 && verdicts.get("no") > 50, verdicts.toString());
    }

    @Test
    void atEachPointAFormulaIsTrueOrFalse() {
        RandomSpecs.seeds(300).mapToObj(Case::of).forEach(test -> {
            Formula formula = test.specs().formula(test.free(), 2, 3, false);
            Formula point = test.someTrees(test.free());
            assertNotEquals(
                    test.validity(new Formula.Implies(point, formula)).word(),
                    test.validity(new Formula.Implies(point, Formulas.not(formula)))
                            .word(),
                    test.show(formula));
        });
    }
}
