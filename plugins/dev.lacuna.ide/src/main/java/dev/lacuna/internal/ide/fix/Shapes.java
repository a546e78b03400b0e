package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The ways to build a value of a sort, as patterns that together match all of them. */
final class Shapes {
    private final Signature signature;
    private final SortOrder order;
    private final FreshVariables fresh = new FreshVariables("split");

    private Shapes(Signature signature) {
        this.signature = signature;
        this.order = signature.order();
    }

    /** There are none if one of the patterns would match every value. */
    static List<Term> of(Sort sort, Specification spec) {
        Shapes maker = new Shapes(spec.signature());
        List<Term> shapes = maker.plain(sort);
        Axioms axioms = new RewriteSystem(spec).axioms();
        for (Term shape : List.copyOf(shapes)) {
            if (shape instanceof Application nest && nest.symbol().isAssociative()) {
                maker.takeOneElement(nest, axioms.identity(nest.symbol()), shapes);
            }
        }
        boolean splitsNothing = shapes.stream()
                .anyMatch(shape -> shape instanceof Application
                        && axioms.collapses(shape).stream()
                                .map(bindings -> axioms.canonical(Terms.substitute(shape, bindings)))
                                .anyMatch(rest -> rest instanceof Variable && maker.order.isBelow(sort, rest.sort())));
        return splitsNothing ? List.of() : shapes;
    }

    /** Each constructor that no other profile includes, and a variable for each subsort that has no constructors. */
    private List<Term> plain(Sort sort) {
        List<Term> shapes = new ArrayList<>();
        for (Symbol symbol : signature.constructorsInKind(sort)) {
            List<List<Sort>> domains = symbol.profiles().stream()
                    .filter(profile -> profile.isConstructor() && order.isBelow(profile.result(), sort))
                    .map(Profile::arguments)
                    .distinct()
                    .toList();
            domains.stream()
                    .filter(domain ->
                            domains.stream().noneMatch(other -> !other.equals(domain) && order.areBelow(domain, other)))
                    .forEach(domain -> shapes.add(
                            symbol.apply(domain.stream().map(fresh::next).toList())));
        }
        order.below(sort).stream()
                .filter(lower -> signature.isOpaque(lower) || signature.isNumeric(lower))
                .forEach(lower -> shapes.add(fresh.next(lower)));
        return shapes;
    }

    /**
     * Where one subsort has all the elements of a list or a bag, the shape becomes an element and the rest. If the rest
     * may be the identity, that takes in the single elements.
     */
    private void takeOneElement(Application nest, Optional<Term> identity, List<Term> shapes) {
        Sort whole = nest.arguments().get(0).sort();
        if (!nest.arguments().get(1).sort().equals(whole)) {
            return;
        }
        List<Term> elements = plain(whole).stream()
                .filter(shape -> !Terms.sameSymbol(shape, nest) && !identity.equals(Optional.of(shape)))
                .toList();
        order.below(whole).stream()
                .filter(lower -> !order.isBelow(nest.sort(), lower)
                        && elements.stream().allMatch(element -> order.isBelow(element.sort(), lower)))
                .min(Comparator.comparingInt(lower -> order.below(lower).size()))
                .ifPresent(element -> {
                    shapes.set(shapes.indexOf(nest), nest.with(0, fresh.next(element)));
                    if (identity.filter(empty -> order.isBelow(empty.sort(), whole))
                            .isPresent()) {
                        shapes.removeIf(shape -> !Terms.sameSymbol(shape, nest)
                                && !shape.equals(identity.get())
                                && order.isBelow(shape.sort(), element));
                    }
                });
    }
}
