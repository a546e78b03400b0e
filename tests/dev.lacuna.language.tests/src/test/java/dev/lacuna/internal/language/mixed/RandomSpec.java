package dev.lacuna.internal.language.mixed;

import dev.lacuna.internal.language.mixed.MixedSpec.Query;
import dev.lacuna.internal.language.mixed.MixedSpec.Rule;
import dev.lacuna.internal.language.mixed.RandomTerms.Scope;
import dev.lacuna.internal.language.mixed.Vocabulary.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Draws a spec. Rules drawn blindly would nearly always leave gaps and overlap, and a wrong {@code yes} is what matters most. So
 * an operation is defined by cases, as people do, and then a case may be dropped or a stray rule added.
 */
final class RandomSpec {
    private static final int ATTEMPTS = 4;

    private final Dice dice;
    private final Vocabulary vocabulary;
    private final RandomTerms terms;
    private final List<Rule> rules = new ArrayList<>();
    private final List<Query> queries = new ArrayList<>();

    private RandomSpec(long seed) {
        dice = new Dice(seed);
        vocabulary = RandomVocabulary.draw(dice);
        terms = new RandomTerms(dice, vocabulary);
    }

    static MixedSpec draw(long seed) {
        return new RandomSpec(seed).draw();
    }

    private MixedSpec draw() {
        List<Profile> operations = vocabulary.operations();
        List<Profile> constructors = vocabulary.profiles.stream()
                .filter(profile -> profile.isConstructor() && !profile.result().equals(Vocabulary.BOOL))
                .filter(profile -> !profile.arguments().isEmpty() || dice.percent(25))
                .toList();
        for (int i = constructors.isEmpty() ? 0 : dice.pick(List.of(0, 0, 0, 1, 1, 2)); i > 0; i--) {
            attempt(() -> stray(dice.pick(constructors), dice.percent(15) ? operations : List.of()));
        }
        for (int i = 0; i < operations.size(); i++) {
            Profile operation = operations.get(i);
            if (i == 0 || !operations.get(i - 1).name().equals(operation.name()) || dice.percent(20)) {
                define(operation, operations.subList(0, i));
            }
            if (dice.percent(18)) {
                attempt(() -> stray(operation, operations));
            }
        }
        if (vocabulary.sorts.contains(Vocabulary.INT) && dice.percent(15)) {
            attempt(this::extendArithmetic);
        }
        for (int i = 1 + dice.below(2); i > 0; i--) {
            attempt(this::query);
        }
        String link = dice.percent(15) ? dice.pick(List.of("import", "import", "extend")) : "";
        return new MixedSpec(
                vocabulary,
                rules.stream().distinct().toList(),
                queries,
                link.isEmpty() ? 0 : dice.below(rules.size() + 1),
                link);
    }

    private static void attempt(Runnable drawing) {
        for (int i = 0; i < ATTEMPTS; i++) {
            try {
                drawing.run();
                return;
            } catch (RandomTerms.NoTerm none) {
                // Other choices may do without the sort that has no term.
            }
        }
    }

    private void define(Profile operation, List<Profile> earlier) {
        terms.forgetVariables();
        List<Tree> cases = new ArrayList<>(List.of(terms.general(operation)));
        for (int i = dice.pick(List.of(0, 1, 1, 1, 2)); i > 0; i--) {
            cases.addAll(split(cases.remove(dice.below(cases.size()))));
        }
        for (Tree left : cases) {
            if (!dice.percent(7)) {
                List<Profile> callable = new ArrayList<>(dice.percent(6) ? vocabulary.operations() : earlier);
                if (dice.percent(30)) {
                    callable.add(operation);
                }
                attempt(() -> rules.addAll(rulesFor(left, new Scope(left.variables(), callable))));
            }
        }
    }

    private List<Tree> split(Tree left) {
        if (left.variables().isEmpty()) {
            return List.of(left);
        }
        Tree variable = dice.pick(left.variables());
        List<Tree> shapes = new ArrayList<>();
        List<String> subsorts = vocabulary.sorts.stream()
                .filter(sort -> variable.sort().equals(vocabulary.parents.get(sort))
                        && (vocabulary.isOpaque(sort) || dice.percent(50)))
                .toList();
        subsorts.forEach(sort -> shapes.add(terms.fresh(sort)));
        for (Profile constructor : vocabulary.constructors(variable.sort())) {
            if (!subsorts.contains(constructor.result())
                    && shapes.stream()
                            .noneMatch(shape -> shape.head().equals(constructor.name()) && dice.percent(30))) {
                Tree shape = terms.general(constructor);
                boolean headFirst = constructor.name().equals("u") && dice.percent(60);
                shapes.add(headFirst ? shape.with(0, element()) : shape);
            }
        }
        return shapes.isEmpty()
                ? List.of(left)
                : shapes.stream()
                        .map(shape -> left.under(Map.of(variable, shape)))
                        .toList();
    }

