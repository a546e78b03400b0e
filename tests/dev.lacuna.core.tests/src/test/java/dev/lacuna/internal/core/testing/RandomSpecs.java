package dev.lacuna.internal.core.testing;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Small random specifications. The same seed and features give the same spec. */
public final class RandomSpecs {
    /** What a spec may use beyond left-linear, unguarded, many-sorted rules over free constructors. */
    public enum Feature {
        RELATED_CONSTRUCTORS,
        REPEATS_BETWEEN_CONSTRUCTORS,
        REPEATED_VARIABLES,
        GUARDS,
        SUBSORTS,
        /** Right sides and guards call operations. */
        CALLS
    }

    private final Random random;
    private final Set<Feature> features;
    private final List<Sort> sorts = new ArrayList<>();
    private final List<Subsort> subsorts = new ArrayList<>();
    private final List<Profile> profiles = new ArrayList<>();
    private final Signature signature;
    private int variables;

    public RandomSpecs(long seed, Set<Feature> features) {
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.features = features;
        Signature built;
        do {
            built = randomSignature();
        } while (!BruteForce.hasLeastSorts(built));
        signature = built;
    }

    /** How many seeds a property tries. {@code -Dlacuna.seeds=20} tries twenty times as many. */
    public static LongStream seeds(int count) {
        return LongStream.range(0, count * Long.getLong("lacuna.seeds", 1));
    }

    private Signature randomSignature() {
        sorts.clear();
        subsorts.clear();
        profiles.clear();
        int count = features.contains(Feature.SUBSORTS) ? 2 + random.nextInt(3) : 1 + random.nextInt(3);
        for (int i = 0; i < count; i++) {
            sorts.add(new Sort("S" + i));
            for (int j = 0; j < i && features.contains(Feature.SUBSORTS); j++) {
                if (random.nextInt(5) < 2) {
                    subsorts.add(new Subsort(sorts.get(j), sorts.get(i)));
                }
            }
        }
        for (Sort sort : sorts) {
            int constructors = random.nextInt(8) == 0 ? 0 : 1 + random.nextInt(3);
            for (int i = 0; i < constructors; i++) {
                int arity = i == 0 && random.nextInt(10) > 0 ? 0 : random.nextInt(3);
                boolean overloaded = features.contains(Feature.SUBSORTS) && arity > 0 && random.nextBoolean();
                Profile profile =
                        Profile.constructor(overloaded ? "k" + arity : "c" + profiles.size(), someSorts(arity), sort);
                if (profiles.stream()
                        .noneMatch(other -> other.name().equals(profile.name())
                                && other.arguments().equals(profile.arguments()))) {
                    profiles.add(profile);
                }
            }
        }
        int operations = features.contains(Feature.CALLS) ? 2 + random.nextInt(2) : 1;
        for (int i = 0; i < operations; i++) {
            profiles.add(Profile.operation(
                    "f" + i, someSorts(1 + random.nextInt(features.contains(Feature.CALLS) ? 2 : 3)), pick(sorts)));
        }
        Signature.Builder builder = new Signature.Builder();
        sorts.forEach(builder::sort);
        subsorts.forEach(builder::subsort);
        profiles.forEach(builder::profile);
        return builder.build();
    }

    private List<Sort> someSorts(int count) {
        return Stream.generate(() -> pick(sorts)).limit(count).toList();
    }

    public Specification specification() {
        List<Rule> rules = new ArrayList<>();
        List<Profile> compound = profiles.stream()
                .filter(profile ->
                        profile.isConstructor() && !profile.arguments().isEmpty())
                .toList();
        boolean repeats = features.contains(Feature.REPEATS_BETWEEN_CONSTRUCTORS);
        if (!compound.isEmpty() && (repeats || features.contains(Feature.RELATED_CONSTRUCTORS))) {
            for (int i = random.nextInt(3) + (repeats ? 1 : 0); i > 0; i--) {
                Application left = left(pick(compound), repeats);
                smaller(left).ifPresent(right -> rules.add(new Rule(left, right)));
            }
        }
        for (Profile operation : profiles) {
            for (int i = operation.isConstructor() ? 0 : 1 + random.nextInt(6); i > 0; i--) {
                rules.add(rule(operation));
            }
        }
        return with(rules);
    }

    /** A spec of this signature with other rules. */
    public Specification with(List<Rule> rules) {
        return new Specification(
                "Random",
                signature,
                List.of(),
                new Declarations(sorts, subsorts, profiles, List.of(), rules, List.of()),
                Damage.NONE);
    }

    /** A right side with which rules between constructors terminate. */
    private Optional<Term> smaller(Application left) {
        List<Term> choices = new ArrayList<>(Terms.subterms(left).subList(1, (int) left.size()));
        signature.symbols().stream()
                .filter(symbol -> symbol.arity() == 0)
                .forEach(constant -> choices.add(constant.apply()));
        choices.removeIf(term -> !signature.order().isBelow(term.sort(), left.sort()));
        return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
    }

