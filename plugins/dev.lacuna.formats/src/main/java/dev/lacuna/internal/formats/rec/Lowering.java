package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.rec.Includes.Part;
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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Makes a spec of a file and those that its header names. They share one signature, because an included file may use
 * names that only another one declares. Each included file counts as extended.
 */
final class Lowering {
    private final List<Part> parts;
    private final Consumer<Problem> problems;
    private final Set<String> declaredSorts = new HashSet<>();
    private final Set<String> reported = new HashSet<>();
    private final Set<String> damagedNames = new HashSet<>();
    private final Set<Sort> damagedSorts = new HashSet<>();
    private final IdentityHashMap<Syntax.Declaration, Profile> profiles = new IdentityHashMap<>();
    private final Map<String, Variable> variables = new HashMap<>();
    private final Map<String, Hole> holes = new HashMap<>();
    private final Signature signature;

    Lowering(List<Part> parts, Consumer<Problem> problems) {
        this.parts = parts;
        this.problems = problems;
        Signature.Builder builder = new Signature.Builder();
        for (Part part : parts) {
            part.syntax().sorts.forEach(sort -> declaredSorts.add(sort.text()));
            part.syntax().sorts.forEach(sort -> builder.sort(new Sort(sort.text())));
            damagedNames.addAll(part.syntax().garbled);
            part.syntax().garbled.forEach(name -> damagedSorts.add(new Sort(name)));
        }
        Set<Profile> seen = new HashSet<>();
        parts.forEach(part -> part.syntax().declarations.stream()
                .filter(Lowering::declaresHole)
                .forEach(declaration -> holes.put(declaration.name().text(), new Hole(sort(declaration.result())))));
        parts.forEach(part -> part.syntax()
                .rules
                .forEach(rule -> holes.remove(rule.left().name().text())));
        parts.forEach(part -> part.syntax().declarations.stream()
                .filter(declaration -> !holes.containsKey(declaration.name().text()))
                .forEach(declaration -> declare(declaration, seen).ifPresent(builder::profile)));
        signature = builder.build();
    }

    private static boolean declaresHole(Syntax.Declaration declaration) {
        return declaration.role() == Profile.Role.OPERATION
                && declaration.arguments().isEmpty()
                && declaration.name().is(RecStubs.holeName(declaration.result().text()));
    }

    private Optional<Profile> declare(Syntax.Declaration declaration, Set<Profile> seen) {
        String name = declaration.name().text();
        Profile profile = new Profile(
                name,
                declaration.arguments().stream().map(this::sort).toList(),
                sort(declaration.result()),
                declaration.role(),
                Set.of());
        if (!seen.add(Profile.operation(name, profile.arguments(), profile.result()))) {
            problems.accept(
                    declaration.name().problem(Code.DUPLICATE, "`" + name + "` is already declared with these sorts"));
            damagedNames.add(name);
            return Optional.empty();
        }
        profiles.put(declaration, profile);
        return Optional.of(profile);
    }

    private Sort sort(Token name) {
        Sort sort = new Sort(name.text());
        if (!declaredSorts.contains(name.text())) {
            undeclared(name, "sort");
            damagedSorts.add(sort);
        }
        return sort;
    }

    private void undeclared(Token name, String what) {
        if (reported.add(what + name.text()) && !damagedSorts.contains(new Sort(name.text()))) {
            problems.accept(
                    name.problem(
                            Code.UNRESOLVED,
                            "the " + what + " `" + name.text()
                                    + "` is used but never declared; if this file is a fragment, check the file that includes it"));
        }
    }

    /**
     * The spec of the last part.
     *
     * @param incomplete whether text is missing, which could add to any sort or operation
     * @param hasErrors tells, when all is lowered, whether any problem was reported
     */
    LocatedSpec lower(boolean incomplete, BooleanSupplier hasErrors) {
        Part checked = parts.get(parts.size() - 1);
        Places places = new Places(checked.syntax().name.map(Token::visible).orElse(new Span(0, 0)));
        List<Import> imports = new ArrayList<>();
        for (Part part : parts.subList(0, parts.size() - 1)) {
            Import used = new Import(
                    new Specification(name(part), signature, List.of(), declarations(part, places), Damage.NONE),
                    false);
            part.source().includedAt().ifPresent(span -> places.put(used, span));
            imports.add(used);
        }
        Declarations own = declarations(checked, places);
        if (incomplete) {
            signature.symbols().forEach(symbol -> damagedNames.add(symbol.name()));
        }
        Damage damage = new Damage(damagedNames, damagedSorts, hasErrors.getAsBoolean());
        return new LocatedSpec(new Specification(name(checked), signature, imports, own, damage), places, Notation.REC);
    }

