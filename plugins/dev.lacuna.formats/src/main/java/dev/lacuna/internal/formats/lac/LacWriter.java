package dev.lacuna.internal.formats.lac;

import dev.lacuna.internal.arithmetic.theory.Calculator;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.formats.source.FlatSpec;
import dev.lacuna.internal.formats.source.Names;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes each spec in Lacuna's language, with all that it imports but numbers. */
public final class LacWriter implements Writer {
    private static final Sort BOOL = new Sort("Bool");
    private static final Set<String> LIBRARY_SPECS = Set.of("Bool", "Int", "Real");
    private static final Set<String> LIBRARY_OPERATIONS = Set.of("not", "&&", "||");

    @Override
    public String write(List<LocatedSpec> specs, Consumer<Note> notes) throws Inexpressible {
        Names names = new Names(
                specs.stream().map(spec -> spec.specification().name()).toList(), LIBRARY_SPECS::contains);
        List<String> texts = new ArrayList<>();
        for (LocatedSpec spec : specs) {
            spec.review().unmodelled().forEach(loss -> notes.accept(new Note(loss, true)));
            String name =
                    Notation.LACUNA.name(names.take(allowed(spec.specification().name())));
            texts.add("spec " + name + "\n"
                    + lines(renamed(FlatSpec.of(spec.specification()), notes), notes).stream()
                            .map(line -> line.isEmpty() ? "\n" : "  " + line + "\n")
                            .collect(Collectors.joining())
                    + "end\n");
        }
        return String.join("\n", texts);
    }

    private static String allowed(String name) {
        return name.replace('`', '\'');
    }

    /** With numbers comes the library's {@code Bool}, whose operations must keep their names to themselves. */
    private static FlatSpec renamed(FlatSpec spec, Consumer<Note> notes) {
        boolean numbers = !numeric(spec).isEmpty();
        Names names = new Names(
                spec.signature().symbols().stream().map(Symbol::name).toList(),
                name -> !spec.signature().symbolsNamed(name).isEmpty());
        return spec.renamed(
                symbol -> {
                    Profile profile = symbol.profiles().get(0);
                    boolean clashes = numbers
                            && ((LIBRARY_OPERATIONS.contains(symbol.name())
                                            && profile.result().equals(BOOL))
                                    || (symbol.arity() == 0
                                            && symbol.name().matches("[0-9]+")
                                            && spec.signature().isNumeric(profile.result())));
                    if (!clashes && !symbol.name().contains("`")) {
                        return symbol.name();
                    }
                    String name = names.take(allowed(symbol.name()));
                    notes.accept(new Note("`" + symbol.name() + "` is renamed to `" + name + "`", false));
                    return name;
                },
                UnaryOperator.identity());
    }

    private static List<Sort> numeric(FlatSpec spec) {
        return spec.signature().sorts().stream()
                .filter(spec.signature()::isNumeric)
                .toList();
    }