    /** A pattern for any one element of a collection. */
    private Tree element() {
        return vocabulary.profiles.stream()
                .filter(profile -> profile.name().equals("one"))
                .findFirst()
                .map(terms::general)
                .orElseGet(() -> terms.fresh("E"));
    }

    /** One rule, or two whose guards are meant to complement each other. */
    private List<Rule> rulesFor(Tree left, Scope scope) {
        boolean numeric =
                scope.variables().stream().anyMatch(variable -> variable.sort().equals(Vocabulary.INT));
        if (!dice.percent(numeric ? 70 : 28)) {
            return List.of(new Rule(left, right(left, scope), Tree.TRUE, false));
        }
        Tree guard = dice.percent(22) ? terms.binding(scope) : terms.formula(1, scope);
        Rule first = new Rule(left, right(left, scope.with(guard.variables())), guard, false);
        Tree second = right(left, scope);
        if (dice.percent(12)) {
            return List.of(first);
        } else if (dice.percent(30) && !vocabulary.axiomsOf(left.head()).assoc()) {
            return List.of(first, new Rule(left, second, Tree.TRUE, true));
        }
        return List.of(first, new Rule(left, second, opposite(guard, scope), false));
    }

    private Tree opposite(Tree guard, Scope scope) {
        if (Vocabulary.COMPARISONS.contains(guard.head()) && dice.percent(75)) {
            return Tree.of(
                    (guard.head().startsWith("<") ? ">" : "<")
                            + (guard.head().endsWith("=") == dice.percent(85) ? "" : "="),
                    guard.parts());
        } else if (guard.head().equals("=") && List.of(Tree.TRUE, Tree.FALSE).contains(guard.part(1))) {
            return guard.with(1, guard.part(1).equals(Tree.TRUE) ? Tree.FALSE : Tree.TRUE);
        } else if (dice.percent(15)) {
            return terms.formula(0, scope);
        }
        Tree closed = guard;
        for (Tree variable : guard.variables()) {
            closed = scope.variables().contains(variable) ? closed : Tree.of("exists", variable, closed);
        }
        return Tree.of("~", closed);
    }

    /** Now and then it has a larger sort than the left side. */
    private Tree right(Tree left, Scope scope) {
        String least = vocabulary.sortOf(left);
        String top = vocabulary.top(least);
        boolean mayGrow = vocabulary.profiles.stream()
                .anyMatch(profile ->
                        profile.name().equals(left.head()) && profile.result().equals(top));
        String sort = mayGrow && dice.percent(20) ? top : least;
        for (int i = 0; ; i++) {
            Tree right = terms.term(sort, dice.pick(List.of(0, 1, 1, 2, 2)), scope);
            if (i == ATTEMPTS || !right.has(left::equals) || dice.percent(15)) {
                return right;
            }
        }
    }

    private void stray(Profile head, List<Profile> operations) {
        terms.forgetVariables();
        Tree left = terms.left(head, dice.percent(30) ? operations : List.of());
        Scope scope = new Scope(left.variables(), operations);
        Tree guard = dice.percent(22) ? terms.formula(1, scope) : Tree.TRUE;
        Tree right = right(left, scope);
        for (int i = 0; i < ATTEMPTS && head.isConstructor() && right.size() >= left.size(); i++) {
            right = right(left, scope);
        }
        rules.add(new Rule(left, right, guard, false));
    }

    /** Rules for the built-in operations on a constant that is no number, such as an infinity. */
    private void extendArithmetic() {
        terms.forgetVariables();
        vocabulary.declare("op", "inf", Vocabulary.INT);
        Tree infinity = Tree.of("inf");
        Tree number = terms.fresh(Vocabulary.INT);
        for (String name : List.of("+", "-", "<", "<=", ">", ">=")) {
            List<Tree> results = Vocabulary.COMPARISONS.contains(name)
                    ? List.of(Tree.TRUE, Tree.TRUE, Tree.FALSE)
                    : List.of(infinity, infinity, number);
            if (dice.percent(60)) {
                rules.add(new Rule(Tree.of(name, infinity, number), dice.pick(results), Tree.TRUE, false));
            }
        }
    }

    private void query() {
        terms.forgetVariables();
        Profile operation = dice.pick(vocabulary.operations());
        List<Tree> variables = new ArrayList<>(terms.general(operation).parts());
        if (variables.size() < 2) {
            variables.add(terms.fresh(dice.pick(vocabulary.sorts)));
        }
        Scope scope = new Scope(variables, dice.percent(75) ? vocabulary.operations() : List.of());
        queries.add(
                switch (dice.below(9)) {
                    case 0, 1, 2 -> new Query("check valid", terms.formula(2, scope));
                    case 3, 4 -> new Query("solve", terms.formula(2, scope));
                    case 5 -> new Query("prove", terms.equation(scope));
                    case 6 -> new Query("eval", terms.call(operation, 3, new Scope(List.of(), scope.operations())));
                    default ->
                        new Query(
                                "check reducible",
                                dice.percent(60)
                                        ? terms.call(operation, 2, scope)
                                        : terms.equation(scope).part(0));
                });
    }
}
