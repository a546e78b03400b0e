package dev.lacuna.internal.formats.trs;

import dev.lacuna.internal.arithmetic.theory.ExactArithmetic;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.print.Dialect;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a spec of a rewrite system. The symbols that head no rule are its constructors. */
public final class Lowering {
    private final Syntax syntax;
    private final Budget budget;
    private final Inference inference;
    private final Places places;
    private final Map<String, Profile> profiles = new LinkedHashMap<>();
    private final Set<Profile> helpers = new LinkedHashSet<>();
    private final List<Profile> defined = new ArrayList<>();
    private final Set<String> damagedNames = new HashSet<>();
    private final Set<Sort> damagedSorts = new HashSet<>();
    private final Set<Sort> lostSteps = new HashSet<>();
    private final Map<String, String> reasons = new LinkedHashMap<>();
    private final List<Rule> rules = new ArrayList<>();
    private final IdentityHashMap<Rule, Differences.Origin> origins = new IdentityHashMap<>();
    private int inferredSorts;

    private Lowering(Syntax syntax, Budget budget) {
        this.syntax = syntax;
        this.budget = budget;
        inference = new Inference(syntax);
        places = new Places(syntax.header);
    }

    /** The spec, which is named after its file, unless the file was refused. Problems are added to the syntax's. */
    public static List<LocatedSpec> of(Syntax syntax, Path path, Function<Signature, Dialect> dialect, Budget budget) {
        String name = Normalizer.normalize(String.valueOf(path.getFileName()), Normalizer.Form.NFC)
                .replaceFirst("(?<=.)\\.[^.]*$", "");
        return syntax.refused ? List.of() : List.of(new Lowering(syntax, budget).lower(name, dialect));
    }

    private LocatedSpec lower(String name, Function<Signature, Dialect> dialect) {
        List<Inference.TypedRule> typed = new ArrayList<>();
        syntax.rules.forEach(text -> attempt(text, () -> typed.add(inference.rule(text))));
        Signature signature = signature(typed);
        TermBuilder terms = new TermBuilder(signature, profiles, this::sort);
        List<Import> theory = theory(signature, terms);
        typed.forEach(rule -> attempt(rule.text(), () -> add(rule, terms, signature)));
        List<Sort> sorts =
                signature.sorts().stream().filter(sort -> !isTheorySort(sort)).toList();
        Declarations own =
                new Declarations(sorts, List.of(), List.copyOf(profiles.values()), List.of(), rules, List.of());
        Specification spec = new Specification(name, signature, theory, own, damage(signature));
        LocatedSpec located = new LocatedSpec(
                spec,
                places,
                Notation.LACUNA,
                Optional.of(dialect.apply(signature)),
                new Differences(spec, syntax, origins, lostSteps));
        return syntax.isSorted() ? located : located.withUnsorted(Unsorted.of(located, syntax, origins, dialect));
    }

    private void attempt(Syntax.RuleText text, Runnable work) {
        budget.checkCancelled();
        try {
            work.run();
        } catch (Mistake mistake) {
            syntax.problems.add(mistake.problem());
            List<String> names = new ArrayList<>();
            text.left().walk(part -> names.add(part.name()));
            text.right().walk(part -> names.add(part.name()));
            syntax.lostRules.add(names);
        }
    }

    private Signature signature(List<Inference.TypedRule> typed) {
        Signature.Builder builder = new Signature.Builder();
        if (syntax.integers) {
            builder.numericSort(Sort.INT);
            Integers.builtIns().forEach(builder::profile);
        }
        syntax.sorts.forEach((name, declaration) -> {
            builder.sort(new Sort(name));
            places.put(new Sort(name), declaration.span());
        });
        Set<String> heads = new HashSet<>();
        syntax.rules.forEach(rule -> heads.add(rule.left().name()));
        syntax.lostRules.forEach(names -> names.stream().limit(1).forEach(heads::add));
        syntax.symbols.values().stream()
                .filter(symbol -> !inference.isHole(symbol.name().name()))
                .forEach(symbol -> builder.profile(declare(symbol, heads)));
        for (Inference.TypedRule rule : typed) {
            Stream.concat(Stream.of(rule.left()), rule.conditions().stream().map(pair -> pair.get(0)))
                    .forEach(side -> builder.sort(sort(side.slot())));
            TermBuilder.helpers(rule.left(), false, this::sort, helpers);
            TermBuilder.helpers(rule.right(), false, this::sort, helpers);
            rule.guard().ifPresent(guard -> TermBuilder.helpers(guard, true, this::sort, helpers));
        }
        for (Inference.Definition definition : inference.definitions()) {
            Typed body = definition.body();
            TermBuilder.helpers(body, sort(body.slot()).equals(Integers.BOOL), this::sort, helpers);
            defined.add(TermBuilder.defined(definition.name(), definition.parameters(), body.slot(), this::sort));
        }
        helpers.forEach(builder::profile);
        defined.forEach(builder::profile);
        return builder.build();
    }

    /** The values of a theory's sort are given, so a symbol of that sort is an operation even without a rule. */
    private Profile declare(Syntax.Declaration symbol, Set<String> heads) {
        String name = symbol.name().name();
        List<Sort> sorts = inference.profile(name).stream().map(this::sort).toList();
        Sort result = sorts.get(symbol.arity());
        Profile.Role role = symbol.role()
                .orElse(
                        heads.contains(name) || isTheorySort(result)
                                ? Profile.Role.OPERATION
                                : Profile.Role.CONSTRUCTOR);
        Profile profile = new Profile(name, sorts.subList(0, symbol.arity()), result, role, symbol.axioms());
        profiles.put(name, profile);
        places.put(profile, symbol.name().span());
        if (profile.isConstructor()) {
            places.put(result, symbol.name().span());
        }
        return profile;
    }

