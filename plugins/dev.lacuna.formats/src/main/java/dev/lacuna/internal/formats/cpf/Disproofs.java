package dev.lacuna.internal.formats.cpf;

import static dev.lacuna.internal.formats.cpf.Element.element;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.rewrite.Step;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.kernel.Argument.Head;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Loops and forks. A witness has only terms, so it is run again for the rule and the position of each step. */
final class Disproofs {
    private final Theory theory;
    private final Rewriter rewriter;
    private final Budget budget;

    Disproofs(Theory theory, Budget budget) {
        this.theory = theory;
        this.rewriter = theory.rewriter(budget);
        this.budget = budget;
    }

    Element loop(Loop loop) {
        List<Term> terms = Terms.substitute(
                loop.general(),
                new VariableNames(theory.signature(), List.of(), Terms.variables(loop.general()))
                        .name(Terms.variables(loop.general())));
        List<Step> steps = new ArrayList<>();
        for (int i = 1; i < terms.size(); i++) {
            Term after = terms.get(i);
            steps.add(rewriter.steps(terms.get(i - 1)).stream()
                    .filter(step -> step.result().equals(after))
                    .findFirst()
                    .orElseThrow());
        }
        Term start = terms.get(0);
        Term end = terms.get(terms.size() - 1);
        Map<Variable, Term> bindings = Terms.subterms(end).stream()
                .flatMap(part -> match(start, part).stream())
                .findFirst()
                .orElseThrow();
        List<Element> substitution = Terms.variables(start).stream()
                .map(variable ->
                        element("substEntry", Markup.term(variable), Markup.term(Terms.substitute(variable, bindings))))
                .toList();
        return element(
                "trsNonterminationProof",
                element(
                        "loop",
                        sequence(start, steps),
                        element("substitution", substitution),
                        context(end, Terms.substitute(start, bindings))));
    }

    private Optional<Map<Variable, Term>> match(Term pattern, Term subject) {
        return Matcher.match(pattern, subject, theory.signature().order());
    }

    /** The whole term with a box in the first place of the part. */
    private static Element context(Term whole, Term part) {
        if (whole.equals(part)) {
            return element("box");
        }
        List<Term> arguments = whole.arguments();
        int index = 0;
        while (!Terms.contains(arguments.get(index), part)) {
            index++;
        }
        return element(
                "funContext",
                Markup.symbol(new Head(((Application) whole).symbol(), false)),
                terms("before", arguments.subList(0, index)),
                context(arguments.get(index), part),
                terms("after", arguments.subList(index + 1, arguments.size())));
    }

    private static Element terms(String name, List<Term> terms) {
        return element(name, terms.stream().map(Markup::term).toList());
    }

    Element fork(Divergence fork) {
        return element(
                "crDisproof",
                element(
                        "nonJoinableFork",
                        branch(fork.term(), fork.inner(), fork.first()),
                        branch(fork.term(), fork.outer(), fork.second()),
                        element("distinctNormalForms")));
    }

    /** A step by the rule, and then innermost steps, which is how the normal form was found. */
    private Element branch(Term peak, Rule rule, Term normalForm) {
        Optional<Step> next = Optional.of(rewriter.steps(peak).stream()
                .filter(step -> step.rule().equals(rule)
                        && rewriter.normalForm(step.result()).equals(normalForm))
                .findFirst()
                .orElseThrow());
        List<Step> steps = new ArrayList<>();
        while (next.isPresent()) {
            steps.add(next.get());
            next = rewriter.innermostStep(next.get().result());
        }
        return sequence(peak, steps);
    }

    private Element sequence(Term start, List<Step> steps) {
        List<Element> children = new ArrayList<>(List.of(element("startTerm", Markup.term(start))));
        for (Step step : steps) {
            budget.spend(step.result().size());
            children.add(element(
                    "rewriteStep",
                    element("positionInTerm", Markup.positions(step.position())),
                    Markup.rule(step.rule()),
                    Markup.term(step.result())));
        }
        return element("rewriteSequence", children);
    }
}
