package dev.lacuna.internal.core.values;

import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What an {@link Automaton} is about: the profiles that build its terms, and the linear patterns that they must avoid.
 * With the constructors alone, the terms are the values; with operations too, they are normal forms.
 */
public final class Alphabet {
    private final RewriteSystem system;
    private final Set<Profile> operations;
    private final Set<Sort> sortsOfCalls;
    private final List<Application> learned;

    private final Set<Rule> replaced;
    private final Set<Term> tracked;

    private Alphabet(
            RewriteSystem system,
            Set<Profile> operations,
            List<Application> learned,
            Set<Rule> replaced,
            Set<Term> tracked) {
        this.tracked = tracked;
        this.replaced = replaced;
        this.system = system;
        this.operations = operations;
        this.sortsOfCalls = operations.stream().map(Profile::result).collect(Collectors.toUnmodifiableSet());
        this.learned = learned;
    }

    public static Alphabet ofValues(RewriteSystem system) {
        return new Alphabet(system, Set.of(), List.of(), Set.of(), Set.of());
    }

    /** The same, with calls of these operations as terms too. */
    public Alphabet withOperations(Set<Profile> more) {
        return new Alphabet(system, Set.copyOf(more), learned, replaced, tracked);
    }

    /** The same, knowing that every instance of these linear patterns is reducible. */
    public Alphabet avoiding(Collection<Application> patterns) {
        return new Alphabet(
                system,
                operations,
                Stream.concat(learned.stream(), patterns.stream()).toList(),
                replaced,
                tracked);
    }

    /** The same, knowing that the patterns learned so far cover all that these rules rewrite. */
    public Alphabet enforcing(Set<Rule> rules) {
        return new Alphabet(system, operations, learned, Set.copyOf(rules), tracked);
    }

    /** The same, with states that tell which of these {@linkplain Splits#normalised normalised} patterns a term matches. */
    Alphabet tracking(Set<Term> patterns) {
        return new Alphabet(system, operations, learned, replaced, patterns);
    }

    Set<Term> tracked() {
        return tracked;
    }

    /** Whether no call of an operation can stand in a term of the sort. */
    public boolean hasOnlyValues(Sort sort) {
        SortOrder order = system.signature().order();
        Set<Sort> kinds = ofValues(system).kindsWithin(List.of(sort), kind -> false);
        return sortsOfCalls.stream().noneMatch(result -> kinds.contains(order.representative(result)));
    }

    /** The results of the operations whose calls are terms too. */
    public Set<Sort> sortsOfCalls() {
        return sortsOfCalls;
    }

    public boolean isOfValues() {
        return operations.isEmpty();
    }

    public RewriteSystem system() {
        return system;
    }

    boolean builds(Profile profile) {
        return profile.isConstructor() || operations.contains(profile);
    }

    private boolean builds(Symbol symbol) {
        return symbol.profiles().stream().anyMatch(this::builds);
    }

    /** The symbols that build terms in the kind of this sort. */
    public List<Symbol> symbols(Sort sort) {
        Signature signature = system.signature();
        if (operations.isEmpty()) {
            return signature.constructorsInKind(sort);
        }
        List<Sort> kind = signature.order().kind(sort);
        return signature.symbols().stream()
                .filter(symbol ->
                        builds(symbol) && kind.contains(symbol.profiles().get(0).result()))
                .toList();
    }

    /** One sort for each kind whose terms can stand inside those of the given sorts, their own kinds included. */
    public Set<Sort> kindsWithin(Collection<Sort> sorts, Predicate<Sort> skipped) {
        Set<Sort> found = new LinkedHashSet<>();
        Deque<Sort> pending = new ArrayDeque<>(sorts);
        while (!pending.isEmpty()) {
            Sort kind = system.signature().order().representative(pending.pop());
            if (!skipped.test(kind) && found.add(kind)) {
                symbols(kind)
                        .forEach(symbol ->
                                pending.addAll(symbol.profiles().get(0).arguments()));
            }
        }
        return found;
    }

    /** The shapes of the left sides that the automaton enforces at the symbol. */
    List<Term> forbidden(Symbol symbol) {
        return Stream.concat(
                        rules(symbol).filter(Patterns::isPlain).map(Rule::left),
                        learned.stream().filter(left -> left.symbol().equals(symbol)))
                .map(Patterns::shape)
                .distinct()
                .toList();
    }

    /** The rules at the symbol that no automaton can enforce, because of a guard or a repeated variable. */
    public List<Rule> unenforced(Symbol symbol) {
        return builds(symbol)
                ? rules(symbol)
                        .filter(rule -> !Patterns.isPlain(rule) && !replaced.contains(rule))
                        .toList()
                : List.of();
    }

    private Stream<Rule> rules(Symbol symbol) {
        return system.rulesFor(symbol).stream()
                .filter(rule -> !operations.isEmpty() || Patterns.couldMatchCall(rule.left()));
    }
}
