package dev.lacuna.internal.formats.maude.lower;

import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.model.Strings;
import dev.lacuna.internal.formats.maude.model.Vocabulary;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The signature for a scope. A kind that is named, or is the result of a partial operator, becomes a sort above all of
 * its sorts. Numbers are successors of zero. Each string, quoted identifier and float in the text is a constant, and
 * one more constructor, over an opaque sort, stands for all the others.
 */
public final class Symbols {
    /** The name of what is left of a conditional once its {@code else} branch is chosen; see {@link Guards}. */
    public static final String CHOICE = "if_then ... else_fi";

    static final int LARGEST_NUMBER = 1_000;

    private static final Sort OTHER = new Sort("<Spelling>");
    private static final Sort NOTHING = new Sort("<Nothing>");

    private final Scope scope;
    private final Constructors constructors;
    private final Map<Operator, Profile> profiles = new HashMap<>();
    private final Map<Expression.Literal, Profile> literals = new HashMap<>();
    private final Map<String, Profile> choices = new HashMap<>();
    private final Set<Profile> generated = new LinkedHashSet<>();
    private final Map<Profile, Family> families = new HashMap<>();
    private final Signature signature;

    Symbols(Scope scope, Constructors constructors, Predicate<Family> isIntact, Set<String> choiceKinds) {
        this.scope = scope;
        this.constructors = constructors;
        scope.families().stream()
                .filter(family -> family.first().polymorphic().isEmpty())
                .filter(family -> !Guards.SHORT_CUTS.contains(family.hook()) || !isIntact.test(family))
                .forEach(this::declare);
        scope.literals().forEach(this::declare);
        scope.vocabulary.hooked(Operator.TRUE).ifPresent(truth -> {
            for (String kind : choiceKinds) {
                for (Sort sort : scope.sortsBeside(kind)) {
                    Profile choice = Profile.operation(
                            CHOICE, List.of(new Sort(truth.first().result()), sort), sort);
                    choices.put(kind, choice);
                    generated.add(choice);
                }
            }
        });
        Signature.Builder builder = builder(scope.parts);
        kindInclusions().forEach(builder::subsort);
        generated.forEach(builder::profile);
        closeUnions(builder.build());
        generated.forEach(builder::profile);
        signature = builder.build();
    }

    /**
     * A sort with subsorts and no constructor has just the values of those. Core would give it unknown values of its
     * own, so it gets a constructor that can never be applied.
     */
    private void closeUnions(Signature open) {
        Set<String> parameters = scope.parts.stream()
                .filter(Part::theory)
                .flatMap(part -> part.sorts().stream())
                .collect(Collectors.toSet());
        for (Sort sort : open.sorts()) {
            List<Sort> below = open.order().below(sort);
            if (open.isOpaque(sort)
                    && below.size() > 1
                    && open.order().kind(sort).stream()
                            .noneMatch(upper -> parameters.contains(upper.name())
                                    && open.order().isBelow(sort, upper))) {
                generated.add(Profile.constructor(NOTHING.name(), List.of(NOTHING), NOTHING));
                generated.add(Profile.constructor("<" + sort.name() + ">", List.of(NOTHING), sort));
            }
        }
    }

    private void declare(Family family) {
        Set<Profile.Attribute> axioms = EnumSet.noneOf(Profile.Attribute.class);
        if (!family.has(Operator.Flag.BUILT_IN) && canHaveAxioms(family)) {
            Map.of(
                            Profile.Attribute.ASSOC, family.has(Operator.Flag.ASSOC),
                            Profile.Attribute.COMM, family.has(Operator.Flag.COMM),
                            Profile.Attribute.IDENTITY, scope.identity(family).isPresent())
                    .forEach((axiom, holds) -> axioms.addAll(holds ? Set.of(axiom) : Set.of()));
        }
        Map<List<Sort>, Profile> bySorts = new HashMap<>();
        List<Operator> constructorsFirst = family.members().stream()
                .sorted(Comparator.comparing(member -> !constructors.contains(member)))
                .toList();
        for (Operator member : constructorsFirst) {
            Profile profile =
                    family.first().standsForLiterals() ? otherLiterals(member, family) : profile(member, axioms);
            List<Sort> sorts = Stream.concat(profile.arguments().stream(), Stream.of(profile.result()))
                    .toList();
            profiles.put(member, bySorts.computeIfAbsent(sorts, key -> profile));
            families.put(profile, family);
        }
    }

    private boolean canHaveAxioms(Family family) {
        return family.first().arguments().size() == 2
                && scope.parts.stream()
                        .noneMatch(part -> !Collections.disjoint(part.loss().operators(), family.members()));
    }

    /** The only floats that are not finite are two literals, which are always in scope. */
    private static Profile otherLiterals(Operator member, Family family) {
        String sort = (family.hook().equals(Operator.FLOATS) ? family.first() : member).result();
        return Profile.constructor("<" + sort + ">", List.of(OTHER), new Sort(sort));
    }

    private Profile profile(Operator member, Set<Profile.Attribute> axioms) {
        boolean partial = member.has(Operator.Flag.PARTIAL);
        Set<Profile.Attribute> attributes = new HashSet<>(axioms);
        if ((partial || Kinds.isKind(member.result())) && !constructors.contains(member)) {
            attributes.add(Profile.Attribute.PARTIAL);
        }
        // An associative operator has to take its own results.
        boolean wide = partial && axioms.contains(Profile.Attribute.ASSOC);
        return new Profile(
                member.name(),
                member.arguments().stream()
                        .map(type -> scope.sort(wide ? kindOf(type) : type))
                        .toList(),
                scope.sort(partial ? kindOf(member.result()) : member.result()),
                constructors.contains(member) ? Profile.Role.CONSTRUCTOR : Profile.Role.OPERATION,
                attributes);
    }

