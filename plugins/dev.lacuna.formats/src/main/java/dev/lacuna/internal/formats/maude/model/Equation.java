package dev.lacuna.internal.formats.maude.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An equation that Maude would run, or a stub for one. */
public record Equation(Expression left, Expression right, List<Condition> conditions, boolean otherwise) {
    /** Both sides, and the terms of the conditions. */
    public List<Expression> terms() {
        return Stream.concat(Stream.of(left, right), conditions.stream().flatMap(part -> part.terms().stream()))
                .toList();
    }

    /** All terms at all depths. */
    public List<Expression> parts() {
        return terms().stream().flatMap(term -> term.parts().stream()).toList();
    }

    /** The variables that are used before the left side or a matching condition gives them a value. */
    public List<Expression.Var> unbound() {
        Set<Expression.Var> bound = new HashSet<>(left.variables());
        List<Expression.Var> unbound = new ArrayList<>();
        Consumer<Expression> use = term -> term.variables().stream()
                .filter(variable -> !bound.contains(variable))
                .forEach(unbound::add);
        for (Condition condition : conditions) {
            if (condition instanceof Condition.Equal equal && equal.matching()) {
                use.accept(equal.right());
                bound.addAll(equal.left().variables());
            } else {
                condition.terms().forEach(use);
            }
        }
        use.accept(right);
        return unbound;
    }

    Equation map(UnaryOperator<Expression> image) {
        return new Equation(
                image.apply(left),
                image.apply(right),
                conditions.stream().map(part -> part.map(image)).toList(),
                otherwise);
    }
}
