package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.spec.Arithmetic;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Identity;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A spec's rules, the imported ones included, by the symbol at their head. */
public final class RewriteSystem {
    private final Signature signature;
    private final Damage damage;
    private final List<Rule> rules;
    private final Map<Symbol, RuleIndex> indices = new HashMap<>();
    private final IdentityHashMap<Rule, List<Variable>> guardOnlyVariables = new IdentityHashMap<>();
    private final Numbers numbers;
    private final List<Identity> identities;
    private final Axioms axioms;
    private final boolean freeConstructors;
    private final List<Rule> variants = new ArrayList<>();
    private final IdentityHashMap<Rule, Rule> originals = new IdentityHashMap<>();
    private final Map<Symbol, List<Rule>> byHead = new HashMap<>();

    public RewriteSystem(Specification specification) {
        this(specification, Budget.unlimited());
    }

    public RewriteSystem(Specification specification, Budget budget) {
        this(
                specification.signature(),
                damageOf(specification),
                specification.allRules(),
                specification.allIdentities(),
                specification::newArithmetic,
                budget);
    }

    private RewriteSystem(
            Signature signature,
            Damage damage,
            List<Rule> rules,
            List<Identity> identities,
            Supplier<Arithmetic> arithmetic,
            Budget budget) {
        this.identities = identities;
        this.axioms = new Axioms(signature, identities);
        this.signature = signature;
        this.damage = damage;
        this.rules = List.copyOf(rules);

        for (Rule rule : rules) {
            budget.tick();
            for (Rule variant : axioms.admit(rule)) {
                variants.add(variant);
                if (rule.left().hasAxioms()) {
                    originals.put(variant, rule);
                }
            }
        }
        Stream.concat(variants.stream(), axioms.identityRules().stream())
                .sorted(Comparator.comparing(Rule::otherwise))
                .forEach(rule -> {
                    budget.tick();
                    byHead.computeIfAbsent(rule.head(), key -> new ArrayList<>())
                            .add(rule);
                });
        byHead.replaceAll((symbol, own) -> List.copyOf(own));
        this.numbers = new Numbers(
                signature,
                Stream.concat(rules.stream(), variants.stream().filter(originals::containsKey))
                        .toList(),
                symbol -> byHead.containsKey(symbol) || axioms.obstacle(symbol).isPresent(),
                arithmetic);
        this.freeConstructors = signature.symbols().stream()
                .noneMatch(symbol ->
                        symbol.hasConstructor() && (byHead.containsKey(symbol) || symbol.has(Profile.Role.BUILT_IN)));
    }

    /** What the text's errors and the signature's faults leave in doubt. */
    public static Damage damageOf(Specification specification) {
        return specification.damage().plus(faults(specification.signature()));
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

    /** Whether no rule starts with any symbol of the term, so that it is a value wherever its variables are. */
    public boolean isInert(Term term) {
        return term.isConstructorTerm()
                && (freeConstructors
                        || !Terms.has(
                                term,
                                part -> part instanceof Application node
                                        && (Numbers.isBuiltIn(node) || byHead.containsKey(node.symbol()))));
    }

    /** Whether the term is known for a value without a walk over it, which a guard would repeat at each level of a recursion. */
    boolean isEvidentValue(Term term) {
        return freeConstructors
                && term.isGround()
                && term.isConstructorTerm()
                && !term.hasAxioms()
                && damage.names().isEmpty()
                && !axioms.hasObstacles();
    }

    /** Other rules over the same signature. */
    public RewriteSystem with(List<Rule> others) {
        return new RewriteSystem(signature, damage, others, identities, numbers::arithmetic, Budget.unlimited());
    }

    /** Gives up if there is any error, since a verdict on the whole spec depends on all of it. */
    public void requireUndamaged() {
        damage.reason().ifPresent(reason -> {
            throw GaveUp.because(reason);
        });
    }

    public Signature signature() {
        return signature;
    }

    public Damage damage() {
        return damage;
    }

    public List<Identity> identities() {
        return identities;
    }

    public Numbers numbers() {
        return numbers;
    }

    public Axioms axioms() {
        return axioms;
    }

    /** The rules as they are written. */
    public List<Rule> rules() {
        return rules;
    }

    /** The {@linkplain Axioms#variants variants} of all rules. Without axioms, they are the rules themselves. */
    public List<Rule> variants() {
        return Collections.unmodifiableList(variants);
    }

    /** {@link Rule#guardOnlyVariables}, which the rewriter needs at every step. */
    List<Variable> guardOnlyVariables(Rule rule) {
        return guardOnlyVariables.computeIfAbsent(rule, Rule::guardOnlyVariables);
    }

    /** The written rule that this is a variant of. */
    public Rule original(Rule variant) {
        return originals.getOrDefault(variant, variant);
    }

    /** Whether a written rule has a variant that starts with the symbol. */
    public boolean isRewritten(Symbol symbol) {
        return rulesFor(symbol).stream().anyMatch(rule -> !symbol.hasAxioms() || originals.containsKey(rule));
    }

    /** Whether the term is a nest of three or more operands that rules rewrite, so that there is a choice of where to start. */
    public boolean dependsOnGrouping(Term term) {
        return term instanceof Application nest
                && nest.symbol().isAssociative()
                && isRewritten(nest.symbol())
                && Modulo.elements(axioms.canonical(nest), nest.symbol()).size() > 2;
    }

    /** Whether it is evident that all solutions of the guard give the same right side, once the left side has matched. */
    public boolean determinesResult(Rule rule) {
        if (!rule.isGuarded() || guardOnlyVariables(rule).isEmpty()) {
            return true;
        }
        Set<Variable> known = Terms.variables(rule.left());
        List<Formula> conjuncts = Formulas.conjuncts(rule.guard());
        for (int round = 0; round < conjuncts.size(); round++) {
            for (Formula conjunct : conjuncts) {
                if (conjunct instanceof Formula.Equation equation) {
                    learn(equation.left(), equation.right(), known);
                    learn(equation.right(), equation.left(), known);
                }
            }
        }
        return known.containsAll(Terms.variables(rule.right()));
    }

    private void learn(Term value, Term pattern, Set<Variable> known) {
        if (known.containsAll(Terms.variables(value)) && isInert(pattern) && !pattern.hasAxioms()) {
            known.addAll(Terms.variables(pattern));
        }
    }

    /** The variants and rules for identities that start with the symbol, those marked {@code otherwise} last. */
    public List<Rule> rulesFor(Symbol symbol) {
        return byHead.getOrDefault(symbol, List.of());
    }

    /** Those of {@link #rulesFor} that could match some instance of the call, and perhaps others. */
    public List<Rule> candidates(Application call) {
        List<Rule> all = byHead.getOrDefault(call.symbol(), List.of());
        return all.size() < RuleIndex.MIN_RULES
                ? all
                : indices.computeIfAbsent(call.symbol(), symbol -> new RuleIndex(all))
                        .candidates(call);
    }

    /** Gives up unless the rules at hand are all that there is to know about the symbol. */
    public void requireUnderstood(Symbol symbol) {
        if (damage.names().contains(symbol.name())) {
            throw inDoubt(symbol.name(), "a declaration or rule of");
        }
        axioms.obstacle(symbol).ifPresent(reason -> {
            throw GaveUp.because(reason);
        });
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

    /** Gives up if the term has anything in it that rewriting cannot get past, or arithmetic that may have no result. */
    public void requireTotal(Term term) {
        for (Term part : Terms.subterms(term)) {
            requireRunnable(part);
            numbers.requireTotal(part);
        }
    }
}
