package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.source.FlatSpec;
import dev.lacuna.internal.formats.source.Names;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes each spec as one functional module with all that it imports. Of Maude's own, it uses TRUTH and INT. */
public final class MaudeWriter implements Writer {
    private static final Set<String> MODULES_IN_USE = Keywords.words("TRUTH TRUTH-VALUE BOOL BOOL-OPS NAT INT is");

    @Override
    public String write(List<LocatedSpec> specs, Consumer<Note> notes) throws Inexpressible {
        Names names = new Names(
                specs.stream()
                        .map(spec -> Spelling.word(spec.specification().name()))
                        .toList(),
                MODULES_IN_USE::contains);
        List<String> texts = new ArrayList<>(List.of("set include BOOL off .\n"));
        for (LocatedSpec spec : specs) {
            spec.review().unmodelled().forEach(loss -> notes.accept(new Note(loss, true)));
            if (!spec.specification().own().queries().isEmpty()) {
                notes.accept(new Note("the queries of `" + spec.specification().name() + "` are left out", false));
            }
            texts.add("fmod " + names.take(Spelling.word(spec.specification().name())) + " is\n"
                    + lines(FlatSpec.of(spec.specification()), notes).stream()
                            .map(line -> line.isEmpty() ? "\n" : "  " + line + " .\n")
                            .collect(Collectors.joining())
                    + "endfm\n");
        }
        texts.add("set include BOOL on .\n");
        return String.join("\n", texts);
    }

    private static List<String> lines(FlatSpec spec, Consumer<Note> notes) throws Inexpressible {
        Signature signature = spec.signature();
        boolean numbers = requireIntegers(spec, notes);
        boolean truth = numbers;
        for (Rule rule : spec.rules()) {
            truth |= Conjunctions.of(apart(rule)).stream()
                    .flatMap(List::stream)
                    .anyMatch(test -> test.relation() == Conjunctions.Relation.DIFFERENT);
        }
        Spelling spelling = new Spelling(signature, truth, notes);
        List<String> lines = new ArrayList<>();
        if (truth) {
            lines.add("protecting " + (numbers ? "INT" : "TRUTH"));
        }
        declarations(spec, spelling, lines);
        List<Rule> rules = spec.rules().stream()
                .map(rule -> spec.withVariables(
                        apart(rule),
                        Spelling::word,
                        name -> spelling.isReserved(name) || spelling.isSymbol(name) || Keywords.startsStatement(name)))
                .toList();
        Set<Variable> declared = declarable(rules);
        declared.stream()
                .collect(Collectors.groupingBy(
                        Variable::sort,
                        LinkedHashMap::new,
                        Collectors.mapping(Variable::name, Collectors.joining(" "))))
                .forEach((sort, names) -> lines.add("var " + names + " : " + spelling.sort(sort)));
        if (!rules.isEmpty()) {
            lines.add("");
        }
        for (Rule rule : rules) {
            for (List<Conjunctions.Test> tests : Conjunctions.of(rule)) {
                lines.add(equation(rule, tests, spelling, declared));
            }
        }
        return lines;
    }

    private static Rule apart(Rule rule) {
        return new Rule(
                rule.left(),
                rule.right(),
                Formulas.withFreshQuantifiers(rule.guard(), new FreshVariables("bound")),
                rule.otherwise());
    }

    private static boolean requireIntegers(FlatSpec spec, Consumer<Note> notes) throws Inexpressible {
        List<Sort> numeric = spec.signature().sorts().stream()
                .filter(spec.signature()::isNumeric)
                .toList();
        for (Sort sort : numeric) {
            if (!sort.equals(Sort.INT)) {
                throw new Inexpressible("Maude has no exact numbers like those of `" + sort + "`");
            }
            notes.accept(new Note("`Int` becomes Maude's INT, over which fewer guards are decided", true));
        }
        for (Symbol symbol : spec.signature().symbols()) {
            if (symbol.has(Profile.Role.BUILT_IN) && (symbol.hasConstructor() || symbol.has(Profile.Role.OPERATION))) {
                throw new Inexpressible("the built-in `" + symbol.name() + "` has further profiles");
            }
        }
        return !numeric.isEmpty();
    }

