package dev.lacuna.internal.kernel;

import static dev.lacuna.internal.kernel.Rejected.require;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rational;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.SignatureFaults;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The signature, rules and axioms that a theorem is about. */
public final class RuleSystem {
    private final Signature signature;
    private final List<Rule> rules;
    private final Set<Rule> members;
    private final Map<Symbol, List<Rule>> byHead = new HashMap<>();
    private final Map<Symbol, Identity> identities = new HashMap<>();
    private final Set<Symbol> irregular = new HashSet<>();
    private final Set<Symbol> settled = new HashSet<>();
    private final Set<Symbol> unfinished;
    private final Set<Symbol> failing;
    private final Set<String> namesInDoubt;
    private final Set<Sort> sortsInDoubt;

    /** The sorts of the kinds in which the axioms let a rule rewrite what it does not show, or change a sort. */
    private final Set<Sort> unsettled = new HashSet<>();

    private final boolean sortDecreasing;

    /**
     * Makes a system.
     *
     * @param namesInDoubt symbols that may have rules or profiles beside these
     * @param sortsInDoubt sorts that may have values beside these
     */
    public RuleSystem(
            Signature signature,
            List<Rule> rules,
            List<Identity> declared,
            Set<String> namesInDoubt,
            Set<Sort> sortsInDoubt) {
        this.signature = signature;
        this.rules = List.copyOf(rules);
        this.members = new HashSet<>(rules);
        this.namesInDoubt = Set.copyOf(namesInDoubt);
        this.sortsInDoubt = Set.copyOf(sortsInDoubt);
        rules.forEach(rule ->
                byHead.computeIfAbsent(rule.head(), key -> new ArrayList<>()).add(rule));
        declared.forEach(this::declare);
        signature.symbols().stream()
                .filter(symbol -> symbol.hasAxioms() && !isRegular(symbol))
                .forEach(irregular::add);
        irregular.forEach(this::unsettle);
        rules.stream().filter(this::mayCollapse).map(Rule::head).forEach(this::unsettle);
        signature.symbols().stream()
                .filter(symbol -> !namesInDoubt.contains(symbol.name())
                        && !unsettled.contains(symbol.profiles().get(0).result()))
                .forEach(settled::add);
        rules.stream()
                .filter(rule -> !isRegular(rule.left()) || !bindsItsVariables(rule))
                .map(Rule::head)
                .forEach(settled::remove);
        this.unfinished = reaching(Hole.class::isInstance, rule -> List.of(rule.right()));
        this.failing = reaching(
                Numbers::isDoubtfulPower,
                rule -> Stream.concat(Stream.of(rule.right()), Formulas.terms(rule.guard()).stream())
                        .toList());
        this.sortDecreasing = rules.stream().allMatch(rule -> SortDecrease.holds(rule, signature.order()));
    }

    private void declare(Identity declared) {
        Symbol symbol = signature.symbol(declared.profile());
        Identity identity = new Identity(
                declared.profile(),
                signature.adopt(declared.element()),
                declared.onLeft() || symbol.isCommutative(),
                declared.onRight() || symbol.isCommutative());
        Identity earlier = identities.putIfAbsent(symbol, identity);
        if (earlier != null && !earlier.element().equals(identity.element())) {
            irregular.add(symbol);
        }
    }

    private static boolean bindsItsVariables(Rule rule) {
        Set<Variable> bound = Terms.variables(rule.left());
        bound.addAll(rule.guardOnlyVariables());
        return bound.containsAll(Terms.occurrences(rule.right()));
    }

    /** The symbols with such a term in these parts of their rules, and those that call one of them there. */
    private Set<Symbol> reaching(Predicate<Term> test, Function<Rule, List<Term>> parts) {
        Set<Symbol> found = new HashSet<>();
        Predicate<Term> reaches =
                term -> test.test(term) || (term instanceof Application call && found.contains(call.symbol()));
        for (int known = -1; known < found.size(); ) {
            known = found.size();
            rules.stream()
                    .filter(rule -> parts.apply(rule).stream().anyMatch(part -> Terms.has(part, reaches)))
                    .forEach(rule -> found.add(rule.head()));
        }
        return found;
    }

