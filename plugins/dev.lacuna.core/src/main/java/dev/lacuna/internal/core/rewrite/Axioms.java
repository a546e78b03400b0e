package dev.lacuna.internal.core.rewrite;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formulas;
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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A spec's {@code assoc}, {@code comm} and {@code id}. Of the terms that they make equal, one is canonical: it has no identity under
 * its symbol, and is {@linkplain Modulo#sorted sorted}.
 *
 * <p>Identities and commutativity are compiled away (Durán, Lucas and Meseguer, 2009). A rule gets a variant for each way in which parts
 * of its left side can be an identity, and for each order of commutative arguments; and a term with an identity in it counts as
 * reducible. Only associativity is left for the analyses to mind.
 */
public final class Axioms {
    private static final int MAX_VARIANTS = 512;

    /** Any operand can be given an identity beside it, so a step in the identity can be taken again and again. */
    private static final String REWRITTEN_IDENTITY =
            "has an identity element that can be rewritten; make its normal form the identity";

    private final Signature signature;
    private final boolean present;
    private final Map<Symbol, Identity> identities = new LinkedHashMap<>();
    private final Map<Symbol, String> obstacles = new HashMap<>();

    Axioms(Signature signature, List<Identity> declared) {
        this.signature = signature;
        this.present = signature.symbols().stream().anyMatch(Symbol::hasAxioms);
        for (Identity identity : declared) {
            Symbol symbol = signature.symbol(identity.profile());
            Identity own = new Identity(
                    identity.profile(),
                    Modulo.sorted(signature.adopt(identity.element())),
                    identity.onLeft() || symbol.isCommutative(),
                    identity.onRight() || symbol.isCommutative());
            Identity earlier = identities.putIfAbsent(symbol, own);
            if ((earlier != null && !earlier.element().equals(own.element()))
                    || (symbol.isAssociative() && own.onLeft() != own.onRight())) {
                obstruct(
                        symbol,
                        "has two identities, or is associative with an identity on one side only, which is not supported");
            }
        }
        signature.symbols().stream().filter(Symbol::hasAxioms).forEach(this::inspect);
    }

    private void obstruct(Symbol symbol, String why) {
        obstacles.putIfAbsent(symbol, "`" + symbol.name() + "` " + why);
    }

    private boolean mayRewrite(Application left, Term ground) {
        return Terms.has(
                ground,
                part -> Terms.sameSymbol(left, part)
                        && (left.hasAxioms()
                                || Matcher.match(left, part, signature.order()).isPresent()));
    }

    private void inspect(Symbol symbol) {
        if (symbol.profiles().stream().map(Profile::axioms).distinct().count() > 1) {
            obstruct(symbol, "has profiles with different axioms; give all of them the same");
        } else if (symbol.profiles().get(0).attributes().contains(Profile.Attribute.IDENTITY)
                && !identities.containsKey(symbol)) {
            obstruct(symbol, "has an identity element with an error in it");
        } else if (identity(symbol)
                .filter(element -> Terms.has(element, Numbers::isBuiltIn))
                .isPresent()) {
            obstruct(symbol, REWRITTEN_IDENTITY);
        } else if (symbol.isAssociative() && !SignatureFaults.regroupsFreely(symbol, signature)) {
            obstruct(
                    symbol,
                    "is associative, but its profiles give a term another sort when it is regrouped; add the profiles that are lacking");
        }
    }

    public boolean arePresent() {
        return present;
    }

    /** Why the symbol cannot be reasoned about, if it cannot. */
    Optional<String> obstacle(Symbol symbol) {
        return Optional.ofNullable(obstacles.get(symbol));
    }

    boolean hasObstacles() {
        return !obstacles.isEmpty();
    }

    public Optional<Term> identity(Symbol symbol) {
        return Optional.ofNullable(identities.get(symbol)).map(Identity::element);
    }

    public Term canonical(Term term) {
        if (!(term instanceof Application application) || !application.hasAxioms()) {
            return term;
        }
        return apply(
                application.symbol(),
                Modulo.operands(application).stream().map(this::canonical).toList());
    }

    /** The canonical term of a symbol over canonical operands. */
    Term apply(Symbol symbol, List<Term> operands) {
        if (!symbol.hasAxioms()) {
            return symbol.apply(operands);
        }
        List<Term> elements = new ArrayList<>();
        operands.forEach(operand ->
                elements.addAll(symbol.isAssociative() ? Modulo.elements(operand, symbol) : List.of(operand)));
        Identity identity = identities.get(symbol);
        for (int i = elements.size() - 1; identity != null && i >= 0 && elements.size() > 1; i--) {
            if (elements.get(i).equals(identity.element()) && (i == 0 ? identity.onLeft() : identity.onRight())) {
                elements.remove(i);
            }
        }
        return Modulo.join(symbol, elements);
    }

    /** The rules that say what the identities do. They never apply to a canonical term. */
    List<Rule> identityRules() {
        Set<Rule> rules = new LinkedHashSet<>();
        identities.forEach((symbol, identity) -> symbol.profiles()
                .forEach(profile -> IntStream.of(0, 1)
                        .filter(side -> side == 0 ? identity.onLeft() : identity.onRight())
                        .forEach(side -> {
                            Variable other =
                                    Variable.anonymous(0, profile.arguments().get(1 - side));
                            if (signature
                                    .order()
                                    .isBelow(
                                            identity.element().sort(),
                                            profile.arguments().get(side))) {
                                rules.add(new Rule(symbol.apply(other, other).with(side, identity.element()), other));
                            }
                        })));
        return List.copyOf(rules);
    }

    /** The instances of the pattern in which some of its parts are identities, and the one in which none is. */
    public List<Map<Variable, Term>> collapses(Term pattern) {
        Map<Term, Map<Variable, Term>> found = new LinkedHashMap<>();
        collapse(pattern, Map.of(), found);
        return List.copyOf(found.values());
    }

    private void collapse(Term pattern, Map<Variable, Term> bindings, Map<Term, Map<Variable, Term>> found) {
        Term instance = canonical(Terms.substitute(pattern, bindings));
        if (found.size() > MAX_VARIANTS || found.putIfAbsent(instance, bindings) != null || identities.isEmpty()) {
            return;
        }
        for (Term part : Terms.subterms(instance)) {
            Optional<Term> identity = part instanceof Application node ? identity(node.symbol()) : Optional.empty();
            identity.ifPresent(element -> part.arguments()
                    .forEach(argument -> Matcher.match(argument, element, signature.order())
                            .ifPresent(more -> {
                                more.putAll(bindings);
                                collapse(pattern, more, found);
                            })));
        }
    }

    /** Rules that together rewrite the same canonical terms, each matching modulo associativity alone. */
    public List<Rule> variants(Rule rule) {
        if (!rule.left().hasAxioms()) {
            return List.of(rule);
        }
        Set<Rule> variants = new LinkedHashSet<>();
        for (Map<Variable, Term> bindings : collapses(rule.left())) {
            Term instance = canonical(Terms.substitute(rule.left(), bindings));
            if (instance instanceof Application left) {
                Modulo.tuples(left.arguments(), left.symbol().isCommutative(), false, MAX_VARIANTS)
                        .forEach(arguments -> variants.add(new Rule(
                                left.symbol().apply(arguments),
                                Terms.substitute(rule.right(), bindings),
                                Formulas.substitute(rule.guard(), bindings),
                                rule.otherwise())));
            }
        }
        return List.copyOf(variants);
    }

    /** The variants of one of the spec's rules. If they do not tell the whole truth, the symbols concerned get an obstacle. */
    List<Rule> admit(Rule rule) {
        List<Rule> variants = variants(rule);
        if (variants.size() >= MAX_VARIANTS) {
            obstruct(rule.head(), "has a left side that matches in more than 500 ways, which is past the budget");
        }
        identities.forEach((symbol, identity) -> {
            if (variants.stream().anyMatch(variant -> mayRewrite(variant.left(), identity.element()))) {
                obstruct(symbol, REWRITTEN_IDENTITY);
            }
        });
        for (Map<Variable, Term> bindings :
                identities.containsKey(rule.head()) ? collapses(rule.left()) : List.<Map<Variable, Term>>of()) {
            Term left = canonical(Terms.substitute(rule.left(), bindings));
            if (!(left instanceof Application)
                    || (!Terms.sameSymbol(left, rule.left())
                            && left.equals(canonical(Terms.substitute(rule.right(), bindings))))) {
                obstructCollapse(rule.head(), left);
            }
        }
        return variants;
    }

    /** A left side that has shrunk to a variable matches the calls of operations too. */
    private void obstructCollapse(Symbol head, Term left) {
        List<Sort> kind = signature.order().kind(head.profiles().get(0).result());
        String reason = "a rule for `" + head.name()
                + "` also matches terms without that symbol, by taking a variable for the identity; give the variable a sort that lacks it";
        signature.symbols().stream()
                .filter(symbol -> symbol.equals(head)
                        || ((symbol.hasConstructor() || left instanceof Variable)
                                && kind.contains(symbol.profiles().get(0).result())))
                .forEach(symbol -> obstacles.putIfAbsent(symbol, reason));
    }
}
