package dev.lacuna.internal.core.axioms;

import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random spec over a collection of two letters, with some of the axioms, and a judge that shares no code with the analyses: it
 * spells terms so that equal ones look alike, and matches by trying all substitutions.
 */
final class RandomCollections {
    private static final Sort LETTER = new Sort("Letter");
    private static final Sort SOME = new Sort("Some");
    private static final Sort ANY = new Sort("Any");
    private static final int MOST_LETTERS = 4;

    final Profile operation;
    final Specification specification;
    final List<Term> terms = new ArrayList<>();

    private final Random random;
    private final boolean associative;
    private final boolean commutative;
    private final boolean identity;
    private final Signature signature;
    private final Symbol join;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, Set<Term>> reducts = new HashMap<>();
    private final Map<Term, List<String>> knownParts = new HashMap<>();
    private int variables;

    RandomCollections(long seed, boolean linear, boolean recursive) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        associative = random.nextInt(4) > 0;
        commutative = !associative || random.nextBoolean();
        identity = random.nextInt(3) == 0;
        Set<Profile.Attribute> axioms = Stream.of(
                        Profile.Attribute.ASSOC, Profile.Attribute.COMM, Profile.Attribute.IDENTITY)
                .filter(Map.of(
                        Profile.Attribute.ASSOC,
                        associative,
                        Profile.Attribute.COMM,
                        commutative,
                        Profile.Attribute.IDENTITY,
                        identity)::get)
                .collect(Collectors.toSet());
        int arity = 1 + random.nextInt(2);
        operation = new Profile(
                "f",
                Collections.nCopies(arity, ANY),
                ANY,
                Profile.Role.OPERATION,
                arity == 2 && random.nextInt(3) == 0 ? Set.of(Profile.Attribute.COMM) : Set.of());
        List<Profile> profiles = new ArrayList<>(List.of(
                Profile.constructor("a", List.of(), LETTER),
                Profile.constructor("b", List.of(), LETTER),
                Profile.constructor("e", List.of(), identity ? ANY : SOME),
                operation));
        Stream.of(List.of(ANY, ANY, ANY), List.of(SOME, ANY, SOME), List.of(ANY, SOME, SOME))
                .forEach(sorts -> profiles.add(
                        new Profile("+", sorts.subList(0, 2), sorts.get(2), Profile.Role.CONSTRUCTOR, axioms)));
        Signature.Builder builder =
                new Signature.Builder().subsort(new Subsort(LETTER, SOME)).subsort(new Subsort(SOME, ANY));
        profiles.forEach(builder::profile);
        signature = builder.build();
        join = signature.symbolsNamed("+").get(0);
        addRules(linear, recursive);
        List<Identity> identities =
                identity ? List.of(new Identity(join.profiles().get(0), constant("e"), true, true)) : List.of();
        specification = new Specification(
                "Random",
                signature,
                List.of(),
                new Declarations(
                        signature.sorts(), signature.subsorts(), profiles, List.of(), rules, List.of(), identities),
                Damage.NONE);
        addTerms();
    }

    private Term constant(String name) {
        return signature.symbolsNamed(name).get(0).apply();
    }

    private void addRules(boolean linear, boolean recursive) {
        Symbol symbol = signature.symbol(operation);
        for (int count = 2 + random.nextInt(5); count > 0; count--) {
            List<Variable> used = new ArrayList<>();
            Application left =
                    symbol.apply(Stream.generate(() -> pattern(1 + random.nextInt(4 - symbol.arity()), used, linear))
                            .limit(symbol.arity())
                            .toList());
            Supplier<Term> part = () -> Stream.generate(() -> used.isEmpty() || random.nextInt(4) == 0
                            ? constant("a")
                            : used.get(random.nextInt(used.size())))
                    .limit(1L + random.nextInt(2))
                    .reduce(join::apply)
                    .orElseThrow();
            rules.add(new Rule(
                    left,
                    recursive && random.nextInt(3) == 0
                            ? symbol.apply(
                                    Stream.generate(part).limit(symbol.arity()).toList())
                            : part.get()));
        }
        if (random.nextInt(3) == 0) {
            Variable letter = new Variable("l", LETTER);
            Term first = linear ? constant("a") : letter;
            rules.add(new Rule(
                    join.apply(first, linear && random.nextBoolean() ? constant("b") : first),
                    recursive && random.nextBoolean() ? join.apply(constant("b"), first) : first));
        }
    }

    Term pattern(int leaves, List<Variable> used, boolean linear) {
        if (leaves > 1) {
            int left = 1 + random.nextInt(leaves - 1);
            return join.apply(pattern(left, used, linear), pattern(leaves - left, used, linear));
        } else if (random.nextInt(3) == 0 || (linear && used.size() == 3)) {
            return constant(List.of("a", "b", "e").get(random.nextInt(3)));
        } else if (!linear && !used.isEmpty() && (used.size() == 3 || random.nextInt(3) == 0)) {
            return used.get(random.nextInt(used.size()));
        }
        used.add(new Variable("x" + variables++, List.of(LETTER, SOME, ANY, ANY).get(random.nextInt(4))));
        return used.get(used.size() - 1);
    }

    private void addTerms() {
        Set<String> seen = new HashSet<>();
        Stream.of("a", "b", "e")
                .map(this::constant)
                .filter(term -> seen.add(spelling(term)))
                .forEach(terms::add);
        for (int round = 1; round < MOST_LETTERS; round++) {
            List<Term> known = List.copyOf(terms);
            known.stream()
                    .flatMap(left -> known.stream().<Term>map(right -> join.apply(left, right)))
                    .filter(term -> term.size() < 2L * MOST_LETTERS && seen.add(spelling(term)))
                    .forEach(terms::add);
        }
        for (Rule rule : rules) {
            for (Map<Variable, Term> assignment : assignments(Terms.variables(rule.left()))) {
                reducts.computeIfAbsent(spelling(Terms.substitute(rule.left(), assignment)), key -> new HashSet<>())
                        .add(Terms.substitute(rule.right(), assignment));
            }
        }
    }

    private long letters(Term term) {
        return identity && term.sort().equals(ANY) ? 0 : (term.size() + 1) / 2;
    }

    /** Those with few letters in all. */
    List<Map<Variable, Term>> assignments(Collection<Variable> unknowns) {
        List<Map<Variable, Term>> all = List.of(Map.of());
        for (Variable variable : unknowns) {
            all = all.stream()
                    .flatMap(partial -> terms.stream()
                            .filter(term -> signature.order().isBelow(term.sort(), variable.sort())
                                    && partial.values().stream()
                                                            .mapToLong(this::letters)
                                                            .sum()
                                                    + letters(term)
                                            <= MOST_LETTERS)
                            .map(term -> {
                                Map<Variable, Term> longer = new HashMap<>(partial);
                                longer.put(variable, term);
                                return longer;
                            }))
                    .toList();
        }
        return all;
    }

    private List<String> parts(Term term) {
        if (!knownParts.containsKey(term)) {
            knownParts.put(term, split(term));
        }
        return knownParts.get(term);
    }

    private List<String> split(Term term) {
        if (!((Application) term).symbol().equals(join)) {
            return identity && term.equals(constant("e")) ? List.of() : List.of(spelling(term));
        }
        List<String> parts = new ArrayList<>();
        term.arguments()
                .forEach(argument -> parts.addAll(
                        associative || parts(argument).size() < 2 ? parts(argument) : List.of(spelling(argument))));
        if (!associative
                && term.arguments().stream()
                        .anyMatch(argument -> parts(argument).isEmpty())) {
            return term.arguments().stream()
                    .flatMap(argument -> parts(argument).stream())
                    .toList();
        }
        return commutative ? parts.stream().sorted().toList() : parts;
    }

    private static String spelling(List<String> parts) {
        return parts.size() < 2 ? parts.stream().findFirst().orElse("e") : parts.toString();
    }

    String spelling(Term term) {
        Application top = (Application) term;
        if (top.symbol().equals(join)) {
            return spelling(parts(term));
        }
        Stream<String> arguments = term.arguments().stream().map(this::spelling);
        return top.symbol().name()
                + (term.arguments().isEmpty()
                        ? ""
                        : (top.symbol().isCommutative() ? arguments.sorted() : arguments).toList());
    }

    /** The rules between constructors have two letters on the left, so only pairs need looking at. */
    boolean isValue(Term term) {
        if (!associative) {
            return Terms.subterms(term).stream().noneMatch(part -> reducts.containsKey(spelling(part)));
        }
        List<String> parts = parts(term);
        return IntStream.range(0, parts.size())
                .noneMatch(i -> IntStream.range(i + 1, commutative ? parts.size() : Math.min(parts.size(), i + 2))
                        .anyMatch(j -> reducts.containsKey(spelling(List.of(parts.get(i), parts.get(j))))));
    }

    /** The calls on the small values. */
    List<Application> calls() {
        List<Variable> arguments = IntStream.range(0, operation.arguments().size())
                .mapToObj(i -> new Variable("v" + i, ANY))
                .toList();
        return assignments(arguments).stream()
                .filter(assignment -> assignment.values().stream().allMatch(this::isValue))
                .map(assignment -> signature.symbol(operation).apply(Terms.substitute(arguments, assignment)))
                .toList();
    }

    /** What a call on small values rewrites to in one step. */
    Set<Term> reducts(Term call) {
        return reducts.getOrDefault(spelling(call), Set.of());
    }

    boolean isExact() {
        return !associative;
    }

    @Override
    public String toString() {
        return join.profiles().get(0).attributes() + " " + operation.attributes() + " "
                + rules.stream()
                        .map(rule -> rule.left() + " -> " + rule.right())
                        .toList();
    }
}
