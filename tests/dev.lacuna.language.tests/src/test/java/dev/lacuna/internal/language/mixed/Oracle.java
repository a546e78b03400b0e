package dev.lacuna.internal.language.mixed;

import dev.lacuna.internal.language.mixed.MixedSpec.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Rewriting and the truth of formulas, straight from their definitions. It shares no code with Lacuna's, and throws {@link DontKnow}
 * where it cannot tell.
 *
 * <p>Where a guard's call can be rewritten in several ways, the seed picks one, always the same for the same call. Every verdict and
 * every witness must hold whichever that is.
 */
final class Oracle {
    private static final int MAX_SIZE = 40;
    private static final int MAX_DEPTH = 30;
    private static final int MAX_WORK = 40_000;
    private static final int MAX_ASSIGNMENTS = 40;
    private static final long MAX_NUMBER = 1_000_000;

    private final Vocabulary vocabulary;
    private final List<Rule> rules;
    private final Matching matching;
    private final Universe universe;
    private final long seed;
    private final Map<Tree, Optional<Tree>> normalForms = new HashMap<>();
    private final Map<Tree, Optional<List<Tree>>> steps = new HashMap<>();
    private int depth;
    private int work;

    Oracle(MixedSpec spec, long seed) {
        this.vocabulary = spec.vocabulary();
        this.rules = spec.rules();
        this.matching = new Matching(vocabulary);
        this.seed = seed;
        this.universe = new Universe(vocabulary, this::isValue, seed);
    }

    Universe universe() {
        return universe;
    }

    /** The term is canonical, here and below. */
    boolean isValue(Tree term) {
        return vocabulary.isConstructorTerm(term) && steps(term).isEmpty();
    }

    /** A question that leads back to itself has no answer. */
    private <T> T remembered(Map<Tree, Optional<T>> known, Tree term, Supplier<T> answer) {
        Optional<T> found = known.get(term);
        if (found == null) {
            if (depth == MAX_DEPTH || term.size() > MAX_SIZE || ++work > MAX_WORK) {
                throw new DontKnow();
            }
            known.put(term, Optional.empty());
            depth++;
            try {
                found = Optional.of(answer.get());
            } finally {
                depth--;
            }
            known.put(term, found);
        }
        return found.orElseThrow(DontKnow::new);
    }

    /** All that one step leads to. On a term with variables, only the steps that all its instances can take. */
    List<Tree> steps(Tree term) {
        return remembered(steps, term, () -> {
            vocabulary.sortOf(term);
            Set<Tree> next = new LinkedHashSet<>();
            for (int i = 0; i < term.parts().size(); i++) {
                for (Tree inner : steps(term.part(i))) {
                    next.add(vocabulary.join(term.head(), term.with(i, inner).parts()));
                }
            }
            computed(term).ifPresent(next::add);
            for (boolean otherwise : List.of(false, true)) {
                for (Rule rule : otherwise && !next.isEmpty() ? List.<Rule>of() : rules) {
                    if (rule.otherwise() == otherwise && !(rule.isConditional() && term.has(Tree::isVariable))) {
                        next.addAll(atRoot(rule, term));
                    }
                }
            }
            return List.copyOf(next);
        });
    }

    /** The results of the rule on the term or, if that is a nest, on some of its operands. */
    List<Tree> atRoot(Rule rule, Tree term) {
        List<Tree> results = new ArrayList<>(onWhole(rule, term));
        if (term.parts().size() > 2 && term.head().equals(rule.left().head())) {
            boolean comm = vocabulary.axiomsOf(term.head()).comm();
            for (List<List<Tree>> shares : Matching.shares(term.parts(), comm ? 2 : 3, comm)) {
                List<Tree> taken = shares.get(1);
                if (taken.size() > 1 && taken.size() < term.parts().size()) {
                    for (Tree result : onWhole(rule, Tree.of(term.head(), taken))) {
                        List<List<Tree>> changed = new ArrayList<>(shares);
                        changed.set(1, List.of(result));
                        results.add(vocabulary.join(
                                term.head(),
                                changed.stream().flatMap(List::stream).toList()));
                    }
                }
            }
        }
        return results;
    }

    private List<Tree> onWhole(Rule rule, Tree term) {
        List<Tree> results = new ArrayList<>();
        for (Map<Tree, Tree> match : matching.all(rule.left(), term)) {
            Tree guard = rule.guard().under(match);
            Tree right = rule.right().under(match);
            List<Tree> own = guard.variables();
            if (Collections.disjoint(own, right.variables())) {
                if (isSatisfiable(own, guard)) {
                    results.add(vocabulary.canonical(right));
                }
            } else {
                Sample<Map<Tree, Tree>> candidates = candidates(own, guard);
                DontKnow.unless(candidates.isAll(), candidates.items()).stream()
                        .filter(solution -> holds(guard.under(solution)))
                        .forEach(solution -> results.add(vocabulary.canonical(right.under(solution))));
            }
        }
        return results;
    }

