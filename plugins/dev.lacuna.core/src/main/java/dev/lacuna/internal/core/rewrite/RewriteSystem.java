package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Hole;
import dev.lacuna.internal.core.term.Profile;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Signature;
import dev.lacuna.internal.core.term.SignatureFaults;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A spec's rules, the imported ones included, by the symbol at their head. */
public final class RewriteSystem {
    private final Signature signature;
    private final Damage damage;
    private final List<Rule> rules;
    private final Numbers numbers;
    private final Map<Symbol, List<Rule>> byHead = new HashMap<>();

    public RewriteSystem(Specification specification) {
        this(
                specification.signature(),
                specification.damage().plus(faults(specification.signature())),
                specification.allRules());
    }

    private RewriteSystem(Signature signature, Damage damage, List<Rule> rules) {
        this.signature = signature;
        this.damage = damage;
        this.rules = List.copyOf(rules);
        this.numbers = new Numbers(signature, rules);
        rules.stream()
                .sorted(Comparator.comparing(Rule::otherwise))
                .forEach(rule -> byHead.computeIfAbsent(rule.head(), key -> new ArrayList<>())
                        .add(rule));
    }

    private static Damage faults(Signature signature) {
        Set<String> names = SignatureFaults.withoutLeastSort(signature).stream()
                .map(fault -> fault.first().name())
                .collect(Collectors.toSet());
        return new Damage(
                names,
                SignatureFaults.cycles(signature).stream()
                        .flatMap(cycle -> cycle.path().stream())
                        .collect(Collectors.toSet()),
                false);
    }

    /** Other rules over the same signature. */
    public RewriteSystem with(List<Rule> others) {
        return new RewriteSystem(signature, damage, others);
    }

    /** Gives up if there is any error, since a verdict on the whole spec depends on all of it. */
    public void requireUndamaged() {
        if (damage.any()) {
            throw GaveUp.because(damage.reasons().values().stream()
                    .findFirst()
                    .orElse("there is an error in the spec, or in one that it uses"));
        }
    }

    public Signature signature() {
        return signature;
    }

    public Numbers numbers() {
        return numbers;
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The rules whose left side starts with the symbol, those marked {@code otherwise} last. */
    public List<Rule> rulesFor(Symbol symbol) {
        return Collections.unmodifiableList(byHead.getOrDefault(symbol, List.of()));
    }

    /** Gives up unless the rules at hand are all that there is to know about the symbol. */
    public void requireUnderstood(Symbol symbol) {
        if (damage.names().contains(symbol.name())) {
            throw inDoubt(symbol.name(), "a declaration or rule of");
        }
        for (Profile profile : symbol.profiles()) {
            if (profile.hasAxioms()) {
                throw GaveUp.because("`" + symbol.name()
                        + "` has an assoc, comm or id attribute, and this version does not reason modulo axioms");
            }
        }
    }

    /** Gives up if an error has left the sort's constructors in doubt. */
    public void requireUnderstood(Sort sort) {
        if (damage.sorts().contains(sort)) {
            throw inDoubt(sort.name(), "a declaration that concerns the sort");
        }
    }

    private GaveUp inDoubt(String name, String place) {
        return GaveUp.because(damage.reasons().getOrDefault(name, "there is an error in " + place + " `" + name + "`"));
    }

    /** Gives up if the top of the term is something that rewriting cannot get past. */
    public void requireRunnable(Term term) {

        if (term instanceof Hole) {
            throw GaveUp.because("rewriting reaches a `?`; write that right side first");
        } else if (term instanceof Application application) {
            requireUnderstood(application.symbol());
        }
    }
}
