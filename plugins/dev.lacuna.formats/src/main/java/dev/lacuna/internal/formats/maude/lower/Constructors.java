package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Tells the constructors. In a module that marks none, they are the operators that no equation defines, and those
 * that other operators match on, such as a union with {@code S ; S = S}. None is inferred for a sort that is built in
 * or a parameter.
 */
final class Constructors {
    private final Set<Operator> inferred = new HashSet<>();

    Constructors(Scope scope) {
        Set<Family> matchedOn = new HashSet<>();
        Set<Family> lost = new HashSet<>();
        Set<String> closed = new HashSet<>();
        for (Part part : scope.parts) {
            part.loss()
                    .operators()
                    .forEach(operator -> scope.vocabulary.family(operator).ifPresent(lost::add));
            if (part.origin() == Part.Origin.BUILT_IN || part.theory()) {
                closed.addAll(part.sorts());
            }
            for (Equation equation : part.isChecked() ? part.equations() : List.<Equation>of()) {
                Optional<Family> head = scope.vocabulary.head(equation.left());
                equation.left().parts().stream()
                        .flatMap(term -> scope.vocabulary.head(term).stream())
                        .filter(family -> !head.equals(Optional.of(family)))
                        .forEach(matchedOn::add);
            }
        }
        for (Part part : scope.parts) {
            if (!part.isChecked()
                    || part.operators().stream().anyMatch(operator -> operator.has(Operator.Flag.CONSTRUCTOR))) {
                continue;
            }
            for (Operator operator : part.operators()) {
                Family family = scope.vocabulary.family(operator).orElseThrow();
                boolean undefined = scope.equations(family).isEmpty() && !lost.contains(family);
                if ((undefined || (matchedOn.contains(family) && !isRecursive(family, scope)))
                        && !family.has(Operator.Flag.SPECIAL)
                        && !family.has(Operator.Flag.BUILT_IN)
                        && !closed.contains(operator.result())) {
                    inferred.add(operator);
                }
            }
        }
    }

    /** Whether its equations take constructors apart, as those of an operation with a lemma about it do. */
    private static boolean isRecursive(Family family, Scope scope) {
        return scope.equations(family).stream()
                .anyMatch(equation -> equation.right().parts().stream()
                                .anyMatch(term -> scope.vocabulary.head(term).equals(Optional.of(family)))
                        && !scope.vocabulary.head(equation.right()).equals(Optional.of(family)));
    }

    boolean isInferred(Operator operator) {
        return inferred.contains(operator);
    }

    boolean contains(Operator operator) {
        return (operator.has(Operator.Flag.CONSTRUCTOR) && !operator.has(Operator.Flag.IN_THEORY))
                || inferred.contains(operator);
    }
}