    private Rule rule(Profile operation) {
        Application left = left(operation, features.contains(Feature.REPEATED_VARIABLES));
        List<Variable> bound = List.copyOf(Terms.variables(left));
        boolean calls = features.contains(Feature.CALLS);
        Term right = calls
                ? term(operation.result(), bound, 2, true).orElse(new Hole(operation.result()))
                : new Hole(operation.result());
        Formula guard = features.contains(Feature.GUARDS) && random.nextBoolean()
                ? formula(bound, random.nextInt(2), 0, calls)
                : Formula.TRUE;
        return new Rule(left, right, guard, guard.equals(Formula.TRUE) && random.nextInt(12) == 0);
    }

    private Application left(Profile head, boolean repeats) {
        List<Variable> used = new ArrayList<>();
        return signature
                .symbol(head)
                .apply(head.arguments().stream()
                        .map(sort -> pattern(sort, random.nextInt(3), repeats, used))
                        .toList());
    }

    /** A constructor term, whose variables may repeat. */
    public Term pattern(Sort sort, int depth, boolean repeats, List<Variable> used) {
        List<Profile> constructors = producers(sort, false);
        if (depth > 0 && !constructors.isEmpty()) {
            Profile chosen = pick(constructors);
            return signature
                    .symbol(chosen)
                    .apply(chosen.arguments().stream()
                            .map(part -> pattern(part, random.nextInt(depth), repeats, used))
                            .toList());
        }
        List<Variable> again = used.stream()
                .filter(variable -> signature.order().isBelow(variable.sort(), sort))
                .toList();
        if (repeats && !again.isEmpty() && random.nextInt(3) > 0) {
            return pick(again);
        }
        used.add(variable(random.nextBoolean() ? sort : pick(signature.order().below(sort))));
        return used.get(used.size() - 1);
    }

    /** A term over these variables, if one is found. */
    public Optional<Term> term(Sort sort, List<Variable> scope, int depth, boolean calls) {
        List<Variable> fitting = scope.stream()
                .filter(variable -> signature.order().isBelow(variable.sort(), sort))
                .toList();
        List<Profile> heads = producers(sort, calls).stream()
                .filter(profile -> depth > 0 || profile.arguments().isEmpty())
                .toList();
        if (!fitting.isEmpty()
                && (heads.isEmpty() || random.nextInt(depth + 2) < 1 + (depth == 0 ? random.nextInt(2) : 0))) {
            return Optional.of(pick(fitting));
        } else if (heads.isEmpty()) {
            return Optional.empty();
        }
        Profile head = pick(heads);
        List<Term> arguments = head.arguments().stream()
                .flatMap(part -> term(part, scope, random.nextInt(depth), calls).stream())
                .toList();
        return arguments.size() == head.arguments().size()
                ? Optional.of(signature.symbol(head).apply(arguments))
                : Optional.empty();
    }

    /** A formula whose free variables are in the scope. */
    public Formula formula(List<Variable> scope, int depth, int quantifiers, boolean calls) {
        if (quantifiers > 0 && random.nextBoolean()) {
            Variable bound = variable(pick(sorts));
            Formula body =
                    formula(Stream.concat(scope.stream(), Stream.of(bound)).toList(), depth, quantifiers - 1, calls);
            return random.nextBoolean()
                    ? new Formula.Exists(List.of(bound), body)
                    : new Formula.ForAll(List.of(bound), body);
        } else if (depth > 0) {
            Formula left = formula(scope, depth - 1, quantifiers, calls);
            Formula right = formula(scope, random.nextInt(depth), quantifiers, calls);
            return pick(List.of(
                    new Formula.And(List.of(left, right)),
                    new Formula.Or(List.of(left, right)),
                    new Formula.And(List.of(right, left)),
                    new Formula.Implies(left, right),
                    new Formula.Iff(left, right)));
        }
        Sort sort = scope.isEmpty() ? pick(sorts) : pick(scope).sort();
        Optional<Term> left = term(sort, scope, random.nextInt(calls ? 3 : 2), calls);
        Optional<Term> right = term(sort, scope, random.nextInt(3), false);
        Formula atom =
                left.isPresent() && right.isPresent() ? new Formula.Equation(left.get(), right.get()) : Formula.TRUE;
        return random.nextBoolean() ? atom : Formulas.not(atom);
    }

    public Variable variable(Sort sort) {
        return new Variable("v" + variables++, sort);
    }

    public Sort sort() {
        return pick(sorts);
    }

    private List<Profile> producers(Sort sort, boolean calls) {
        return profiles.stream()
                .filter(profile ->
                        (calls || profile.isConstructor()) && signature.order().isBelow(profile.result(), sort))
                .toList();
    }

    private <T> T pick(List<? extends T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The spec as text, for the message of a failed property. */
    public static String show(long seed, Specification spec) {
        Printer printer = new Printer(spec.signature(), Notation.LACUNA);
        StringJoiner text = new StringJoiner("\n  ", "seed " + seed + "\nspec Random\n  ", "\nend\n");
        spec.own().sorts().forEach(sort -> text.add("sort " + sort));
        spec.own().subsorts().forEach(subsort -> text.add("subsort " + subsort.lower() + " < " + subsort.upper()));
        spec.own()
                .profiles()
                .forEach(profile -> text.add((profile.isConstructor() ? "ctor " : "op ") + printer.profile(profile)));
        spec.own().rules().forEach(rule -> text.add("rule " + printer.rule(rule)));
        return text.toString();
    }
}
