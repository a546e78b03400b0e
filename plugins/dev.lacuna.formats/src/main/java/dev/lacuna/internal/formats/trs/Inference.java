package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Resolves the names in rules and infers the most general sorts. Each argument and result of a symbol starts with a sort
 * of its own, unless the file states one, and two become one only where a rule, a condition or an axiom demands it.
 */
final class Inference {
    private static final long MAX_EXPANDED = 4_000_000;

    private final Syntax syntax;
    private final Map<String, List<Slot>> profiles = new HashMap<>();
    private final Set<String> matched = new HashSet<>();
    private final Set<String> expanding = new HashSet<>();
    private final Set<String> namesInRule = new HashSet<>();
    private final Map<String, Typed> variables = new HashMap<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final Map<String, Typed> logical = new LinkedHashMap<>();
    private long nodesInRule;
    /** Whether the term at hand is a guard or a definition, all of whose variables stand for values. */
    private boolean inTheory;

    /**
     * A rule with its names resolved.
     *
     * @param conditions each a pair
     * @param logical the free variables of the guard
     */
    record TypedRule(
            Syntax.RuleText text,
            Typed left,
            Typed right,
            List<List<Typed>> conditions,
            Optional<Typed> guard,
            List<Typed> logical) {}

    /** A {@code define-fun} with its names resolved. */
    record Definition(String name, List<Typed> parameters, Typed body) {}

    Inference(Syntax syntax) {
        this.syntax = syntax;
        syntax.symbols.forEach((name, symbol) -> profiles.put(name, slots(symbol)));
        for (Syntax.RuleText rule : syntax.rules) {
            Stream.concat(
                            Stream.concat(Stream.of(rule.left()), rule.guard().stream()),
                            rule.conditions().stream()
                                    .flatMap(condition -> Stream.of(condition.left(), condition.right())))
                    .forEach(tree -> tree.walk(part -> matched.add(part.name())));
        }
    }

    /** The places of a symbol's arguments, and last that of its result. */
    List<Slot> profile(String symbol) {
        return profiles.getOrDefault(symbol, List.of());
    }

    /** Those that some rule calls outside its guard. */
    List<Definition> definitions() {
        return List.copyOf(definitions.values());
    }

    /** Whether the name is question marks, perhaps before a sort, and stands in right sides only. */
    boolean isHole(String name) {
        if (!name.startsWith("?")) {
            return false;
        }
        String sort = name.replaceFirst("^\\?+", "");
        return (sort.isEmpty() || isSort(sort)) && profile(name).size() <= 1 && !matched.contains(name);
    }

    private boolean isSort(String name) {
        return syntax.sorts.containsKey(name) || (syntax.integers && Integers.isSort(new Sort(name)));
    }

    private List<Slot> slots(Syntax.Declaration symbol) {
        List<Slot> slots = new ArrayList<>();
        for (int i = 0; i <= symbol.arity(); i++) {
            try {
                slots.add(
                        symbol.sorts().isEmpty()
                                ? new Slot()
                                : sort(symbol.sorts().get(i)));
            } catch (Mistake mistake) {
                syntax.problems.add(mistake.problem());
                syntax.incomplete = true;
                slots.add(new Slot());
            }
        }
        boolean fits = symbol.axioms().isEmpty()
                || (symbol.arity() == 2
                        && slots.get(0).join(slots.get(1))
                        && (!symbol.axioms().contains(Profile.Attribute.ASSOC)
                                || slots.get(0).join(slots.get(2))));
        if (!fits) {
            syntax.problems.add(new Problem(
                    Code.SORT_ERROR,
                    symbol.name().span(),
                    "`" + symbol.name().name() + "` has axioms, so it needs two arguments of one sort"));
            syntax.incomplete = true;
            syntax.symbols.replace(
                    symbol.name().name(),
                    new Syntax.Declaration(symbol.name(), symbol.arity(), symbol.sorts(), Set.of(), symbol.role()));
        }
        return slots;
    }