    /** Whether a call of the symbol may meet a power without a value, such as {@code 2 ^ -1}. */
    public boolean mayMeetAnError(Symbol symbol) {
        return failing.contains(symbol);
    }

    boolean mayReachAHole(Term term) {
        return Terms.has(term, part -> part instanceof Application call && unfinished.contains(call.symbol()));
    }

    /** Whether the parts of the pattern are values, or normal forms, wherever it matches one. */
    boolean isRegular(Term pattern) {
        return !Terms.has(pattern, part -> part instanceof Application call && irregular.contains(call.symbol()));
    }

    /** Whether the term is a number of its sort, or a value of a parameter. A proof can make up others. */
    boolean isLiteral(Term term) {
        return term instanceof Numeral numeral
                ? signature.isNumeric(term.sort())
                        && (!term.sort().equals(Sort.INT)
                                || (numeral.value() instanceof Rational number && number.isInteger()))
                : term instanceof OpaqueValue && signature.isOpaque(term.sort()) && !isInDoubt(term.sort());
    }

    private boolean isInDoubt(Sort sort) {
        return !Collections.disjoint(sortsInDoubt, signature.order().below(sort));
    }

    private void unsettle(Symbol symbol) {
        unsettled.addAll(signature.order().kind(symbol.profiles().get(0).result()));
    }

    private boolean isRegular(Symbol symbol) {
        return symbol.profiles().stream().map(Profile::axioms).distinct().count() == 1
                && (!symbol.isAssociative() || SignatureFaults.regroupsFreely(symbol, signature))
                && (!symbol.hasIdentity() || hasRegularIdentity(symbol));
    }

    /** It is a constant value, and leaving it out makes no sort larger. */
    private boolean hasRegularIdentity(Symbol symbol) {
        Identity identity = identities.get(symbol);
        return identity != null
                && identity.onLeft()
                && identity.onRight()
                && identity.element().size() == 1
                && identity.element().isConstructorTerm()
                && !(identity.element() instanceof Application constant && byHead.containsKey(constant.symbol()))
                && symbol.profiles().stream()
                        .allMatch(profile -> IntStream.of(0, 1)
                                .allMatch(side -> !isBelow(
                                                identity.element().sort(),
                                                profile.arguments().get(side))
                                        || isBelow(profile.arguments().get(1 - side), profile.result())));
    }

    private boolean mayCollapse(Rule rule) {
        return rule.head().hasIdentity()
                && Modulo.operands(rule.left()).stream().filter(this::isSolid).count() < 2;
    }

    /** Whether no instance of the term is equal to an identity. */
    boolean isSolid(Term term) {
        return !(term instanceof Application call && call.symbol().hasIdentity())
                && identities.values().stream()
                        .map(Identity::element)
                        .noneMatch(element ->
                                term instanceof Variable ? isBelow(element.sort(), term.sort()) : element.equals(term));
    }

    private boolean isBelow(Sort lower, Sort upper) {
        return signature.order().isBelow(lower, upper);
    }

    public Signature signature() {
        return signature;
    }

    public List<Rule> rules() {
        return rules;
    }

    void requireRule(Rule rule) {
        require(members.contains(rule), "the spec has no such rule for", rule.left());
    }

    /** Whether the rules that start with the symbol are all that can rewrite a term which does. */
    public boolean isSettled(Symbol symbol) {
        return settled.contains(symbol);
    }

    /** All the rules that can rewrite a call of the symbol at its top. */
    public List<Rule> rulesFor(Symbol symbol) {
        require(isSettled(symbol), "an error or an axiom leaves it open which rules apply to", symbol);
        return Collections.unmodifiableList(byHead.getOrDefault(symbol, List.of()));
    }

    public boolean hasNoRules(Symbol symbol) {
        return isSettled(symbol) && !byHead.containsKey(symbol);
    }

    /** Whether a term that starts with the symbol always keeps it. */
    public boolean isRigid(Symbol symbol) {
        return hasNoRules(symbol) && symbol.builtIn().isEmpty() && !symbol.hasIdentity();
    }