    private static void declarations(FlatSpec spec, Spelling spelling, List<String> lines) {
        Signature signature = spec.signature();
        signature.sorts().stream()
                .filter(sort -> !spelling.isImported(sort))
                .forEach(sort -> lines.add("sort " + spelling.sort(sort)));
        signature
                .subsorts()
                .forEach(subsort -> lines.add(
                        "subsort " + spelling.sort(subsort.lower()) + " < " + spelling.sort(subsort.upper())));
        List<Profile> own = spec.profiles().stream()
                .filter(profile -> !spelling.isImported(profile))
                .toList();
        for (Profile profile : own) {
            lines.add("op " + spelling.declared(signature.symbol(profile)) + " : "
                    + profile.arguments().stream()
                            .map(sort -> spelling.sort(sort) + " ")
                            .collect(Collectors.joining())
                    + (profile.isPartial() ? "~> " : "-> ")
                    + spelling.sort(profile.result())
                    + attributes(profile, spec, spelling));
        }
        if (!own.isEmpty() && own.stream().noneMatch(Profile::isConstructor)) {
            // Without one marked constructor, the operations that have no rule would be taken for constructors.
            lines.addAll(List.of("sort <Marked>", "op <marked> : -> <Marked> [ctor]"));
        }
    }

    private static String attributes(Profile profile, FlatSpec spec, Spelling spelling) {
        List<Profile> family = spec.signature().symbol(profile).profiles();
        List<String> words = new ArrayList<>(profile.isConstructor() ? List.of("ctor") : List.of());
        Stream.of(Profile.Attribute.ASSOC, Profile.Attribute.COMM)
                .filter(axiom ->
                        family.stream().anyMatch(member -> member.attributes().contains(axiom)))
                .forEach(axiom -> words.add(axiom.name().toLowerCase(Locale.ROOT)));
        spec.identities().stream()
                .filter(identity -> family.contains(identity.profile()))
                .findFirst()
                .ifPresent(identity -> {
                    String side = identity.onLeft() == identity.onRight() ? "" : identity.onLeft() ? "left " : "right ";
                    words.add(side + "id: (" + spelling.term(identity.element(), Set.of()) + ")");
                });
        return words.isEmpty() ? "" : " [" + String.join(" ", words) + "]";
    }

    /** The variables whose name has one sort in all rules. */
    private static Set<Variable> declarable(List<Rule> rules) {
        Set<Variable> all = Terms.variables(
                rules.stream().flatMap(rule -> FlatSpec.terms(rule).stream()).toList());
        Map<String, Long> counts = all.stream().collect(Collectors.groupingBy(Variable::name, Collectors.counting()));
        all.removeIf(variable -> counts.getOrDefault(variable.name(), 0L) > 1);
        return all;
    }

    private static String equation(
            Rule rule, List<Conjunctions.Test> tests, Spelling spelling, Set<Variable> declared) {
        List<String> attributes = new ArrayList<>(rule.otherwise() ? List.of("owise") : List.of());
        if (Terms.hasHole(rule.right())) {
            attributes.add("nonexec");
        }
        String condition = tests.stream()
                .map(test -> spelling.operand(test.left(), declared)
                        + switch (test.relation()) {
                            case EQUAL -> " = ";
                            case DIFFERENT -> " =/= ";
                            case MATCH -> " := ";
                        }
                        + spelling.operand(test.right(), declared))
                .collect(Collectors.joining(" /\\ "));
        return (tests.isEmpty() ? "eq " : "ceq ")
                + spelling.term(rule.left(), declared) + " = " + spelling.term(rule.right(), declared)
                + (tests.isEmpty() ? "" : " if " + condition)
                + (attributes.isEmpty() ? "" : " [" + String.join(" ", attributes) + "]");
    }
}
