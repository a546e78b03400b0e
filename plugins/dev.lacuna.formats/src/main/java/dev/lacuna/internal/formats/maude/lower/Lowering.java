package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.maude.load.ReadModule;
import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.kernel.SortDecrease;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Makes the specification of one module. All terms are over its whole signature. Each import becomes one spec with
 * the user's declarations that it brings, and one more holds Maude's own and whatever was generated.
 */
public final class Lowering {
    private static final String LIBRARY = "PRELUDE";

    private static final int MANY_EQUATIONS = 1_000;
    private static final String NO_TIME = "the time budget ran out while the file was being read; give a longer one";

    private final ReadModule module;

    /** A large module whose turn comes after the time is up does without its equations. */
    private final boolean hurried;

    private final Scope scope;
    private final Constructors constructors;
    private final Doubts doubts;
    private final Symbols symbols;
    private final Rules rules;
    private final Places places;
    private final Set<Object> declared = new HashSet<>();
    private final Map<Rule, Formula> conditions = new HashMap<>();

    /** A first pass finds the kinds that need a choice, and the operators whose equations can make a sort larger. */
    public Lowering(ReadModule module, Budget budget) {
        this.module = module;
        scope = new Scope(module.flat().parts());
        constructors = new Constructors(scope);
        doubts = new Doubts(scope, constructors);
        hurried = budget.isExhausted()
                && scope.parts.stream()
                                .mapToInt(part -> part.equations().size())
                                .sum()
                        > MANY_EQUATIONS;
        if (hurried) {
            scope.families().forEach(family -> doubts.name(family.name(), NO_TIME));
        }
        module.replaced()
                .ifPresent(
                        name -> doubts.everything(
                                "`" + name
                                        + "` is entered again, so Maude builds this module anew on it; give the second one another name"));
        Symbols bare = new Symbols(scope, constructors, doubts::isIntact, Set.of());
        Rules trial = new Rules(scope, bare, doubts, Set.of());
        Set<Family> widening = new HashSet<>();
        for (Family family : hurried ? List.<Family>of() : scope.families()) {
            budget.checkCancelled();
            for (Equation equation : scope.equations(family)) {
                for (Rules.Lowered lowered : trial.of(equation)) {
                    if (!widening.contains(family)
                            && !keepsSort(lowered.rule(), bare.signature().order())) {
                        widening.add(family);
                    }
                }
            }
        }
        symbols = new Symbols(scope, constructors, doubts::isIntact, trial.choiceKinds());
        rules = new Rules(scope, symbols, doubts, scope.leadingTo(widening));
        places = new Places(module.text().name().span());
    }

    /** Whether the rule gives no term a larger sort, and makes no error term. */
    static boolean keepsSort(Rule rule, SortOrder order) {
        return !rule.right().sort().equals(Sort.NONE) && SortDecrease.holds(rule, order);
    }

    /** What withdraws the findings about the {@link #specification} that may be false in Maude. */
    public Review review(Specification specification) {
        return new StuckTerms(specification, symbols, conditions);
    }

    public Symbols symbols() {
        return symbols;
    }

    public Places places() {
        return places;
    }

    /** The information for a module that marks no constructor. */
    public Optional<Problem> inference() {
        List<String> names = module.own().operators().stream()
                .filter(constructors::isInferred)
                .map(operator -> "`" + operator.name() + "`")
                .distinct()
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(new Problem(
                        Code.INFERRED,
                        places.name(),
                        "no operator is marked `ctor`, so these are taken as the constructors: "
                                + String.join(", ", names)));
    }

