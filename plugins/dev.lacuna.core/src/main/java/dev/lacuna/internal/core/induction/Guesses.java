package dev.lacuna.internal.core.induction;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Occurrence;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Guesses lemmas by running terms. A left side is the top of a call on which a proof got stuck, such as {@code x + s(y)}. Its right
 * side is the simplest term of depth two that has the same values on some samples, here {@code s(x + y)}.
 */
final class Guesses {
    private static final int SAMPLES = 24;
    private static final int MAX_WHOLE = 7;
    private static final int MAX_CANDIDATES = 3;
    private static final int MAX_TERMS_PER_PROFILE = 4_000;

    private final Theory theory;
    private final Tester tester;
    private final List<Profile> profiles;
    private final List<Variable> declared;
    private final Budget budget;
    private final Map<Term, Optional<Term>> results = new HashMap<>();

    /** A term with its value on each sample. */
    private record Sampled(Term term, List<Term> values) {}

    /** The right sides have the symbols that the theorem can call, and the constructors of their sorts. */
    Guesses(Theory theory, Tester tester, Conjecture theorem, List<Variable> declared, Budget budget) {
        this.theory = theory;
        this.tester = tester;
        this.declared = declared;
        this.budget = budget;
        this.profiles = theory.callGraph().reachable(Terms.symbols(theorem.terms())).stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(symbol),
                        symbol.profiles().stream()
                                .flatMap(profile -> theory.signature().constructorsInKind(profile.result()).stream())))
                .distinct()
                .sorted(Comparator.comparingInt(Symbol::index))
                .flatMap(symbol -> symbol.profiles().stream())
                .sorted(Comparator.comparingInt(profile -> profile.arguments().size()))
                .toList();
    }

    /** Each call in the goals with variables for all its arguments, then for all but the top of one, then with no variable repeated. Inner calls come first. */
    List<Application> leftSides(List<Conjecture> goals) {
        List<Application> calls = goals.stream()
                .flatMap(goal -> goal.terms().stream())
                .flatMap(term -> Occurrence.allIn(term).stream())
                .map(Occurrence::subterm)
                .filter(call -> !call.symbol().hasConstructor() && !Numbers.isBuiltIn(call) && !call.isGround())
                .sorted(Comparator.comparingLong(Term::size))
                .toList();
        List<Term> sides = new ArrayList<>();
        calls.stream().filter(call -> call.arguments().size() > 1).forEach(call -> sides.add(opened(call)));
        for (Application call : calls) {
            for (int i = 0; i < call.arguments().size(); i++) {
                if (call.arguments().get(i) instanceof Application inner) {
                    List<Term> arguments = new ArrayList<>(opened(call).arguments());
                    arguments.set(i, opened(inner));
                    sides.add(call.symbol().apply(arguments));
                }
            }
        }
        calls.stream()
                .filter(call -> call.size() <= MAX_WHOLE)
                .forEach(call -> sides.add(
                        Terms.mapVariables(call, variable -> theory.fresh().next(variable.sort()))));
        return sides.stream()
                .map(side -> (Application) Terms.substitute(
                        side, new VariableNames(theory.signature(), declared, List.of()).name(Terms.variables(side))))
                .distinct()
                .toList();
    }

    private Application opened(Application call) {
        return call.map(argument -> theory.fresh().next(argument.sort()));
    }

    /** An equation that small values do not refute, and that would take the left side further than the simplifier does. */
    Optional<Conjecture> lemma(Application left, Simplifier simplifier) {
        if (!simplifier.normalise(left).equals(left)) {
            return Optional.empty();
        }
        List<Variable> variables = List.copyOf(Terms.variables(left));
        List<Map<Variable, Term>> samples = new ArrayList<>();
        List<Term> wanted = new ArrayList<>();
        for (Map<Variable, Term> sample : tester.samples(variables, SAMPLES)) {
            // The last samples are the largest, and rule out the most.
            value(Terms.substitute(left, sample)).ifPresent(value -> {
                samples.add(0, sample);
                wanted.add(0, value);
            });
        }
        return samples.isEmpty()
                ? Optional.empty()
                : termsWith(wanted, left.sort(), parts(left, samples)).stream()
                        .map(simplifier::normalise)
                        .filter(right -> isProgress(left, right))
                        .sorted(Terms.SMALLEST_FIRST)
                        .map(right -> new Conjecture(List.of(), left, right))
                        .limit(MAX_CANDIDATES)
                        .filter(tester::isPlausible)
                        .findFirst();
    }

    private boolean isProgress(Application left, Term right) {
        boolean general = left.size() == left.arguments().size() + 1;
        if (general && Patterns.shape(left).equals(Patterns.shape(right))) {
            return !right.equals(left);
        }
        return !hasInstance(right, left)
                && (!Terms.sameSymbol(left, right) || right.size() <= left.size())
                && !(general && left.arguments().size() == 1);
    }

    private boolean hasInstance(Term term, Term pattern) {
        return Terms.has(
                term,
                part -> Matcher.match(pattern, part, theory.signature().order()).isPresent());
    }

    /**
     * The variables, the constants, the symbols applied to those, and the left side less one constructor. Of terms with the same
     * values it keeps the first.
     */
    private List<Sampled> parts(Application left, List<Map<Variable, Term>> samples) {
        Map<List<Term>, Sampled> byValues = new LinkedHashMap<>();
        Consumer<Term> add = term -> {
            List<Term> values = samples.stream()
                    .map(sample -> value(Terms.substitute(term, sample)))
                    .takeWhile(Optional::isPresent)
                    .map(Optional::orElseThrow)
                    .toList();
            if (values.size() == samples.size()) {
                byValues.putIfAbsent(values, new Sampled(term, values));
            }
        };
        Terms.variables(left).forEach(add);
        for (boolean constants : List.of(true, false)) {
            List<Sampled> atoms = List.copyOf(byValues.values());
            profiles.stream()
                    .filter(profile -> profile.arguments().isEmpty() == constants)
                    .flatMap(profile -> tuples(profile, atoms).stream()
                            .map(arguments -> applied(theory.signature().symbol(profile), arguments)))
                    .filter(term -> !hasInstance(term, left))
                    .forEach(add);
        }
        for (Occurrence place : Occurrence.allIn(left)) {
            place.subterm().arguments().stream()
                    .filter(inner -> place.subterm().symbol().hasConstructor()
                            && inner.sort().equals(place.subterm().sort()))
                    .map(place::replacedBy)
                    .forEach(add);
        }
        return List.copyOf(byValues.values());
    }

    private List<Term> termsWith(List<Term> wanted, Sort sort, List<Sampled> parts) {
        List<Term> found = new ArrayList<>();
        parts.stream().filter(part -> part.values().equals(wanted)).forEach(part -> found.add(part.term()));
        for (Profile profile : profiles) {
            Symbol symbol = theory.signature().symbol(profile);
            if (theory.signature().order().kind(sort).contains(profile.result())) {
                tuples(profile, parts).stream()
                        .filter(arguments -> IntStream.range(0, wanted.size())
                                .allMatch(i -> value(symbol, arguments, i)
                                        .filter(wanted.get(i)::equals)
                                        .isPresent()))
                        .forEach(arguments -> found.add(applied(symbol, arguments)));
            }
        }
        return found;
    }

    private List<List<Sampled>> tuples(Profile profile, List<Sampled> parts) {
        List<List<Sampled>> tuples = List.of(List.of());
        for (Sort sort : profile.arguments()) {
            List<Sampled> fitting = parts.stream()
                    .filter(part ->
                            theory.signature().order().isBelow(part.term().sort(), sort))
                    .toList();
            tuples = tuples.stream()
                    .flatMap(tuple -> fitting.stream()
                            .map(last -> Stream.concat(tuple.stream(), Stream.of(last))
                                    .toList()))
                    .limit(MAX_TERMS_PER_PROFILE)
                    .toList();
        }
        return tuples;
    }

    private static Term applied(Symbol symbol, List<Sampled> arguments) {
        return symbol.apply(arguments.stream().map(Sampled::term).toList());
    }

    private Optional<Term> value(Symbol symbol, List<Sampled> arguments, int sample) {
        return value(symbol.apply(arguments.stream()
                .map(argument -> argument.values().get(sample))
                .toList()));
    }

    private Optional<Term> value(Term call) {
        budget.step();
        return results.computeIfAbsent(call, tester::quickValue);
    }
}