    private static Optional<Tree> computed(Tree term) {
        if (term.head().equals("not") && List.of(Tree.TRUE, Tree.FALSE).contains(term.part(0))) {
            return Optional.of(truth(term.part(0).equals(Tree.FALSE)));
        } else if (term.parts().isEmpty() || !term.parts().stream().allMatch(Tree::isNumber)) {
            return Optional.empty();
        }
        long left = term.parts().size() == 1 ? 0 : numberOf(term.part(0));
        long right = numberOf(term.part(term.parts().size() - 1));
        return Optional.ofNullable(
                switch (term.head()) {
                    case "+" -> Tree.number(left + right);
                    case "-" -> Tree.number(left - right);
                    case "*" -> Tree.number(left * right);
                    case "%" -> Tree.number(Math.floorMod(left, Math.abs(right)));
                    case "/" -> Tree.number((left - Math.floorMod(left, Math.abs(right))) / right);
                    case "^" ->
                        Tree.number(DontKnow.unless(
                                right >= 0 && right < 3, (long) Math.pow((double) left, (double) right)));
                    case "<" -> truth(left < right);
                    case "<=" -> truth(left <= right);
                    case ">" -> truth(left > right);
                    case ">=" -> truth(left >= right);
                    default -> null;
                });
    }

    private static long numberOf(Tree literal) {
        double value = Double.parseDouble(literal.head());
        return DontKnow.unless(Math.abs(value) <= MAX_NUMBER, (long) value);
    }

    private static Tree truth(boolean value) {
        return value ? Tree.TRUE : Tree.FALSE;
    }

    /** Arguments go first. */
    private Tree normalForm(Tree term) {
        return remembered(normalForms, term, () -> {
            Tree call = vocabulary.join(
                    term.head(), term.parts().stream().map(this::normalForm).toList());
            List<Tree> next = steps(call);
            return next.isEmpty()
                    ? call
                    : normalForm(next.get(new SplittableRandom(seed + call.hash()).nextInt(next.size())));
        });
    }

    /** The formula has no free variable. */
    boolean holds(Tree formula) {
        return switch (formula.head()) {
            case "true" -> true;
            case "false" -> false;
            case "~" -> !holds(formula.part(0));
            case "/\\" -> !DontKnow.any(formula.parts(), true, part -> !holds(part));
            case "\\/" -> DontKnow.any(formula.parts(), true, this::holds);
            case "=>" -> holds(Tree.of("\\/", Tree.of("~", formula.part(0)), formula.part(1)));
            case "<=>" -> holds(formula.part(0)) == holds(formula.part(1));
            case "exists" -> isSatisfiable(List.of(formula.part(0)), formula.part(1));
            case "forall" -> !isSatisfiable(List.of(formula.part(0)), negated(formula.part(1)));
            case "!=" -> !holds(Tree.of("=", formula.parts()));
            case "=" ->
                normalForm(vocabulary.canonical(formula.part(0)))
                        .equals(normalForm(vocabulary.canonical(formula.part(1))));
            default -> holds(Tree.of("=", formula, Tree.TRUE));
        };
    }

    private static Tree negated(Tree formula) {
        return switch (formula.head()) {
            case "!=" -> Tree.of("=", formula.parts());
            case "forall" -> Tree.of("exists", formula.part(0), negated(formula.part(1)));
            default -> Tree.of("~", formula);
        };
    }

    boolean isSatisfiable(List<Tree> variables, Tree formula) {
        if (variables.isEmpty()) {
            return holds(formula);
        } else if (formula.head().equals("exists") && !variables.contains(formula.part(0))) {
            return isSatisfiable(
                    Stream.concat(variables.stream(), Stream.of(formula.part(0)))
                            .toList(),
                    formula.part(1));
        }
        Sample<Map<Tree, Tree>> candidates = candidates(variables, formula);
        return DontKnow.any(candidates.items(), candidates.isAll(), values -> holds(formula.under(values)));
    }

    /** An equation between a ground term and a pattern that no rule touches leaves only its matches. */
    private Sample<Map<Tree, Tree>> candidates(List<Tree> variables, Tree formula) {
        for (Tree conjunct : formula.conjuncts()) {
            for (int side = 0; side < 2 && conjunct.head().equals("="); side++) {
                Tree pattern = conjunct.part(side);
                Tree known = conjunct.part(1 - side);
                if (!known.has(Tree::isVariable) && pattern.variables().containsAll(variables) && isInert(pattern)) {
                    return new Sample<>(
                            matching.all(pattern, normalForm(vocabulary.canonical(known))).stream()
                                    .filter(match -> match.values().stream().allMatch(this::isValue))
                                    .toList(),
                            true);
                }
            }
        }
        return universe.assignments(variables, universe::values, MAX_ASSIGNMENTS);
    }

    private boolean isInert(Tree pattern) {
        return vocabulary.isConstructorTerm(pattern)
                && rules.stream()
                        .noneMatch(rule -> vocabulary
                                        .axiomsOf(rule.left().head())
                                        .identity()
                                        .isPresent()
                                || pattern.has(
                                        part -> part.head().equals(rule.left().head())));
    }
}