    private Slot sort(Tree name) {
        if (!isSort(name.name())) {
            throw new Mistake(Code.UNRESOLVED, name.span(), "the sort `" + name.name() + "` is not declared");
        }
        return new Slot(new Sort(name.name()));
    }

    TypedRule rule(Syntax.RuleText text) {
        variables.clear();
        expanding.clear();
        namesInRule.clear();
        logical.clear();
        nodesInRule = 0;
        inTheory = false;
        Stream.concat(Stream.of(text.left(), text.right()), text.guard().stream())
                .forEach(tree -> tree.walk(part -> namesInRule.add(part.name())));
        text.variables().forEach(stated -> variables.put(stated.name(), stated(stated, stated.name())));
        Typed left = term(text.left(), Map.of());
        Typed right = expect(term(text.right(), Map.of()), left.slot());
        List<List<Typed>> conditions = new ArrayList<>();
        for (Syntax.Condition condition : text.conditions()) {
            Typed first = term(condition.left(), Map.of());
            conditions.add(List.of(first, expect(term(condition.right(), Map.of()), first.slot())));
        }
        inTheory = true;
        Optional<Typed> guard = text.guard().map(tree -> expect(term(tree, Map.of()), new Slot(Integers.BOOL)));
        return new TypedRule(text, left, right, conditions, guard, List.copyOf(logical.values()));
    }

    private Typed stated(Tree variable, String name) {
        return Typed.of(
                Typed.Kind.VARIABLE,
                new Tree(name, variable.span()),
                sort(variable.arguments().get(0)),
                List.of());
    }

    private Typed term(Tree tree, Map<String, Typed> bound) {
        String name = tree.name();
        Syntax.Macro macro = syntax.macros.get(name);
        if (++nodesInRule > MAX_EXPANDED && !expanding.isEmpty()) {
            throw tooLarge(tree);
        } else if (tree.arguments().isEmpty() && bound.containsKey(name)) {
            return bound.get(name);
        } else if (tree.arguments().isEmpty() && isHole(name)) {
            boolean sorted = !profile(name).isEmpty() && !name.endsWith("?");
            return Typed.of(Typed.Kind.HOLE, tree, sorted ? profile(name).get(0) : new Slot(), List.of());
        } else if (profiles.containsKey(name)) {
            if (inTheory) {
                throw new Mistake(
                        Code.UNSUPPORTED,
                        tree.span(),
                        "`" + name + "` is no symbol of the theory, so it cannot stand in a guard or a definition");
            }
            return application(Typed.Kind.SYMBOL, tree, profile(name), bound);
        } else if (macro != null) {
            return defined(tree, macro, bound);
        }
        return (syntax.integers ? theory(tree, bound) : Optional.<Typed>empty()).orElseGet(() -> variable(tree));
    }

    private Typed variable(Tree tree) {
        if (!tree.arguments().isEmpty()) {
            throw new Mistake(
                    Code.UNRESOLVED,
                    tree.span(),
                    "`" + tree.name() + "` has arguments, but it is not declared as a function symbol");
        } else if (!expanding.isEmpty()) {
            throw new Mistake(Code.UNRESOLVED, tree.span(), "`" + tree.name() + "` is no parameter of this definition");
        }
        Typed first = variables.computeIfAbsent(
                tree.name(), key -> Typed.of(Typed.Kind.VARIABLE, tree, new Slot(), List.of()));
        if (inTheory) {
            logical.putIfAbsent(tree.name(), first);
        }
        return Typed.of(Typed.Kind.VARIABLE, tree, first.slot(), List.of());
    }

    private Optional<Typed> theory(Tree tree, Map<String, Typed> bound) {
        int arity = tree.arguments().size();
        if (arity == 0 && tree.name().matches("-?[0-9]+")) {
            return Optional.of(Typed.of(Typed.Kind.NUMBER, tree, new Slot(Sort.INT), List.of()));
        } else if (arity > 1 && Integers.isQuantifier(tree.name())) {
            return Optional.of(quantifier(tree, bound));
        }
        return Integers.profile(tree.name(), arity).map(slots -> application(Typed.Kind.THEORY, tree, slots, bound));
    }