    private static List<String> lines(FlatSpec spec, Consumer<Note> notes) throws Inexpressible {
        Printer printer = new Printer(spec.signature(), Notation.LACUNA);
        List<String> lines = new ArrayList<>();
        List<Sort> numeric = numeric(spec);
        for (Sort sort : numeric) {
            if (!sort.equals(Sort.INT) && !sort.equals(Calculator.REAL)) {
                throw new Inexpressible("the numbers of the sort `" + sort + "` are neither `Int` nor `Real`");
            }
            lines.add("import " + sort);
        }
        spec.signature().sorts().stream()
                .filter(sort -> !numeric.contains(sort) && (numeric.isEmpty() || !sort.equals(BOOL)))
                .forEach(sort -> lines.add("sort " + printer.sort(sort)));
        spec.signature()
                .subsorts()
                .forEach(subsort ->
                        lines.add("subsort " + printer.sort(subsort.lower()) + " < " + printer.sort(subsort.upper())));
        for (Profile profile : spec.profiles()) {
            boolean truth = profile.equals(Profile.constructor(profile.name(), List.of(), BOOL))
                    && List.of("true", "false").contains(profile.name());
            if (profile.role() != Profile.Role.BUILT_IN && !(truth && !numeric.isEmpty())) {
                lines.add((profile.isConstructor() ? "ctor " : "op ")
                        + printer.profile(profile)
                        + attributes(profile, spec, printer));
            }
        }
        List<Rule> rules = spec.rules().stream()
                .map(rule -> spec.withVariables(
                        withBoundRightSide(rule, notes),
                        LacWriter::allowed,
                        name -> name.matches("[0-9]+|true|false") || LIBRARY_OPERATIONS.contains(name)))
                .toList();
        List<Variable> declared = declarable(rules);
        declared.stream()
                .collect(Collectors.groupingBy(
                        Variable::sort,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                variable -> Notation.LACUNA.name(variable.name()), Collectors.joining(", "))))
                .forEach((sort, names) -> lines.add("var " + names + " : " + printer.sort(sort)));
        if (!rules.isEmpty()) {
            lines.add("");
        }
        Printer inRules = printer.declaring(declared);
        rules.forEach(rule -> lines.add("rule " + inRules.rule(rule)));
        return lines;
    }

    private static String attributes(Profile profile, FlatSpec spec, Printer printer) throws Inexpressible {
        List<String> words = new ArrayList<>();
        Stream.of(Profile.Attribute.ASSOC, Profile.Attribute.COMM, Profile.Attribute.PARTIAL)
                .filter(profile.attributes()::contains)
                .forEach(attribute -> words.add(attribute.name().toLowerCase(Locale.ROOT)));
        List<Profile> family = spec.signature().symbol(profile).profiles();
        Optional<Identity> identity = spec.identities().stream()
                .filter(each -> family.contains(each.profile()))
                .findFirst();
        if (identity.isPresent() && profile.attributes().contains(Profile.Attribute.IDENTITY)) {
            if (!(identity.get().onLeft() && identity.get().onRight()) && !words.contains("comm")) {
                throw new Inexpressible("`" + profile.name() + "` has an identity element on one side only");
            }
            words.add("id: " + printer.term(identity.get().element()));
        }
        return words.isEmpty() ? "" : " [" + String.join(" ", words) + "]";
    }

    /** The variables whose name has one sort in all rules. The others get theirs where they stand. */
    private static List<Variable> declarable(List<Rule> rules) {
        Map<String, Set<Variable>> byName = new LinkedHashMap<>();
        rules.stream()
                .flatMap(rule -> Stream.concat(
                        Terms.variables(rule.left()).stream(), Formulas.allVariables(rule.guard()).stream()))
                .forEach(variable -> byName.computeIfAbsent(variable.name(), name -> new HashSet<>())
                        .add(variable));
        return byName.values().stream()
                .filter(namesakes -> namesakes.size() == 1)
                .flatMap(Set::stream)
                .toList();
    }

    /** The language lets a guard bind a variable only by an equation between a pattern and what is bound already. */
    private static Rule withBoundRightSide(Rule rule, Consumer<Note> notes) {
        Set<Variable> bound = Terms.variables(rule.left());
        List<Formula.Equation> equations = Formulas.conjuncts(rule.guard()).stream()
                .flatMap(part -> part instanceof Formula.Equation equation
                        ? Stream.of(equation, equation.mirrored())
                        : Stream.empty())
                .toList();
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Formula.Equation equation : equations) {
                grown |= equation.left().isConstructorTerm()
                        && bound.containsAll(Terms.variables(equation.right()))
                        && bound.addAll(Terms.variables(equation.left()));
            }
        }
        Term right = Terms.mapVariables(
                rule.right(), variable -> bound.contains(variable) ? variable : new Hole(variable.sort()));
        if (!right.equals(rule.right())) {
            notes.accept(new Note(
                    "in a rule for `" + rule.head().name() + "`, a variable that no equation binds becomes `?`", true));
        }
        return new Rule(rule.left(), right, rule.guard(), rule.otherwise());
    }
}
