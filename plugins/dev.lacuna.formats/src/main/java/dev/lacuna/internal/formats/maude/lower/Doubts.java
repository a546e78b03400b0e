package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.model.Sort;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the symbols and sorts whose meaning in Maude is not the one that core would give them, with the reasons. */
final class Doubts {
    private static final Set<String> UNDERSTOOD =
            Set.of(Operator.SUCCESSOR, Operator.TRUE, Operator.FALSE, Operator.STRINGS, Operator.QIDS, Operator.FLOATS);

    private final Scope scope;
    private final Constructors constructors;
    private final Set<String> names = new HashSet<>();
    private final Set<Sort> sorts = new HashSet<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();
    private final Set<String> enlarged = new HashSet<>();
    private final Set<Family> extended = new HashSet<>();
    private boolean errors;

    Doubts(Scope scope, Constructors constructors) {
        this.scope = scope;
        this.constructors = constructors;
        Set<String> builtIn = scope.parts.stream()
                .filter(part -> part.origin() == Part.Origin.BUILT_IN)
                .flatMap(part -> part.sorts().stream())
                .collect(Collectors.toSet());
        for (Part part : scope.parts) {
            if (part.origin() != Part.Origin.BUILT_IN) {
                newValues(part).filter(builtIn::contains).forEach(sort -> enlarged.add(scope.kinds.of(sort)));
                Stream.concat(
                                part.operators().stream(),
                                part.equations().stream().flatMap(equation -> equation.left().head().stream()))
                        .forEach(operator -> scope.vocabulary.family(operator).ifPresent(extended::add));
            }
            lost(part.loss());
            part.memberships().stream()
                    .filter(scope::has)
                    .forEach(sort -> kind(sort, "a membership axiom gives terms the sort `" + sort + "`"));
            if (part.theory()) {
                part.sorts().forEach(this::checkParameter);
            }
        }
        scope.families().forEach(this::check);
    }

    private Stream<String> newValues(Part part) {
        return Stream.concat(
                part.operators().stream().filter(constructors::contains).map(Operator::result),
                part.subsorts().stream().map(Part.Inclusion::upper));
    }

    private void lost(Part.Loss loss) {
        errors |= !loss.isEmpty();
        loss.operators().forEach(operator -> names.add(operator.name()));
        loss.sorts().forEach(sort -> sorts.addAll(scope.sortsBeside(sort)));
        if (loss.everything()) {
            scope.families().forEach(family -> names.add(family.name()));
            scope.parts.forEach(part -> part.sorts().forEach(sort -> sorts.add(new Sort(sort))));
        }
    }

    private void checkParameter(String sort) {
        boolean constructed = scope.families().stream()
                .flatMap(family -> family.members().stream())
                .anyMatch(member -> (constructors.contains(member) || member.standsForLiterals())
                        && scope.kinds.isBelow(member.result(), sort));
        if (constructed) {
            kind(sort, "the parameter sort `" + sort + "` has constructors as well as unknown values");
        }
    }

    private void check(Family family) {
        String name = "`" + family.name() + "`";
        boolean builtIn = family.has(Operator.Flag.BUILT_IN);
        boolean axioms = family.has(Operator.Flag.ASSOC) || family.has(Operator.Flag.COMM);
        if (!family.first().polymorphic().isEmpty()) {
            checkPolymorphic(family);
        } else if (Guards.SHORT_CUTS.contains(family.hook()) && isIntact(family)) {
            return;
        } else if (family.has(Operator.Flag.IN_THEORY)) {
            name(family.name(), name + " is an operator of a theory, so only a view gives it a meaning");
        } else if (family.has(Operator.Flag.LAZY)) {
            name(family.name(), name + " has an evaluation strategy of its own");
        } else if (family.has(Operator.Flag.SPECIAL)
                && !UNDERSTOOD.contains(family.hook())
                && !(builtIn && family.hook().equals(Operator.MINUS))) {
            name(family.name(), name + " is computed by Maude itself, not by equations");
        } else if (builtIn
                && !family.first().arguments().isEmpty()
                && !family.hook().equals(Operator.SUCCESSOR)
                && (isEnlarged(family) || (axioms && extended.contains(family)))) {
            name(family.name(), "the built-in " + name + " has been extended");
        } else if (family.has(Operator.Flag.IDEM) && family.has(Operator.Flag.ASSOC)) {
            name(family.name(), name + " is both assoc and idem, which Maude does not implement");
        }
        if (family.hook().equals(Operator.QIDS) && family.members().size() > 1) {
            kind(family.kind(), "the sort of a quoted identifier depends on its spelling here");
        }
    }

    /** Such an operator is left out of the signature, and so are the values that it constructs. */
    private void checkPolymorphic(Family family) {
        String reason = "`" + family.name() + "` is polymorphic";
        for (Operator member : family.members()) {
            if (constructors.contains(member) && member.polymorphic().contains(0)) {
                everything(reason + ", and constructs terms of every kind");
            } else if (constructors.contains(member)) {
                kind(member.result(), reason + ", and constructs terms of the sort `" + member.result() + "`");
            } else if (!member.has(Operator.Flag.SPECIAL)) {
                name(family.name(), reason);
            }
        }
    }

    void everything(String reason) {
        scope.families().forEach(family -> name(family.name(), reason));
        scope.parts.forEach(part -> part.sorts().forEach(sort -> kind(sort, reason)));
    }

    private boolean isEnlarged(Family family) {
        return family.first().arguments().stream().anyMatch(sort -> enlarged.contains(scope.kinds.of(sort)));
    }

    /** Whether a built-in operator means just what it does in the module that declares it. */
    boolean isIntact(Family family) {
        return family.has(Operator.Flag.BUILT_IN) && !extended.contains(family) && !isEnlarged(family);
    }

    boolean hasOnlyTrueAndFalse(String kind) {
        return !enlarged.contains(kind) && scope.sortsBeside(kind).size() == 1;
    }

    void name(String name, String reason) {
        if (names.add(name)) {
            reasons.put(name, reason);
        }
    }

    /** Whatever tests a term of the sort is in doubt too, since it may get the wrong answer. */
    void inherit(String name, Sort tested) {
        if (sorts.contains(tested) && names.add(name)) {
            Optional.ofNullable(reasons.get(tested.name())).ifPresent(reason -> reasons.put(name, reason));
        }
    }

    void kind(String type, String reason) {
        scope.sortsBeside(type).stream().filter(sorts::add).forEach(sort -> reasons.put(sort.name(), reason));
    }

    Damage damage() {
        return new Damage(names, sorts, errors, reasons);
    }
}