    /** Bound variables get names that nothing else in the rule has, so that expanding an abbreviation captures none. */
    private Typed quantifier(Tree tree, Map<String, Typed> outer) {
        Map<String, Typed> bound = new HashMap<>(outer);
        List<Typed> parts = new ArrayList<>();
        int last = tree.arguments().size() - 1;
        for (Tree variable : tree.arguments().subList(0, last)) {
            String name = variable.name();
            while (!expanding.isEmpty() && !namesInRule.add(name)) {
                name = variable.name() + "_" + nodesInRule++;
            }
            parts.add(stated(variable, name));
            bound.put(variable.name(), parts.get(parts.size() - 1));
        }
        parts.add(expect(term(tree.arguments().get(last), bound), new Slot(Integers.BOOL)));
        return Typed.of(Typed.Kind.THEORY, tree, new Slot(Integers.BOOL), parts);
    }

    /** A definition is expanded only where its arguments are values. Elsewhere that could drop or copy a call. */
    private Typed defined(Tree tree, Syntax.Macro macro, Map<String, Typed> bound) {
        List<Slot> slots = new ArrayList<>();
        macro.parameters()
                .forEach(parameter -> slots.add(sort(parameter.arguments().get(0))));
        slots.add(sort(macro.result()));
        Typed call = application(Typed.Kind.DEFINED, tree, slots, bound);
        if (inTheory) {
            return expansion(tree, macro, call.arguments());
        } else if (!definitions.containsKey(tree.name())) {
            List<Typed> parameters = macro.parameters().stream()
                    .map(parameter -> stated(parameter, parameter.name()))
                    .toList();
            parameters.forEach(parameter -> namesInRule.add(parameter.name()));
            inTheory = true;
            definitions.put(tree.name(), new Definition(tree.name(), parameters, expansion(tree, macro, parameters)));
            inTheory = false;
        }
        return call;
    }

    private Typed expansion(Tree tree, Syntax.Macro macro, List<Typed> arguments) {
        Map<String, Typed> actual = new HashMap<>();
        for (int i = 0; i < macro.parameters().size(); i++) {
            actual.put(macro.parameters().get(i).name(), arguments.get(i));
        }
        if (!expanding.add(tree.name())) {
            throw new Mistake(Code.UNRESOLVED, tree.span(), "`" + tree.name() + "` is defined by itself");
        }
        Typed body = expect(term(macro.body(), actual), sort(macro.result()));
        expanding.remove(tree.name());
        if (body.size() > MAX_EXPANDED) {
            throw tooLarge(tree);
        }
        return body;
    }

    private static Mistake tooLarge(Tree tree) {
        return new Mistake(Code.LIMIT, tree.span(), "the definitions expand to more than 4,000,000 symbols here");
    }

    private Typed application(Typed.Kind kind, Tree tree, List<Slot> slots, Map<String, Typed> bound) {
        int arity = slots.size() - 1;
        if (tree.arguments().size() != arity) {
            throw new Mistake(
                    Code.SORT_ERROR,
                    tree.span(),
                    "`" + tree.name() + "` takes " + arity + (arity == 1 ? " argument" : " arguments")
                            + ", here it has " + tree.arguments().size());
        }
        List<Typed> arguments = new ArrayList<>();
        for (Tree argument : tree.arguments()) {
            arguments.add(expect(term(argument, bound), slots.get(arguments.size())));
        }
        return Typed.of(kind, tree, slots.get(arity), arguments);
    }

    private static Typed expect(Typed term, Slot expected) {
        if (!expected.join(term.slot())) {
            throw new Mistake(
                    Code.SORT_ERROR,
                    term.span(),
                    "`" + term.name() + "` has the sort " + term.slot().sort().orElseThrow() + ", where "
                            + expected.sort().orElseThrow() + " is expected");
        }
        return term;
    }
}
