package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Changes the sorts and operators throughout a part. Operators are looked up with the sorts that they had before. */
record Morphism(
        UnaryOperator<String> sorts,
        UnaryOperator<Operator> names,
        Function<Operator, Optional<Mapping.Defined>> definitions) {
    static String inType(String type, UnaryOperator<String> sorts) {
        return Kinds.isKind(type) ? "[" + Kinds.sortIn(sorts.apply(Kinds.sortIn(type))) + "]" : sorts.apply(type);
    }

    String type(String type) {
        return inType(type, sorts);
    }

    Operator operator(Operator operator) {
        return names.apply(operator).withSorts(this::type);
    }

    Expression term(Expression term) {
        return term.map(this::top);
    }

    private Expression top(Expression term) {
        if (term instanceof Expression.Var variable) {
            return new Expression.Var(variable.name(), type(variable.sort()));
        } else if (term instanceof Expression.SortTest test) {
            return new Expression.SortTest(test.term(), type(test.sort()));
        } else if (term instanceof Expression.Literal literal) {
            return new Expression.Literal(operator(literal.operator()), literal.text());
        }
        Operator operator = term.head().orElseThrow();
        return definitions
                .apply(operator)
                .map(defined -> defined.term()
                        .map(part -> part instanceof Expression.Var variable
                                ? term.arguments().get(defined.variables().indexOf(variable.name()))
                                : part))
                .orElseGet(() -> new Expression.Call(operator(operator), term.arguments()));
    }

    Part part(Part part, String parameter) {
        Part image = new Part(
                part.origin(),
                part.theory(),
                parameter,
                types(part.sorts()),
                part.subsorts().stream()
                        .map(subsort -> new Part.Inclusion(type(subsort.lower()), type(subsort.upper())))
                        .toList(),
                operators(part.operators()),
                part.identities().stream()
                        .map(identity -> new Part.Neutral(operator(identity.operator()), term(identity.element())))
                        .toList(),
                part.equations().stream()
                        .map(equation -> equation.map(this::term))
                        .toList(),
                types(part.memberships()),
                new Part.Loss(
                        operators(part.loss().operators()),
                        types(part.loss().sorts()),
                        part.loss().everything()));
        return image.equals(part) ? part : image;
    }

    private List<String> types(List<String> types) {
        return types.stream().map(this::type).toList();
    }

    private List<Operator> operators(List<Operator> operators) {
        return operators.stream().map(this::operator).toList();
    }
}
