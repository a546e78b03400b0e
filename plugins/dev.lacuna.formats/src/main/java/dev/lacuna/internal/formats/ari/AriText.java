package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.formats.source.FlatSpec;
import dev.lacuna.internal.formats.source.OpenRules;
import dev.lacuna.internal.formats.source.Writer;
import dev.lacuna.internal.formats.trs.Differences;
import dev.lacuna.internal.formats.trs.Integers;
import dev.lacuna.internal.formats.trs.Relation;
import dev.lacuna.internal.formats.trs.Spelling;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The lines of an ARI file for a spec whose names the format allows. */
final class AriText {
    private final FlatSpec spec;
    private final LocatedSpec source;
    private final Consumer<Writer.Note> notes;
    private final Optional<Differences> system;
    private final boolean integers;
    private final boolean axioms;
    private final boolean conditional;
    private final boolean inferred;
    private final AriSpelling spelling;
    private final Set<String> holes = new LinkedHashSet<>();

    AriText(FlatSpec spec, LocatedSpec source, Consumer<Writer.Note> notes) {
        this.spec = spec;
        this.source = source;
        this.notes = notes;
        system = source.review() instanceof Differences differences ? Optional.of(differences) : Optional.empty();
        integers = spec.signature().isNumeric(Sort.INT);
        axioms = spec.profiles().stream().anyMatch(Profile::hasAxioms);
        conditional = !integers && spec.rules().stream().anyMatch(Rule::isGuarded);
        inferred = system.filter(differences -> !differences.isSorted()).isPresent();
        spelling = new AriSpelling(spec.signature(), symbol -> AriSpelling.name(symbol.name()), this::hole);
    }

    static boolean isOfTheory(Profile profile) {
        return profile.role() == Profile.Role.BUILT_IN
                || (profile.equals(Profile.constructor(profile.name(), List.of(), Integers.BOOL))
                        && List.of("true", "false").contains(profile.name()));
    }

    private boolean declaresSorts() {
        return !inferred && !axioms && !conditional;
    }

    private String hole(Sort sort) {
        String name = AriSpelling.name(
                Spelling.holeName(spec.signature(), Optional.of(sort).filter(any -> declaresSorts())));
        holes.add("(fun " + name + " " + (declaresSorts() ? AriSpelling.name(sort.name()) : "0") + ")");
        return name;
    }

    String text() throws Writer.Inexpressible {
        system.map(Differences::unmodelledBesideConditions)
                .orElseGet(source.review()::unmodelled)
                .forEach(loss -> notes.accept(new Writer.Note(loss, true)));
        List<Profile> profiles = spec.profiles().stream()
                .filter(profile -> !(integers && isOfTheory(profile)))
                .toList();
        List<String> lines = new ArrayList<>();
        Set<String> heads =
                spec.rules().stream().map(rule -> rule.head().name()).collect(Collectors.toSet());
        for (Profile profile : profiles) {
            boolean defined = heads.contains(profile.name()) || (integers && Integers.isSort(profile.result()));
            if (!inferred && (!declaresSorts() || defined == profile.isConstructor())) {
                lines.add(Parser.DECLARE + (profile.isConstructor() ? "(ctor " : "(op ")
                        + AriSpelling.name(profile.name()) + " " + sorts(profile) + ")");
            }
        }
        lines.add("(format " + format() + ")");
        if (integers) {
            lines.add("(theory Ints)");
        }
        spec.signature().sorts().stream()
                .filter(sort -> declaresSorts() && !(integers && Integers.isSort(sort)))
                .forEach(sort -> lines.add("(sort " + AriSpelling.name(sort.name()) + ")"));
        profiles.forEach(profile -> lines.add("(fun " + AriSpelling.name(profile.name()) + " "
                + (declaresSorts() ? sorts(profile) : profile.arguments().size()) + theory(profile) + ")"));
        List<String> rules = rules();
        lines.addAll(holes);
        lines.addAll(rules);
        return String.join("\n", lines) + "\n";
    }

    private String format() throws Writer.Inexpressible {
        if (axioms && (integers || conditional)) {
            throw new Writer.Inexpressible(
                    "no ARI format has both axioms and " + (integers ? "numbers" : "conditions"));
        } else if (conditional) {
            return "CTRS " + relation().word();
        } else if (integers || axioms) {
            return integers ? "LCTRS" : "ETRS";
        }
        return inferred ? "TRS" : "MSTRS";
    }

    private Relation relation() throws Writer.Inexpressible {
        if (system.isPresent()) {
            if (system.get().relations().size() > 1) {
                throw new Writer.Inexpressible("the conditions of an ARI file are all of one kind");
            }
            return system.get().relations().iterator().next();
        }
        boolean patterns = spec.rules().stream()
                .flatMap(rule -> Formulas.subformulas(rule.guard()).stream())
                .allMatch(part -> !(part instanceof Formula.Equation equation)
                        || equation.right().isConstructorTerm());
        Relation relation = patterns ? Relation.ORIENTED : Relation.JOIN;
        notes.accept(new Writer.Note(
                "guards become " + relation.word()
                        + " conditions, which mean the same only if the rules are confluent and complete",
                true));
        return relation;
    }

    private static String sorts(Profile profile) {
        String all = Stream.concat(profile.arguments().stream(), Stream.of(profile.result()))
                .map(sort -> AriSpelling.name(sort.name()))
                .collect(Collectors.joining(" "));
        return profile.arguments().isEmpty() ? all : "(-> " + all + ")";
    }

    private static String theory(Profile profile) {
        return !profile.hasAxioms()
                ? ""
                : " :theory " + (profile.attributes().contains(Profile.Attribute.ASSOC) ? "A" : "")
                        + (profile.attributes().contains(Profile.Attribute.COMM) ? "C" : "");
    }

    private List<String> rules() throws Writer.Inexpressible {
        List<Rule> originals = source.specification().own().rules();
        int imported = spec.rules().size() - originals.size();
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < spec.rules().size(); i++) {
            Rule rule = spec.withVariables(
                    spec.rules().get(i), AriWriter::allowed, name -> integers && Integers.reserves(name));
            boolean relative =
                    system.isPresent() && i >= imported && system.get().isRelative(originals.get(i - imported));
            for (String premises : premises(rule)) {
                lines.add("(rule " + spelling.term(rule.left()) + " " + spelling.term(rule.right()) + premises
                        + (relative ? " :cost 0" : "") + ")");
            }
        }
        return lines;
    }

    /** What follows the two sides, once for each rule that the guard needs. */
    private List<String> premises(Rule rule) throws Writer.Inexpressible {
        String where = "the guard of a rule for `" + rule.head().name() + "`";
        if (!rule.isGuarded()) {
            return List.of("");
        } else if (integers && !AriSpelling.isConstraint(rule.guard())) {
            throw new Writer.Inexpressible("a guard in an LCTRS speaks of numbers alone, and " + where + " does not");
        } else if (integers) {
            List<Variable> own = rule.guardOnlyVariables();
            return List.of(" :guard " + spelling.formula(rule.guard())
                    + (own.isEmpty() ? "" : " :var " + spelling.variables(own)));
        }
        return OpenRules.alternatives(rule.guard())
                .filter(alternatives ->
                        alternatives.stream().flatMap(List::stream).allMatch(Formula.Equation.class::isInstance))
                .orElseThrow(() -> new Writer.Inexpressible(
                        "the conditions of ARI are equations, and " + where + " has a negation or a quantifier"))
                .stream()
                .map(conditions -> conditions.stream()
                        .map(condition -> " " + spelling.formula(condition))
                        .collect(Collectors.joining()))
                .toList();
    }
}
