package dev.lacuna.internal.formats.cpf;

import static dev.lacuna.internal.formats.cpf.Element.element;

import dev.lacuna.internal.kernel.Argument;
import dev.lacuna.internal.kernel.Argument.Filter;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The elements for reduction pairs. Each head is written out, since the format and the kernel differ on one that is left out. */
final class Orders {
    private static final Filter NOTHING = new Filter(false, List.of(), 0);

    private Orders() {}

    /** The symbols that an order on these pairs and rules has to speak of. */
    static Set<Head> heads(List<Pair> pairs, List<Rule> rules) {
        Set<Head> heads = new LinkedHashSet<>();
        for (Pair pair : pairs) {
            for (Application side : List.of(pair.left(), pair.right())) {
                heads.add(new Head(side.symbol(), true));
                Terms.symbols(side.arguments()).forEach(symbol -> heads.add(new Head(symbol, false)));
            }
        }
        for (Rule rule : rules) {
            Terms.symbols(List.of(rule.left(), rule.right())).forEach(symbol -> heads.add(new Head(symbol, false)));
        }
        return heads;
    }

    static Element interpretation(Argument.Polynomial order, Set<Head> heads) {
        Element type = element("polynomial", element("domain", element("naturals")), Element.text("degree", 1));
        return element("interpretation", element("type", type))
                .with(heads.stream()
                        .map(head -> Markup.entry(
                                "interpret",
                                head,
                                polynomial(order.coefficients().getOrDefault(head, List.of(0)))))
                        .toList());
    }

    private static Element polynomial(List<Integer> coefficients) {
        List<Element> summands = new ArrayList<>(List.of(constant(coefficients.get(0))));
        for (int i = 1; i < coefficients.size(); i++) {
            if (coefficients.get(i) > 0) {
                Element variable = element("polynomial", Element.text("variable", i));
                summands.add(element("polynomial", element("product", constant(coefficients.get(i)), variable)));
            }
        }
        return element("polynomial", element("sum", summands));
    }

    private static Element constant(int number) {
        return element("polynomial", element("coefficient", Element.text("integer", number)));
    }

    static Element pathOrder(Argument.PathOrder order, Set<Head> heads) {
        List<Element> precedence = new ArrayList<>();
        List<Element> filters = new ArrayList<>();
        for (Head head : heads) {
            Filter filter = order.filters().getOrDefault(head, NOTHING);
            precedence.add(Markup.entry(
                    "statusPrecedenceEntry", head, Element.text("precedence", filter.precedence()), element("lex")));
            filters.add(
                    filter.collapses()
                            ? projection(head, filter.kept().get(0))
                            : Markup.entry(
                                    "argumentFilterEntry",
                                    head,
                                    element("nonCollapsing", Markup.positions(filter.kept()))));
        }
        return element("pathOrder", element("statusPrecedence", precedence), element("argumentFilter", filters));
    }

    /** The entry of an argument filter that puts an argument in the place of its head. */
    static Element projection(Head head, int index) {
        return Markup.entry("argumentFilterEntry", head, Element.text("collapsing", index + 1));
    }
}
