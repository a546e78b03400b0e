package dev.lacuna.internal.language.mixed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sorts and symbols of a spec, and what they say about a term: its sort, and its canonical form modulo the axioms. */
final class Vocabulary {
    static final String INT = "Int";
    static final String BOOL = "Bool";
    static final List<String> COMPARISONS = List.of("<", "<=", ">", ">=");
    private static final Comparator<Tree> ORDER =
            Comparator.comparingInt(Tree::hash).thenComparing(Tree::toString);

    final List<String> sorts = new ArrayList<>();

    /** Each subsort with the one sort that is right above it. */
    final Map<String, String> parents = new LinkedHashMap<>();

    final List<Profile> profiles = new ArrayList<>();
    final Map<String, Axioms> axioms = new HashMap<>();
    private final Map<String, List<Profile>> byName = new HashMap<>();

    /** The keyword is {@code ctor} or {@code op}, and empty for the operations of the library. */
    record Profile(String keyword, String name, List<String> arguments, String result) {
        boolean isConstructor() {
            return keyword.equals("ctor");
        }
    }

    record Axioms(boolean assoc, boolean comm, Optional<Tree> identity) {
        static final Axioms NONE = new Axioms(false, false, Optional.empty());
    }

    void declare(String keyword, String name, String result, String... arguments) {
        Profile profile = new Profile(keyword, name, List.of(arguments), result);
        profiles.add(profile);
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(profile);
    }

    Axioms axiomsOf(String name) {
        return axioms.getOrDefault(name, Axioms.NONE);
    }

    List<Profile> operations() {
        return profiles.stream()
                .filter(profile -> profile.keyword().equals("op"))
                .toList();
    }

    List<Profile> constructors(String sort) {
        return profiles.stream()
                .filter(profile -> profile.isConstructor() && isBelow(profile.result(), sort))
                .toList();
    }

    boolean isOpaque(String sort) {
        return !sort.equals(INT) && constructors(sort).isEmpty();
    }

    boolean isBelow(String lower, String upper) {
        return lower.equals(upper)
                || upper.equals(Tree.ANY)
                || (parents.containsKey(lower) && isBelow(parents.get(lower), upper));
    }

    String top(String sort) {
        return parents.containsKey(sort) ? top(parents.get(sort)) : sort;
    }

    /** The least sort. Of an ill-sorted term the oracle knows nothing. */
    String sortOf(Tree term) {
        if (term.isVariable()) {
            return term.sort();
        } else if (term.isNumber()) {
            return INT;
        } else if (term.head().contains("#")) {
            return term.head().substring(0, term.head().indexOf('#'));
        }
        String least = "";
        for (Profile profile : fitting(term)) {
            least = least.isEmpty() || isBelow(profile.result(), least) ? profile.result() : least;
        }
        return DontKnow.unless(!least.isEmpty(), least);
    }

    private List<Profile> fitting(Tree term) {
        int count = term.parts().size();
        List<Tree> arguments = count > 2
                ? List.of(term.part(0), Tree.of(term.head(), term.parts().subList(1, count)))
                : term.parts();
        List<Profile> fitting = new ArrayList<>(byName.getOrDefault(term.head(), List.of()));
        fitting.removeIf(profile -> profile.arguments().size() != arguments.size());
        for (int i = 0; i < arguments.size(); i++) {
            int index = i;
            String sort = sortOf(arguments.get(i));
            fitting.removeIf(profile -> !isBelow(sort, profile.arguments().get(index)));
        }
        return fitting;
    }

    boolean isConstructorTerm(Tree term) {
        return !term.has(part -> !part.isVariable()
                && !part.isNumber()
                && !part.head().contains("#")
                && fitting(part).stream().noneMatch(Profile::isConstructor));
    }

    Tree canonical(Tree term) {
        return term.parts().isEmpty() || axioms.isEmpty()
                ? term
                : join(term.head(), term.parts().stream().map(this::canonical).toList());
    }

    /** The canonical term of a head over canonical parts. */
    Tree join(String head, List<Tree> parts) {
        Axioms laws = axioms.get(head);
        if (laws == null) {
            return Tree.of(head, parts);
        }
        List<Tree> elements = new ArrayList<>();
        parts.forEach(part -> elements.addAll(laws.assoc() ? elements(head, part) : List.of(part)));
        if (laws.comm()) {
            elements.sort(ORDER);
        }
        return switch (elements.size()) {
            case 0 -> laws.identity().orElseThrow();
            case 1 -> elements.get(0);
            default -> Tree.of(head, elements);
        };
    }

    /** The operands of which an associative head makes the canonical term. */
    List<Tree> elements(String head, Tree term) {
        if (term.head().equals(head)) {
            return term.parts();
        }
        return axiomsOf(head).identity().filter(term::equals).isPresent() ? List.of() : List.of(term);
    }
}
