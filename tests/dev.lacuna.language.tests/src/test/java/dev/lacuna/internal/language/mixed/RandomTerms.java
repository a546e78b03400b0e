package dev.lacuna.internal.language.mixed;

import dev.lacuna.internal.language.mixed.Vocabulary.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Draws well-sorted terms and formulas. A variable is named after its sort, so that one declaration serves the whole spec. */
final class RandomTerms {
    private final Dice dice;
    private final Vocabulary vocabulary;
    private int variables;

    /** Thrown where the variables in scope and the symbols allowed make no term of the sort. */
    static final class NoTerm extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoTerm() {
            super(null, null, false, false);
        }
    }

    /** The variables and the operations that a term may use. */
    record Scope(List<Tree> variables, List<Profile> operations) {
        Scope with(List<Tree> more) {
            return new Scope(
                    Stream.concat(variables.stream(), more.stream()).distinct().toList(), operations);
        }
    }

    RandomTerms(Dice dice, Vocabulary vocabulary) {
        this.dice = dice;
        this.vocabulary = vocabulary;
    }

    /** Lets the names start again, for the next group of rules or the next query. */
    void forgetVariables() {
        variables = 0;
    }

    Tree fresh(String sort) {
        return Tree.variable(sort.toLowerCase(Locale.ROOT) + ++variables, sort);
    }

    Tree general(Profile profile) {
        return Tree.of(
                profile.name(), profile.arguments().stream().map(this::fresh).toList());
    }

    /** A left side, which may repeat a variable, ask for a subsort, or nest one of the operations. */
    Tree left(Profile head, List<Profile> nested) {
        List<Tree> seen = new ArrayList<>();
        return Tree.of(
                head.name(),
                head.arguments().stream()
                        .map(sort -> pattern(sort, 2, nested, seen))
                        .toList());
    }

    private Tree pattern(String sort, int depth, List<Profile> nested, List<Tree> seen) {
        List<Profile> heads = new ArrayList<>(vocabulary.constructors(sort));
        nested.stream()
                .filter(profile -> vocabulary.isBelow(profile.result(), sort))
                .forEach(heads::add);
        heads.removeIf(profile -> depth == 0 && !profile.arguments().isEmpty());
        if (!heads.isEmpty() && dice.percent(depth == 2 ? 60 : 40)) {
            Profile head = dice.pick(heads);
            return Tree.of(
                    head.name(),
                    head.arguments().stream()
                            .map(part -> pattern(part, depth - 1, nested, seen))
                            .toList());
        } else if (sort.equals(Vocabulary.INT) && dice.percent(25)) {
            return literal();
        }
        List<Tree> earlier = fitting(seen, sort);
        Tree variable = !earlier.isEmpty() && dice.percent(35)
                ? dice.pick(earlier)
                : fresh(dice.percent(70) ? sort : subsort(sort));
        seen.add(variable);
        return variable;
    }

    private String subsort(String sort) {
        return dice.pick(vocabulary.sorts.stream()
                .filter(lower -> vocabulary.isBelow(lower, sort))
                .toList());
    }

    private List<Tree> fitting(List<Tree> candidates, String sort) {
        return candidates.stream()
                .filter(variable -> vocabulary.isBelow(variable.sort(), sort))
                .toList();
    }

    private Tree literal() {
        return Tree.number(dice.pick(List.of(0, 0, 1, 1, 2, 3, -1)));
    }

    Tree term(String sort, int depth, Scope scope) {
        List<Tree> known = fitting(scope.variables(), sort);
        List<Profile> calls = scope.operations().stream()
                .filter(profile -> vocabulary.isBelow(profile.result(), sort))
                .toList();
        List<Profile> constructors = vocabulary.constructors(sort).stream()
                .filter(profile -> depth > 0 || profile.arguments().isEmpty())
                .toList();
        if (depth > 0 && !calls.isEmpty() && dice.percent(40)) {
            return call(dice.pick(calls), depth, scope);
        } else if (depth > 0 && sort.equals(Vocabulary.INT) && dice.percent(45)) {
            return arithmetic(depth, scope);
        } else if (depth > 0 && sort.equals(Vocabulary.BOOL) && dice.percent(20)) {
            return hasNumbers(scope) ? comparison(scope) : Tree.of("not", term(sort, depth - 1, scope));
        } else if (!known.isEmpty()
                && (dice.percent(depth > 0 ? 40 : 80) || (constructors.isEmpty() && !sort.equals(Vocabulary.INT)))) {
            return dice.pick(known);
        } else if (sort.equals(Vocabulary.INT)) {
            return literal();
        } else if (constructors.isEmpty()) {
            throw new NoTerm();
        }
        return call(dice.pick(constructors), depth, scope);
    }

    Tree call(Profile profile, int depth, Scope scope) {
        return Tree.of(
                profile.name(),
                profile.arguments().stream()
                        .map(sort -> term(sort, depth - 1, scope))
                        .toList());
    }

    private Tree arithmetic(int depth, Scope scope) {
        Tree left = term(Vocabulary.INT, depth - 1, scope);
        return switch (dice.below(12)) {
            case 0 -> Tree.of(dice.pick(List.of("%", "/", "*")), left, Tree.number(2));
            case 1, 2, 3 -> Tree.of(dice.pick(List.of("+", "-")), left, term(Vocabulary.INT, 0, scope));
            default -> Tree.of(dice.pick(List.of("+", "-", "-")), left, Tree.number(1));
        };
    }

    private boolean hasNumbers(Scope scope) {
        return !fitting(scope.variables(), Vocabulary.INT).isEmpty();
    }

    private Tree comparison(Scope scope) {
        return Tree.of(
                dice.pick(Vocabulary.COMPARISONS),
                term(Vocabulary.INT, dice.below(2), scope),
                term(Vocabulary.INT, 0, scope));
    }

    Tree equation(Scope scope) {
        Tree left;
        if (!scope.operations().isEmpty() && dice.percent(55)) {
            left = call(dice.pick(scope.operations()), 1 + dice.below(2), scope);
        } else {
            String sort = scope.variables().isEmpty()
                    ? dice.pick(vocabulary.sorts)
                    : dice.pick(scope.variables()).sort();
            left = term(vocabulary.top(sort), dice.below(2), scope);
        }
        return Tree.of(
                "=", left, term(vocabulary.top(vocabulary.sortOf(left)), dice.pick(List.of(0, 0, 1, 1, 2)), scope));
    }

    Tree formula(int depth, Scope scope) {
        if (depth > 0 && dice.percent(25)) {
            return Tree.of(
                    dice.pick(List.of("/\\", "/\\", "\\/", "\\/", "=>", "<=>")),
                    formula(depth - 1, scope),
                    formula(depth - 1, scope));
        } else if (depth > 0 && dice.percent(18)) {
            Tree bound = fresh(dice.pick(vocabulary.sorts));
            return Tree.of(
                    dice.pick(List.of("exists", "forall")), bound, formula(depth - 1, scope.with(List.of(bound))));
        } else if (hasNumbers(scope) && dice.percent(60)) {
            return comparison(scope);
        }
        return Tree.of(dice.percent(65) ? "=" : "!=", equation(scope).parts());
    }

    /** An equation that takes a term apart, and so binds variables of its own. */
    Tree binding(Scope scope) {
        Tree whole = equation(scope).part(0);
        String sort = vocabulary.top(vocabulary.sortOf(whole));
        return Tree.of("=", whole, pattern(sort, 1 + dice.below(2), List.of(), new ArrayList<>()));
    }
}
