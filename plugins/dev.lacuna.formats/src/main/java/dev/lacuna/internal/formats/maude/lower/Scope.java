package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.model.Vocabulary;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The families and kinds that a module's verdicts are about: all of the user's, and as much of Maude's own modules as
 * those lead to. So an unused operator on strings does not make termination unknown.
 */
final class Scope {
    final Vocabulary vocabulary;
    final Kinds kinds;
    final List<Part> parts;

    private final Map<Family, List<Equation>> equations = new HashMap<>();
    private final Map<Family, Expression> identities = new HashMap<>();
    private final Map<String, List<Family>> constructorsByKind = new HashMap<>();
    private final Set<Family> families = new HashSet<>();
    private final List<Family> inOrder;
    private final Set<String> usedKinds = new HashSet<>();
    private final Set<String> namedKinds = new LinkedHashSet<>();
    private final Set<Expression.Literal> literals = new LinkedHashSet<>();
    private final Map<Family, Set<Family>> callers = new HashMap<>();
    private final Map<Family, Set<Family>> indirectCallers = new HashMap<>();
    private final Deque<Family> pending = new ArrayDeque<>();

    Scope(List<Part> parts) {
        this.parts = parts;
        vocabulary = new Vocabulary(parts);
        kinds = vocabulary.kinds();
        for (Part part : parts) {
            part.equations()
                    .forEach(equation -> vocabulary
                            .head(equation.left())
                            .ifPresent(head -> equations
                                    .computeIfAbsent(head, key -> new ArrayList<>())
                                    .add(equation)));
            part.identities()
                    .forEach(identity -> vocabulary
                            .family(identity.operator())
                            .ifPresent(family -> identities.putIfAbsent(family, identity.element())));
        }
        vocabulary.families().stream()
                .filter(family ->
                        family.has(Operator.Flag.CONSTRUCTOR) || family.first().standsForLiterals())
                .forEach(family -> constructorsByKind
                        .computeIfAbsent(family.kind(), key -> new ArrayList<>())
                        .add(family));
        vocabulary.hooked(Operator.TRUE).ifPresent(this::add);
        for (Part part : parts) {
            if (part.origin() == Part.Origin.USER) {
                part.sorts().forEach(this::addType);
                part.subsorts().forEach(subsort -> addType(subsort.upper()));
            }
            if (part.isChecked()) {
                part.operators().forEach(operator -> vocabulary.family(operator).ifPresent(this::add));
                part.equations()
                        .forEach(equation -> vocabulary.head(equation.left()).ifPresent(this::add));
            }
        }
        while (!pending.isEmpty()) {
            follow(pending.pop());
        }
        inOrder = vocabulary.families().stream().filter(families::contains).toList();
    }

    private void add(Family family) {
        if (families.add(family)) {
            pending.add(family);
        }
    }

    private void addType(String type) {
        if (Kinds.isKind(type)) {
            namedKinds.add(kinds.of(type));
        }
        if (usedKinds.add(kinds.of(type))) {
            constructorsByKind.getOrDefault(kinds.of(type), List.of()).forEach(this::add);
        }
    }

    private void follow(Family family) {
        if (!family.first().polymorphic().isEmpty()) {
            return;
        }
        for (Operator member : family.members()) {
            member.sorts().forEach(this::addType);
            if (member.has(Operator.Flag.PARTIAL)) {
                namedKinds.add(family.kind());
            }
        }
        if (family.hook().equals(Operator.FLOATS)) {
            Stream.of("Infinity", "-Infinity")
                    .forEach(text -> literals.add(new Expression.Literal(family.first(), text)));
        } else if (Guards.COMPARISONS.contains(family.hook())) {
            lessThan(family).ifPresent(this::add);
        }
        identity(family).ifPresent(element -> element.parts().forEach(this::addTop));
        for (Equation equation : equations(family)) {
            equation.parts().forEach(this::addTop);
            equation.terms().stream()
                    .skip(1)
                    .flatMap(this::heads)
                    .forEach(callee -> callers.computeIfAbsent(callee, key -> new HashSet<>())
                            .add(family));
        }
    }

    /** The families at all depths of the term. */
    Stream<Family> heads(Expression term) {
        return term.parts().stream().flatMap(part -> vocabulary.head(part).stream());
    }

    /** The families themselves, and all whose equations can lead to a call of one of them. */
    Set<Family> leadingTo(Set<Family> ends) {
        Set<Family> found = new HashSet<>(ends);
        for (Deque<Family> open = new ArrayDeque<>(ends); !open.isEmpty(); ) {
            callers.getOrDefault(open.pop(), Set.of()).stream()
                    .filter(found::add)
                    .forEach(open::push);
        }
        return found;
    }

    /** Whether evaluating the term can lead to a call of the family. */
    boolean leadsTo(Expression term, Family end) {
        return heads(term)
                .anyMatch(head -> head.equals(end)
                        || (!head.has(Operator.Flag.BUILT_IN)
                                && !equations(head).isEmpty()
                                && indirectCallers
                                        .computeIfAbsent(end, key -> leadingTo(Set.of(key)))
                                        .contains(head)));
    }

    private void addTop(Expression term) {
        vocabulary.head(term).ifPresent(this::add);
        if (term instanceof Expression.Var variable) {
            addType(variable.sort());
        } else if (term instanceof Expression.SortTest test) {
            addType(test.sort());
        } else if (term instanceof Expression.Literal literal) {
            literals.add(literal);
        }
    }

    /** The built-in {@code _<_} on the arguments of another comparison. */
    Optional<Family> lessThan(Family comparison) {
        String kind = kinds.of(comparison.first().arguments().get(0));
        return vocabulary.families().stream()
                .filter(family -> family.hook().equals("_<_")
                        && kinds.of(family.first().arguments().get(0)).equals(kind))
                .findFirst();
    }

    List<Family> families() {
        return inOrder;
    }

    boolean has(Family family) {
        return families.contains(family);
    }

    boolean has(String type) {
        return usedKinds.contains(kinds.of(type));
    }

    /** The kinds that need a sort of their own above all their sorts. */
    Set<String> namedKinds() {
        return namedKinds;
    }

    Set<Expression.Literal> literals() {
        return literals;
    }

    List<Equation> equations(Family head) {
        return equations.getOrDefault(head, List.of());
    }

    Optional<Expression> identity(Family family) {
        return Optional.ofNullable(identities.get(family));
    }

    Sort sort(String type) {
        return new Sort(Kinds.isKind(type) ? "[" + kinds.of(type) + "]" : type);
    }

    /** The sorts of the type's kind, with the one for the kind itself if there is one. */
    List<Sort> sortsBeside(String type) {
        Stream<String> top = namedKinds.contains(kinds.of(type)) ? Stream.of("[" + kinds.of(type) + "]") : Stream.of();
        return Stream.concat(kinds.sortsBeside(type).stream(), top)
                .map(Sort::new)
                .toList();
    }
}
