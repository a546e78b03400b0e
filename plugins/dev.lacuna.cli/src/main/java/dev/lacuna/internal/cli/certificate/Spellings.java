package dev.lacuna.internal.cli.certificate;

import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Variable;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that a certificate's rules give their variables. The kernel gets the file's rules, but under those names. */
final class Spellings {
    private final Map<String, Set<List<String>>> byShape = new HashMap<>();

    Spellings(List<Rule> rules) {
        rules.forEach(rule -> byShape.computeIfAbsent(shape(rule), key -> new LinkedHashSet<>())
                .add(rule.variables().stream().map(Variable::name).toList()));
    }

    private static String shape(Rule rule) {
        return Statement.anonymous(rule).toString();
    }

    /** The rule in each of its spellings, or else as it is. */
    Stream<Rule> of(Rule rule) {
        List<Rule> spelled = byShape.getOrDefault(shape(rule), Set.of()).stream()
                .flatMap(names -> renamed(rule, names).stream())
                .toList();
        return spelled.isEmpty() ? Stream.of(rule) : spelled.stream();
    }

    /** Different variables must stay different, and none may become one that the kernel makes, which are anonymous. */
    private static Optional<Rule> renamed(Rule rule, List<String> names) {
        List<Variable> own = List.copyOf(rule.variables());
        Map<Variable, Variable> renaming = new HashMap<>();
        IntStream.range(0, Math.min(own.size(), names.size()))
                .forEach(i -> renaming.put(
                        own.get(i), new Variable(names.get(i), own.get(i).sort())));
        boolean faithful = Set.copyOf(renaming.values()).size() == own.size()
                && renaming.values().stream().filter(Variable::isAnonymous).allMatch(own::contains);
        return faithful ? Optional.of(rule.renamed(renaming)) : Optional.empty();
    }
}
