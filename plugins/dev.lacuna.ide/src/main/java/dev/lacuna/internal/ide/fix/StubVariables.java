package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives the variables of missing cases the spec's own names, and makes up more where those run out. */
final class StubVariables {
    private final Map<Sort, List<Variable>> available = new HashMap<>();
    private final Map<Sort, List<Variable>> invented = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    StubVariables(Specification spec, Outline outline, Section section) {
        spec.own().variables().forEach(variable -> of(variable.sort()).add(variable));
        taken.addAll(outline.names(new Statement(section.keyword(), section.last())));
        spec.signature().symbols().forEach(symbol -> taken.add(symbol.name()));
        spec.signature().sorts().forEach(sort -> taken.add(sort.name()));
    }

    Rule rename(Rule rule) {
        Set<Variable> variables = Terms.variables(rule.left());
        variables.addAll(Formulas.allVariables(rule.guard()));
        Map<Variable, Variable> renaming = renaming(variables, Set.of());
        return new Rule(
                (Application) Terms.substitute(rule.left(), renaming),
                Terms.substitute(rule.right(), renaming),
                Formulas.rename(rule.guard(), renaming),
                rule.otherwise());
    }

    /** The pattern with variables that have none of the names in use. */
    Term rename(Term pattern, Set<String> inUse) {
        return Terms.substitute(pattern, renaming(Terms.variables(pattern), inUse));
    }

    private Map<Variable, Variable> renaming(Set<Variable> variables, Set<String> inUse) {
        Set<String> used = new HashSet<>(inUse);
        Map<Variable, Variable> renaming = new HashMap<>();
        for (Variable variable : variables) {
            Variable named = of(variable.sort()).stream()
                    .filter(free -> !used.contains(free.name()))
                    .findFirst()
                    .orElseGet(() -> invent(variable.sort()));
            used.add(named.name());
            renaming.put(variable, named);
        }
        return renaming;
    }

    /** The declared variables and the invented ones. */
    List<Variable> all() {
        return available.values().stream().flatMap(List::stream).toList();
    }

    /** What follows {@code var} for each sort that has invented variables. */
    List<String> newDeclarations(Printer printer) {
        return invented.entrySet().stream()
                .map(entry -> entry.getValue().stream()
                        .map(variable -> Notation.LACUNA.name(variable.name()))
                        .collect(Collectors.joining(", ", "", " : " + printer.sort(entry.getKey()))))
                .toList();
    }

    private List<Variable> of(Sort sort) {
        return available.computeIfAbsent(sort, key -> new ArrayList<>());
    }

    /** After {@code x} come {@code x1} and {@code x2}. A sort with no variable lends its initial. */
    private Variable invent(Sort sort) {
        List<Variable> ofSort = of(sort);
        String stem = ofSort.isEmpty() ? initial(sort) : ofSort.get(0).name().replaceFirst("(?<=.)[0-9']+$", "");
        String name = stem;
        for (int number = 1; !taken.add(name); number++) {
            name = stem + number;
        }
        Variable variable = new Variable(name, sort);
        ofSort.add(variable);
        invented.computeIfAbsent(sort, key -> new ArrayList<>()).add(variable);
        return variable;
    }

    private static String initial(Sort sort) {
        int first = sort.name().codePointAt(0);
        return Character.isLetter(first) ? Character.toString(Character.toLowerCase(first)) : "x";
    }
}