    private static String name(Part part) {
        return part.syntax()
                .name
                .map(Token::text)
                .orElse(String.valueOf(part.source().path().getFileName()));
    }

    private Declarations declarations(Part part, Places places) {
        Syntax syntax = part.syntax();
        syntax.sorts.forEach(sort -> places.put(new Sort(sort.text()), sort.visible()));
        List<Profile> own = new ArrayList<>();
        for (Syntax.Declaration declaration : syntax.declarations) {
            Profile profile = profiles.get(declaration);
            if (profile != null) {
                own.add(profile);
                places.put(profile, declaration.name().visible());
            }
        }
        syntax.variables.forEach(variable -> variables.put(
                variable.name().text(), new Variable(variable.name().text(), sort(variable.sort()))));
        Names names = new Names(signature, variables, holes, this::undeclared, problems);
        List<Rule> rules = new ArrayList<>();
        for (Syntax.RuleText text : syntax.rules) {
            Optional<Rule> rule = rule(text, names);
            rule.ifPresentOrElse(
                    rules::add, () -> damagedNames.add(text.left().name().text()));
            rule.ifPresent(lowered -> places.put(lowered, span(text)));
            placeHoles(text.right(), places);
        }
        syntax.evaluations.forEach(tree -> names.term(tree, Optional.empty()));
        List<Sort> sorts = syntax.sorts.stream()
                .map(sort -> new Sort(sort.text()))
                .distinct()
                .toList();
        return new Declarations(sorts, List.of(), own, List.copyOf(variables.values()), rules, List.of());
    }

    private void placeHoles(Syntax.Tree tree, Places places) {
        if (holes.containsKey(tree.name().text())) {
            places.putHole(tree.name().visible());
        }
        tree.arguments().forEach(argument -> placeHoles(argument, places));
    }

    private static Span span(Syntax.RuleText rule) {
        Token last = (rule.conditions().isEmpty()
                        ? rule.right()
                        : rule.conditions().get(rule.conditions().size() - 1).right())
                .last();
        return Span.between(
                rule.left().name().visible().offset(), last.visible().end());
    }

    private Optional<Rule> rule(Syntax.RuleText text, Names names) {
        Optional<Term> left = names.term(text.left(), Optional.empty());
        Optional<Term> right = names.term(text.right(), left.map(Term::sort));
        List<Formula> conditions = new ArrayList<>();
        for (Syntax.Condition condition : text.conditions()) {
            Optional<Term> first = names.term(condition.left(), Optional.empty());
            Optional<Term> second = names.term(condition.right(), first.map(Term::sort));
            if (first.isPresent() && second.isPresent()) {
                Formula equation = new Formula.Equation(first.get(), second.get());
                conditions.add(condition.equal() ? equation : Formulas.not(equation));
            }
        }
        if (left.isEmpty()
                || right.isEmpty()
                || conditions.size() < text.conditions().size()) {
            return Optional.empty();
        }
        Formula guard = Formulas.and(conditions);
        Set<Variable> unbound = Terms.variables(right.get());
        unbound.addAll(Formulas.freeVariables(guard));
        unbound.removeAll(Terms.variables(left.get()));
        if (Terms.hasHole(left.get()) || Formulas.terms(guard).stream().anyMatch(Terms::hasHole)) {
            problems.accept(text.left().name().problem(Code.BAD_RULE, "only a right side can be left open"));
            return Optional.empty();
        } else if (left.get() instanceof Application call && unbound.isEmpty()) {
            return Optional.of(new Rule(call, right.get(), guard, false));
        } else if (left.get() instanceof Variable variable) {
            damagedSorts.add(variable.sort());
        }
        String why = left.get() instanceof Variable
                ? "the left side is a variable"
                : "the variable `" + unbound.iterator().next().name() + "` is not on the left side";
        problems.accept(text.left().name().problem(Code.BAD_RULE, why));
        return Optional.empty();
    }
}
