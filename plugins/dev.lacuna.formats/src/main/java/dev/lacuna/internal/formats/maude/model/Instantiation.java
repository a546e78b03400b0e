package dev.lacuna.internal.formats.maude.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Replaces the parameters of a module or view, all at once (the manual's section 6.3.4). A view to a module removes the
 * parameter. A view to a theory leaves it free, with that theory, and {@code List{X}} becomes {@code List{View}{X}}. A
 * parameter of the enclosing module takes its place.
 */
public final class Instantiation {

    private final Flat generic;
    private final Map<String, Argument> arguments = new LinkedHashMap<>();
    private final Morphism morphism;
    private final Vocabulary vocabulary;
    private final Map<Family, String> parameterOf = new HashMap<>();

    /** A view, or without one a parameter of the enclosing module. */
    public record Argument(String name, Optional<View> view) {
        boolean leavesFree() {
            return view.filter(known -> known.to().theory()).isPresent();
        }
    }

    /** There is one argument for each parameter. */
    public Instantiation(Flat generic, List<Argument> given) {
        this.generic = generic;
        for (int i = 0; i < given.size(); i++) {
            arguments.put(generic.parameters().get(i).name(), given.get(i));
        }
        vocabulary = new Vocabulary(generic.parts());
        generic.parts().stream()
                .filter(part -> arguments.containsKey(part.parameter()))
                .forEach(part -> part.operators()
                        .forEach(operator -> vocabulary
                                .family(operator)
                                .ifPresent(family -> parameterOf.put(family, part.parameter()))));
        morphism = new Morphism(this::sort, this::name, this::definition);
    }

    /** The parts that {@code name :: theory} brings in, with {@code Elt} renamed to {@code name$Elt}. */
    public static List<Part> copy(Flat.Parameter parameter) {
        Morphism prefixing = prefixing(parameter);
        return parameter.theory().parts().stream()
                .map(part -> part.theory() ? prefixing.part(part, parameter.name()) : part)
                .toList();
    }

    private static Morphism prefixing(Flat.Parameter parameter) {
        Set<String> sorts = parameter.theory().theorySorts();
        return new Morphism(
                sort -> sorts.contains(sort) ? parameter.name() + "$" + sort : sort,
                operator -> prefixed(operator, parameter.theory().theory() ? parameter.name() : ""),
                operator -> Optional.empty());
    }

    private static Operator prefixed(Operator operator, String parameter) {
        return operator.has(Operator.Flag.PARAMETER_CONSTANT) && !parameter.isEmpty()
                ? operator.named(parameter + "$" + operator.name(), operator.binding())
                : operator;
    }

    public Flat module() {
        List<Flat.Parameter> free = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        arguments.forEach((name, argument) -> argument.view().ifPresent(view -> {
            if (argument.leavesFree()) {
                free.add(new Flat.Parameter(name, view.to()));
            }
            parts.addAll(
                    argument.leavesFree()
                            ? copy(new Flat.Parameter(name, view.to()))
                            : view.to().parts());
        }));
        generic.parts().stream()
                .filter(part -> !arguments.containsKey(part.parameter()))
                .forEach(part -> parts.add(morphism.part(part, part.parameter())));
        return new Flat(free, parts, generic.theory());
    }

    /** The instance of a view whose target is the generic module. */
    public View view(View view) {
        Map<String, String> sorts = new HashMap<>();
        view.mapping().sorts().forEach((from, to) -> sorts.put(from, morphism.type(to)));
        List<Mapping.Defined> terms = view.mapping().terms().stream()
                .map(defined ->
                        new Mapping.Defined(defined.operator(), defined.variables(), morphism.term(defined.term())))
                .toList();
        String name = arguments.values().stream()
                .map(Argument::name)
                .collect(Collectors.joining(",", view.name() + "{", "}"));
        return new View(
                name, view.from(), module(), new Mapping(sorts, view.mapping().operators(), terms));
    }

    private String sort(String sort) {
        int dollar = sort.indexOf('$');
        String parameter = sort.substring(0, Math.max(0, dollar));
        Argument argument = arguments.get(parameter);
        if (argument == null) {
            return braces(sort);
        }
        String plain = sort.substring(dollar + 1);
        return argument.view()
                .map(view -> intoTarget(parameter, view).type(view.mapping().sort(plain)))
                .orElse(argument.name() + "$" + plain);
    }

    private static Morphism intoTarget(String parameter, View view) {
        return prefixing(
                new Flat.Parameter(parameter, view.to().theory() ? view.to() : new Flat(List.of(), List.of(), false)));
    }

    private String braces(String name) {
        StringBuilder result = new StringBuilder();
        Deque<List<String>> free = new ArrayDeque<>();
        for (String item : name.split("(?<=[{},])|(?=[{},])", -1)) {
            boolean starts = !free.isEmpty() && "{,".indexOf(result.charAt(result.length() - 1)) >= 0;
            Argument argument = starts ? arguments.get(item) : null;
            result.append(argument == null ? item : argument.name());
            if (argument != null && argument.leavesFree()) {
                free.element().add(item);
            } else if (item.equals("{")) {
                free.push(new ArrayList<>());
            } else if (item.equals("}") && !free.isEmpty()) {
                List<String> left = free.pop();
                result.append(left.isEmpty() ? "" : "{" + String.join(",", left) + "}");
            }
        }
        return result.toString();
    }

    private Optional<String> parameterOf(Operator operator) {
        return vocabulary.family(operator).map(parameterOf::get);
    }

    private Optional<View> viewFor(String parameter) {
        return Optional.ofNullable(arguments.get(parameter)).flatMap(Argument::view);
    }

    private static Operator inTheory(Operator operator, String parameter) {
        String name = operator.has(Operator.Flag.PARAMETER_CONSTANT)
                ? operator.name().replace(parameter + "$", "")
                : operator.name();
        return operator.named(name, operator.binding()).withSorts(type -> type.replace(parameter + "$", ""));
    }

    private Operator name(Operator operator) {
        String parameter = parameterOf(operator).orElse("");
        Argument argument = arguments.get(parameter);
        if (argument == null) {
            return operator.arguments().isEmpty()
                    ? operator.named(braces(operator.name()), operator.binding())
                    : operator;
        }
        Operator plain = inTheory(operator, parameter);
        String name = argument.view()
                .map(view -> view.mapping().renamed(plain, new Kinds(view.from().parts())))
                .orElse(plain)
                .name();
        String prefix = argument.view().isEmpty() ? argument.name() : argument.leavesFree() ? parameter : "";
        return prefixed(operator.named(name, operator.binding()), prefix);
    }

    private Optional<Mapping.Defined> definition(Operator operator) {
        return parameterOf(operator)
                .flatMap(parameter -> viewFor(parameter).flatMap(view -> {
                    Vocabulary theory = new Vocabulary(view.from().parts());
                    Optional<Family> family = theory.family(inTheory(operator, parameter));
                    return view.mapping().terms().stream()
                            .filter(defined -> theory.family(defined.operator()).equals(family))
                            .findFirst()
                            .map(defined -> new Mapping.Defined(
                                    operator,
                                    defined.variables(),
                                    intoTarget(parameter, view).term(defined.term())));
                }));
    }
}