    /** It is called once. */
    public Specification specification() {
        List<Part> library =
                scope.parts.stream().filter(part -> !part.isChecked()).toList();
        Set<Part> taken = new HashSet<>(library);
        Declarations given = declarations(library, false);
        List<Import> imports = new ArrayList<>();
        for (ReadModule.Used used : module.imports()) {
            List<Part> fresh = used.parts().stream().filter(taken::add).toList();
            if (!fresh.isEmpty() || !used.protecting()) {
                Specification imported = new Specification(
                        used.name(),
                        symbols.builder(used.parts()).build(),
                        List.of(),
                        declarations(fresh, false),
                        Damage.NONE);
                imports.add(new Import(imported, used.protecting()));
                places.put(imports.get(imports.size() - 1), used.span());
            }
        }
        Declarations own = declarations(module.own().isChecked() ? List.of(module.own()) : List.of(), true);
        imports.add(0, new Import(library(library, given), true));
        return new Specification(module.text().name().text(), symbols.signature(), imports, own, doubts.damage());
    }

    private Specification library(List<Part> parts, Declarations given) {
        Signature.Builder builder = symbols.builder(parts);
        Set<Sort> sorts = new LinkedHashSet<>(symbols.signature().sorts());
        scope.parts.stream()
                .filter(Part::isChecked)
                .forEach(part -> symbols.sorts(part).forEach(sorts::remove));
        Declarations all = new Declarations(
                List.copyOf(sorts),
                joined(given.subsorts(), symbols.kindInclusions()),
                joined(given.profiles(), symbols.generated()),
                List.of(),
                joined(given.rules(), rules.support()),
                List.of(),
                given.identities());
        return new Specification(LIBRARY, builder.build(), List.of(), all, Damage.NONE);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private <T> List<T> undeclared(List<Part> parts, Function<Part, List<T>> items) {
        return parts.stream()
                .flatMap(part -> items.apply(part).stream())
                .filter(declared::add)
                .toList();
    }

    private Declarations declarations(List<Part> parts, boolean own) {
        List<Profile> profiles = undeclared(parts, symbols::profiles);
        List<Identity> identities = new ArrayList<>();
        for (Profile profile : profiles) {
            if (profile.attributes().contains(Profile.Attribute.IDENTITY)) {
                Family family =
                        symbols.family(symbols.signature().symbol(profile)).orElseThrow();
                boolean comm = family.has(Operator.Flag.COMM);
                rules.identity(family)
                        .ifPresent(element -> identities.add(new Identity(
                                profile,
                                element,
                                comm || family.has(Operator.Flag.LEFT_IDENTITY),
                                comm || family.has(Operator.Flag.RIGHT_IDENTITY))));
            }
        }
        List<Rule> lowered = new ArrayList<>();
        for (Part part : parts) {
            part.equations().stream()
                    .filter(equation -> !hurried
                            && scope.vocabulary
                                    .head(equation.left())
                                    .map(scope::has)
                                    .orElse(true))
                    .forEach(equation -> rules.of(equation).forEach(each -> {
                        lowered.add(each.rule());
                        conditions.put(each.rule(), each.condition());
                        if (own) {
                            places.put(
                                    each.rule(),
                                    module.place(
                                            each.branch().isPresent()
                                                    ? each.branch().get()
                                                    : equation));
                        }
                    }));
            if (own) {
                locate(part);
            }
        }
        return new Declarations(
                undeclared(parts, symbols::sorts),
                undeclared(parts, symbols::subsorts),
                profiles,
                own ? variables() : List.of(),
                lowered,
                List.of(),
                identities);
    }

    private List<Variable> variables() {
        return module.variables().entrySet().stream()
                .filter(entry -> scope.has(entry.getValue()) && !Kinds.isKind(entry.getValue()))
                .map(entry -> new Variable(entry.getKey(), new Sort(entry.getValue())))
                .toList();
    }

    private void locate(Part own) {
        own.sorts().forEach(sort -> places.put(new Sort(sort), module.place(sort)));
        own.subsorts().forEach(subsort -> places.put(Symbols.subsort(subsort), module.place(subsort)));
        own.operators()
                .forEach(operator ->
                        symbols.profile(operator).ifPresent(profile -> places.put(profile, module.place(operator))));
        own.equations().forEach(equation -> equation.unbound().forEach(open -> places.putHole(module.place(open))));
    }
}