    /** Whether the call is of a built-in operation that gives a result on any values of its arguments. */
    public boolean computesOnValues(Application call) {
        return Numbers.isTotal(call, this);
    }

    /** Whether no rule makes a term's sort larger. */
    public boolean isSortDecreasing() {
        return sortDecreasing;
    }

    Optional<Term> identity(Symbol symbol) {
        return Optional.ofNullable(identities.get(symbol)).map(Identity::element);
    }

    /** One term for all that the axioms make equal to this one. */
    public Term canonical(Term term) {
        if (!(term instanceof Application call) || !call.hasAxioms()) {
            return term;
        }
        Symbol symbol = call.symbol();
        Application inside = call.map(this::canonical);
        if (!symbol.hasAxioms()) {
            return inside;
        }
        List<Term> operands = new ArrayList<>(Modulo.operands(inside));
        Optional<Term> identity = identity(symbol).filter(any -> hasRegularIdentity(symbol));
        identity.ifPresent(element -> operands.removeIf(element::equals));
        return operands.isEmpty() ? identity.orElseThrow() : Modulo.join(symbol, operands);
    }

    /** Every value of the sort is an atom, or an application of one of these to values. With {@code calls}, every normal form. */
    public List<Profile> shapes(Sort sort, boolean calls) {
        require(!isInDoubt(sort), "an error leaves open the values of", sort);
        List<Profile> shapes = new ArrayList<>();
        for (Symbol symbol : calls ? signature.symbols() : signature.constructorsInKind(sort)) {
            // A value can owe its sort to a profile that is no constructor, if a larger constructor profile accepts it.
            boolean constructorsSuffice = !calls
                    && symbol.profiles().stream()
                            .allMatch(profile -> !profile.isConstructor() || isBelow(profile.result(), sort));
            for (Profile profile : symbol.profiles()) {
                if (isBelow(profile.result(), sort) && (profile.isConstructor() || !constructorsSuffice)) {
                    shapes.add(profile);
                }
            }
        }
        return shapes;
    }

    /** The sort and its subsorts, as far as they have values that are no applications: numbers, or those of a parameter. */
    public List<Sort> atoms(Sort sort) {
        return signature.order().below(sort).stream()
                .filter(each -> signature.isNumeric(each) || signature.isOpaque(each))
                .toList();
    }

    /** Whether the other system's symbols have here the same values, profiles, axioms and rules as there. */
    boolean conserves(RuleSystem other) {
        Signature old = other.signature;
        Set<Sort> sorts = new HashSet<>(old.sorts());
        Predicate<Symbol> isOld = symbol -> symbol.profiles().stream().anyMatch(old::has);
        return namesInDoubt.isEmpty()
                && sortsInDoubt.isEmpty()
                && old.symbols().stream()
                        .flatMap(symbol -> symbol.profiles().stream())
                        .allMatch(signature::has)
                && signature.subsorts().stream()
                        .filter(subsort -> sorts.contains(subsort.lower()) || sorts.contains(subsort.upper()))
                        .collect(Collectors.toSet())
                        .equals(Set.copyOf(old.subsorts()))
                && sorts.stream()
                        .allMatch(sort -> signature.isNumeric(sort) == old.isNumeric(sort)
                                && unsettled.contains(sort) == other.unsettled.contains(sort))
                && signature.symbols().stream()
                        .allMatch(symbol -> isOld.test(symbol)
                                ? hasTheSameMeaning(symbol, other)
                                : symbol.profiles().stream()
                                        .noneMatch(profile -> sorts.contains(profile.result())
                                                && (profile.isConstructor() || unsettled.contains(profile.result()))));
    }

    private boolean hasTheSameMeaning(Symbol symbol, RuleSystem other) {
        if (!symbol.profiles().stream().allMatch(other.signature::has)) {
            return false;
        }
        Symbol old = other.signature.symbol(symbol.profiles().get(0));
        return identity(symbol).equals(other.identity(old).map(signature::adopt))
                && Set.copyOf(byHead.getOrDefault(symbol, List.of()))
                        .equals(other.byHead.getOrDefault(old, List.of()).stream()
                                .map(rule -> rule.over(signature))
                                .collect(Collectors.toSet()));
    }
}
