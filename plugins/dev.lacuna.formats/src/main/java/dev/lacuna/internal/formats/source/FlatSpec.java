package dev.lacuna.internal.formats.source;

import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A spec together with all that it imports, for a format in which it has to stand alone. */
public record FlatSpec(Signature signature, List<Rule> rules, List<Identity> identities) {
    /** The operations of the library's {@code Bool} come along only if they are used. */
    public static FlatSpec of(Specification spec) {
        Set<Profile> unused = new HashSet<>();
        List<Term> terms = new ArrayList<>();
        for (Specification part : spec.closure()) {
            if (part.name().equals("Bool") && !part.equals(spec) && isClosed(part)) {
                part.own().profiles().stream()
                        .filter(profile -> !profile.isConstructor())
                        .forEach(unused::add);
            } else {
                part.own().rules().forEach(rule -> terms.addAll(terms(rule)));
            }
        }
        Terms.symbols(terms).forEach(symbol -> symbol.profiles().forEach(unused::remove));
        FlatSpec whole = new FlatSpec(
                spec.signature(),
                spec.allRules(),
                spec.closure().stream()
                        .flatMap(part -> part.own().identities().stream())
                        .toList());
        return whole.rebuilt(symbol -> !unused.containsAll(symbol.profiles()), Symbol::name, UnaryOperator.identity());
    }

    /** Whether no rule calls an operation. */
    private static boolean isClosed(Specification spec) {
        return spec.own().rules().stream()
                .allMatch(rule -> !rule.isGuarded() && rule.right().isConstructorTerm());
    }

    /** Both sides of the rule, and the terms of its guard. */
    public static List<Term> terms(Rule rule) {
        return Stream.concat(Stream.of(rule.left(), rule.right()), Formulas.terms(rule.guard()).stream())
                .toList();
    }

    public List<Profile> profiles() {
        return signature.symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .toList();
    }

    /** The same with other names. Each function is asked once for each symbol or sort. */
    public FlatSpec renamed(Function<Symbol, String> symbols, UnaryOperator<Sort> sorts) {
        return rebuilt(symbol -> true, symbols, sorts);
    }

    /** The rule with variables whose names are allowed, and differ from each other and from those of all symbols. */
    public Rule withVariables(Rule rule, UnaryOperator<String> allowed, Predicate<String> reserved) {
        Set<Variable> all = Terms.variables(rule.left());
        all.addAll(Formulas.allVariables(rule.guard()));
        Map<Variable, Variable> names = new HashMap<>(new VariableNames(signature, List.of(), all).name(all));
        Function<Variable, String> wish =
                variable -> allowed.apply(names.getOrDefault(variable, variable).name());
        Names free = new Names(
                all.stream().map(wish).toList(),
                reserved.or(name -> !signature.symbolsNamed(name).isEmpty()));
        all.forEach(variable -> names.put(variable, new Variable(free.take(wish.apply(variable)), variable.sort())));
        return new Rule(
                (Application) Terms.substitute(rule.left(), names),
                Terms.substitute(rule.right(), names),
                Formulas.rename(rule.guard(), names),
                rule.otherwise());
    }

    private FlatSpec rebuilt(Predicate<Symbol> kept, Function<Symbol, String> symbols, UnaryOperator<Sort> sorts) {
        Signature.Builder builder = new Signature.Builder();
        Map<Sort, Sort> sortImages = new HashMap<>();
        UnaryOperator<Sort> sort = old -> sortImages.computeIfAbsent(old, sorts);
        for (Sort old : signature.sorts()) {
            builder.sort(sort.apply(old));
            if (signature.isNumeric(old)) {
                builder.numericSort(sort.apply(old));
            }
        }
        signature
                .subsorts()
                .forEach(old -> builder.subsort(new Subsort(sort.apply(old.lower()), sort.apply(old.upper()))));
        Map<Profile, Profile> images = new HashMap<>();
        for (Symbol symbol : signature.symbols().stream().filter(kept).toList()) {
            String name = symbols.apply(symbol);
            for (Profile old : symbol.profiles()) {
                Profile image = new Profile(
                        name,
                        old.arguments().stream().map(sort).toList(),
                        sort.apply(old.result()),
                        old.role(),
                        old.attributes(),
                        old.builtIn());
                images.put(old, image);
                builder.profile(image);
            }
        }
        Image image = new Image(builder.build(), images, sort);
        return new FlatSpec(
                image.signature,
                rules.stream()
                        .filter(rule -> kept.test(rule.head()))
                        .map(image::rule)
                        .toList(),
                identities.stream()
                        .map(old -> new Identity(
                                image.profile(old.profile()), image.term(old.element()), old.onLeft(), old.onRight()))
                        .toList());
    }

    private record Image(Signature signature, Map<Profile, Profile> profiles, UnaryOperator<Sort> sorts) {
        Profile profile(Profile old) {
            return Objects.requireNonNull(profiles.get(old));
        }

        Rule rule(Rule old) {
            return new Rule((Application) term(old.left()), term(old.right()), formula(old.guard()), old.otherwise());
        }

        Formula formula(Formula old) {
            if (old instanceof Formula.Equation equation) {
                return new Formula.Equation(term(equation.left()), term(equation.right()));
            }
            List<Variable> bound = Formulas.bound(old).stream()
                    .map(variable -> (Variable) term(variable))
                    .toList();
            if (old instanceof Formula.Exists exists) {
                return new Formula.Exists(bound, formula(exists.body()));
            }
            return old instanceof Formula.ForAll all
                    ? new Formula.ForAll(bound, formula(all.body()))
                    : Formulas.mapOperands(old, this::formula);
        }

        Term term(Term old) {
            if (old instanceof Application call) {
                return signature
                        .symbol(profile(call.symbol().profiles().get(0)))
                        .apply(call.arguments().stream().map(this::term).toList());
            } else if (old instanceof Variable variable) {
                return new Variable(variable.name(), sorts.apply(old.sort()));
            } else if (old instanceof OpaqueValue value) {
                return new OpaqueValue(sorts.apply(old.sort()), value.index());
            }
            return old instanceof Hole ? new Hole(sorts.apply(old.sort())) : old;
        }
    }
}
