package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a view or a renaming says about sorts and operators. All else keeps its name. */
public record Mapping(Map<String, String> sorts, List<Renamed> operators, List<Defined> terms) {
    public static final Mapping NONE = new Mapping(Map.of(), List.of(), List.of());

    /** {@code op from to to}; the types, if there are any, are those of the arguments and the result. */
    public record Renamed(String from, List<String> types, String to, Operator.Binding binding) {
        boolean fits(Operator operator, Kinds kinds) {
            return from.equals(operator.name())
                    && (types.isEmpty()
                            || types.stream()
                                    .map(kinds::of)
                                    .toList()
                                    .equals(operator.sorts().stream()
                                            .map(kinds::of)
                                            .toList()));
        }
    }

    /** {@code op f(X, Y) to term t}. The variables of the term have the names of the arguments. */
    public record Defined(Operator operator, List<String> variables, Expression term) {}

    public String sort(String type) {
        return Morphism.inType(type, sort -> sorts.getOrDefault(sort, sort));
    }

    Operator renamed(Operator operator, Kinds kinds) {
        return operators.stream()
                .filter(entry -> entry.fits(operator, kinds))
                .findFirst()
                .map(entry -> operator.named(entry.to(), entry.binding()))
                .orElse(operator);
    }

    /** {@code module * (this)}. */
    public Flat rename(Flat module) {
        Kinds kinds = new Kinds(module.parts());
        Morphism morphism =
                new Morphism(this::sort, operator -> renamed(operator, kinds), operator -> Optional.empty());
        return new Flat(
                module.parameters(),
                module.parts().stream()
                        .map(part -> morphism.part(part, part.parameter()))
                        .toList(),
                module.theory());
    }
}