    private boolean isTheorySort(Sort sort) {
        return syntax.integers && Integers.isSort(sort);
    }

    private Sort sort(Slot slot) {
        return slot.settle(() -> {
            do {
                inferredSorts++;
            } while (syntax.sorts.containsKey("S" + inferredSorts));
            return syntax.integers ? Sort.INT : new Sort("S" + inferredSorts);
        });
    }

    private List<Import> theory(Signature signature, TermBuilder terms) {
        if (!syntax.integers) {
            return List.of();
        }
        List<Rule> calculations = new ArrayList<>();
        helpers.forEach(helper -> calculations.addAll(Integers.rules(helper, signature)));
        for (Inference.Definition definition : inference.definitions()) {
            try {
                calculations.addAll(terms.rules(definition));
            } catch (Mistake mistake) {
                syntax.problems.add(mistake.problem());
                damagedNames.add(definition.name());
            }
        }
        Declarations theory = new Declarations(
                List.of(Sort.INT, Integers.BOOL),
                List.of(),
                Stream.of(Integers.builtIns(), helpers, defined)
                        .flatMap(Collection::stream)
                        .toList(),
                List.of(),
                calculations,
                List.of());
        return List.of(new Import(
                new Specification("Ints", signature, List.of(), theory, Damage.NONE)
                        .computingWith(ExactArithmetic::new),
                false));
    }

    private void add(Inference.TypedRule typed, TermBuilder terms, Signature signature) {
        Span span = typed.text().span();
        if (typed.left().kind() != Typed.Kind.SYMBOL) {
            boolean variable = typed.left().kind() == Typed.Kind.VARIABLE;
            warn(
                    span,
                    "the left side is " + (variable ? "a variable" : "a term of the theory")
                            + "; the rule is left out");
            List<Sort> rewritten = syntax.isSorted() ? List.of(sort(typed.left().slot())) : signature.sorts();
            damagedSorts.addAll(rewritten);
            rewritten.forEach(sort -> reasons.put(sort.name(), "a rule that is no rewrite rule was left out"));
            lostSteps.addAll(rewritten);
            return;
        }
        Application left = (Application) terms.term(typed.left());
        List<Formula> premises = new ArrayList<>();
        typed.conditions()
                .forEach(pair -> premises.add(new Formula.Equation(terms.term(pair.get(0)), terms.term(pair.get(1)))));
        Set<Variable> logical = new LinkedHashSet<>();
        typed.logical().forEach(variable -> logical.add(terms.logical(variable)));
        typed.guard()
                .map(terms::formula)
                .ifPresent(constraint -> premises.addAll(Constraint.guard(constraint, logical, left, signature)));
        Term right = terms.term(typed.right());
        Set<Variable> free = Terms.variables(right);
        free.removeAll(Terms.variables(left));
        premises.forEach(premise -> free.removeAll(Formulas.freeVariables(premise)));
        // In a constrained rule, such a variable takes any value of the theory.
        free.stream()
                .filter(variable -> isTheorySort(variable.sort()))
                .forEach(variable -> premises.add(new Formula.Equation(variable, variable)));
        free.removeIf(variable -> isTheorySort(variable.sort()));
        if (!free.isEmpty()) {
            warn(
                    span,
                    "the right side uses `" + free.iterator().next().name() + "`, which "
                            + (premises.isEmpty()
                                    ? "does not occur in the left side"
                                    : "occurs neither in the left side nor in a condition"));
        }
        Rule rule = new Rule(
                left,
                Terms.mapVariables(right, variable -> free.contains(variable) ? new Hole(variable.sort()) : variable),
                Formulas.and(premises),
                false);
        rules.add(rule);
        places.put(rule, span);
        placeHoles(typed.right());
        List<Differences.Premise> conditions = IntStream.range(
                        0, typed.conditions().size())
                .mapToObj(i -> new Differences.Premise(
                        (Formula.Equation) premises.get(i),
                        typed.text().conditions().get(i).relation()))
                .toList();
        origins.put(
                rule,
                new Differences.Origin(
                        conditions, typed.text().relative(), free.isEmpty() ? Optional.empty() : Optional.of(right)));
    }

    private void placeHoles(Typed term) {
        if (term.kind() == Typed.Kind.HOLE) {
            places.putHole(term.span());
        }
        term.arguments().forEach(this::placeHoles);
    }

    private void warn(Span span, String message) {
        syntax.problems.add(new Problem(Code.BAD_RULE, span, message).as(Severity.WARNING));
    }

    /** Where sorts are inferred, a lost rule might have made one sort of those of any of its symbols. */
    private Damage damage(Signature signature) {
        for (List<String> names : syntax.lostRules) {
            names.stream().limit(1).forEach(damagedNames::add);
            if (!syntax.isSorted()) {
                names.forEach(name -> inference.profile(name).forEach(slot -> damagedSorts.add(sort(slot))));
            }
        }
        if (syntax.incomplete) {
            signature.symbols().forEach(symbol -> damagedNames.add(symbol.name()));
        }
        boolean errors = syntax.problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR);
        return new Damage(damagedNames, damagedSorts, errors, reasons);
    }
}
