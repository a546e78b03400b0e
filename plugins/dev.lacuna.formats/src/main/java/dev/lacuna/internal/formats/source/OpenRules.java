package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns missing cases into rules with a hole on the right and a name for each variable. */
public final class OpenRules {
    private static final int MOST_ALTERNATIVES = 64;

    private OpenRules() {}

    /** The rule for a case. Its variables are taken from the declared ones where the sorts allow it. */
    public static Rule of(MissingCase missing, Signature signature, List<Variable> declared) {
        Set<Variable> variables = Terms.variables(missing.left());
        variables.addAll(Formulas.allVariables(missing.guard()));
        Map<Variable, Variable> anonymous = new LinkedHashMap<>();
        variables.forEach(variable -> anonymous.put(variable, Variable.anonymous(anonymous.size(), variable.sort())));
        Map<Variable, Variable> names = new VariableNames(signature, declared, List.of()).name(anonymous.values());
        anonymous.replaceAll((variable, unnamed) -> names.getOrDefault(unnamed, unnamed));
        return new Rule(
                (Application) Terms.substitute(missing.left(), anonymous),
                new Hole(missing.left().sort()),
                Formulas.rename(missing.guard(), anonymous),
                false);
    }

    /** The place of the last of the spec's own rules for each symbol that has one. */
    public static Map<Symbol, Span> lastRules(LocatedSpec spec) {
        Map<Symbol, Span> places = new HashMap<>();
        spec.specification()
                .own()
                .rules()
                .forEach(rule -> places.put(rule.head(), spec.places().of(rule)));
        return places;
    }

    /** The guard as alternatives, each of equations and negated ones; nothing if it has a quantifier or is too long. */
    public static Optional<List<List<Formula>>> alternatives(Formula guard) {
        if (guard instanceof Formula.Truth truth) {
            return Optional.of(truth.value() ? List.of(List.of()) : List.of());
        } else if (guard instanceof Formula.Equation
                || (guard instanceof Formula.Not not && not.operand() instanceof Formula.Equation)) {
            return Optional.of(List.of(List.of(guard)));
        } else if (guard instanceof Formula.Not not) {
            Formula pushed = Formulas.negated(not.operand());
            return pushed.equals(guard) ? Optional.empty() : alternatives(pushed);
        } else if (!(guard instanceof Formula.And || guard instanceof Formula.Or)) {
            return Optional.empty();
        }
        boolean all = guard instanceof Formula.And;
        List<List<Formula>> found = all ? List.of(List.of()) : List.of();
        for (Formula operand : Formulas.operands(guard)) {
            Optional<List<List<Formula>>> next = alternatives(operand);
            if (next.isEmpty() || found.size() > MOST_ALTERNATIVES) {
                return Optional.empty();
            }
            found = all
                    ? found.stream()
                            .flatMap(first -> next.get().stream().map(second -> joined(first, second)))
                            .toList()
                    : joined(found, next.get());
        }
        return Optional.of(found);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