    private static String kindOf(String type) {
        return "[" + Kinds.sortIn(type) + "]";
    }

    static boolean isTooLarge(Expression.Literal literal) {
        return literal.operator().hook().equals(Operator.SUCCESSOR)
                && (literal.text().length() > 9 || Integer.parseInt(literal.text()) > LARGEST_NUMBER);
    }

    private void declare(Expression.Literal literal) {
        scope.vocabulary.family(literal.operator()).ifPresent(family -> {
            boolean narrow =
                    switch (family.hook()) {
                        case Operator.STRINGS -> Strings.isCharacter(literal.text());
                        case Operator.FLOATS -> !literal.text().endsWith("Infinity");
                        default -> true;
                    };
            String sort = (narrow
                            ? family.first()
                            : family.members().get(family.members().size() - 1))
                    .result();
            if (family.first().standsForLiterals() || isTooLarge(literal)) {
                Profile.Role role = isTooLarge(literal) ? Profile.Role.OPERATION : Profile.Role.CONSTRUCTOR;
                Profile constant = new Profile(literal.text(), List.of(), new Sort(sort), role, Set.of());
                literals.put(literal, constant);
                generated.add(constant);
            }
        });
    }

    /** The declarations of these parts that are in scope. */
    Signature.Builder builder(List<Part> parts) {
        Signature.Builder builder = new Signature.Builder();
        for (Part part : parts) {
            sorts(part).forEach(builder::sort);
            subsorts(part).forEach(builder::subsort);
            profiles(part).forEach(builder::profile);
        }
        return builder;
    }

    List<Sort> sorts(Part part) {
        return part.sorts().stream().filter(scope::has).map(Sort::new).toList();
    }

    List<Subsort> subsorts(Part part) {
        return part.subsorts().stream()
                .filter(subsort -> scope.has(subsort.upper()))
                .map(Symbols::subsort)
                .toList();
    }

    static Subsort subsort(Part.Inclusion inclusion) {
        return new Subsort(new Sort(inclusion.lower()), new Sort(inclusion.upper()));
    }

    List<Profile> profiles(Part part) {
        return part.operators().stream()
                .flatMap(operator -> profile(operator).stream())
                .toList();
    }

    List<Subsort> kindInclusions() {
        return scope.namedKinds().stream()
                .flatMap(kind -> scope.kinds.sortsBeside(kind).stream()
                        .map(sort -> new Subsort(new Sort(sort), scope.sort(kindOf(kind)))))
                .toList();
    }

    List<Profile> generated() {
        return List.copyOf(generated);
    }

    public Signature signature() {
        return signature;
    }

    public Vocabulary vocabulary() {
        return scope.vocabulary;
    }

    /** Nothing for a literal or a {@link #CHOICE}. */
    public Optional<Family> family(Symbol symbol) {
        return Optional.ofNullable(families.get(symbol.profiles().get(0)));
    }

    static boolean isChoice(Term term) {
        return term instanceof Application call && call.symbol().name().equals(CHOICE);
    }

    /** Whether its rules only imitate Maude: it is a conditional, a connective or arithmetic. */
    boolean isComputed(Symbol symbol) {
        return symbol.name().equals(CHOICE) || isConnective(symbol) || isArithmetic(symbol);
    }

    boolean isConnective(Symbol symbol) {
        return isBuiltIn(symbol) && takesTruthValues(symbol);
    }

    boolean isArithmetic(Symbol symbol) {
        return isBuiltIn(symbol) && !takesTruthValues(symbol);
    }

    boolean isTruthValue(Term term) {
        return term instanceof Application constant
                && family(constant.symbol())
                        .filter(family -> family.hook().equals(Operator.TRUE)
                                || family.hook().equals(Operator.FALSE))
                        .isPresent();
    }

    private boolean isBuiltIn(Symbol symbol) {
        return symbol.arity() > 0
                && family(symbol)
                        .filter(family -> family.has(Operator.Flag.BUILT_IN)
                                && !family.hook().equals(Operator.SUCCESSOR))
                        .isPresent();
    }

    private boolean takesTruthValues(Symbol symbol) {
        String kind = scope.kinds.of(symbol.profiles().get(0).arguments().get(0).name());
        return scope.vocabulary
                        .hooked(Operator.TRUE)
                        .filter(truth -> truth.kind().equals(kind))
                        .isPresent()
                && family(symbol).orElseThrow().kind().equals(kind);
    }

    Optional<Profile> profile(Operator declared) {
        return Optional.ofNullable(profiles.get(declared));
    }

    Symbol symbol(Family family) {
        return signature.symbol(profile(family.first()).orElseThrow());
    }

    Optional<Symbol> choice(Sort sort) {
        return Optional.ofNullable(choices.get(scope.kinds.of(sort.name()))).map(signature::symbol);
    }

    Optional<Term> literal(Expression.Literal literal, Family family) {
        Profile constant = literals.get(literal);
        if (constant != null) {
            return Optional.of(signature.symbol(constant).apply());
        }
        return scope.families().stream()
                .filter(zero -> zero.first().arguments().isEmpty()
                        && zero.kind().equals(family.kind())
                        && (zero.hook().equals("0") || zero.name().equals("0")))
                .findFirst()
                .map(zero -> {
                    Term number = symbol(zero).apply();
                    for (int i = Integer.parseInt(literal.text()); i > 0; i--) {
                        number = symbol(family).apply(number);
                    }
                    return number;
                });
    }
}
