package dev.lacuna.internal.formats.cpf;

import static dev.lacuna.internal.formats.cpf.Element.element;

import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.kernel.Pair;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;

/** The elements for terms, rules and dependency pairs. */
final class Markup {
    private Markup() {}

    static Element symbol(Head head) {
        Element name = Element.text("name", head.symbol().name());
        return head.marked() ? element("sharp", name) : name;
    }

    /** An opaque value is written as the variable that it stands for. No witness has both. */
    static Element term(Term term) {
        if (term instanceof Application call) {
            return application(call, false);
        }
        return Element.text(
                "var", term instanceof Variable variable ? variable.name() : "x" + ((OpaqueValue) term).index());
    }

    private static Element application(Application call, boolean marked) {
        List<Element> children = new ArrayList<>(List.of(symbol(new Head(call.symbol(), marked))));
        for (Term argument : call.arguments()) {
            children.add(element("arg", term(argument)));
        }
        return element("funapp", children);
    }

    static Element rule(Rule rule) {
        return rule(term(rule.left()), term(rule.right()));
    }

    private static Element rule(Element left, Element right) {
        return element("rule", element("lhs", left), element("rhs", right));
    }

    static Element rules(List<Rule> rules) {
        return element("rules", rules.stream().map(Markup::rule).toList());
    }

    static Element pair(Pair pair) {
        return rule(application(pair.left(), true), application(pair.right(), true));
    }

    static Element pairs(List<Pair> pairs) {
        return element("dps", element("rules", pairs.stream().map(Markup::pair).toList()));
    }

    /** The format counts arguments from 1. */
    static Element position(int index) {
        return Element.text("position", index + 1);
    }

    static List<Element> positions(List<Integer> indices) {
        return indices.stream().map(Markup::position).toList();
    }

    /** An entry of a table that says something of each symbol. */
    static Element entry(String name, Head head, Element... content) {
        return element(name, symbol(head), Element.text("arity", head.symbol().arity()))
                .with(List.of(content));
    }
}
