package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.syntax.Precedence;
import dev.lacuna.internal.language.syntax.Rejected;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.xtext.ast.Expression;
import dev.lacuna.internal.language.xtext.ast.RuleDeclaration;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads one rule. A rule with an error is left out, and damages what it would have rewritten. */
final class RuleReader {
    private final Context context;
    private final Places places;
    private final NameResolver names;

    RuleReader(Context context, Places places) {
        this.context = context;
        this.places = places;
        this.names = new NameResolver(context);
    }

    Optional<Rule> read(RuleDeclaration declaration, Statement statement) {
        Span span = context.tokens().span(statement.first(), statement.last());
        Optional<Rule> rule = context.source().file().fault(statement).isPresent()
                ? Optional.empty()
                : names.attempt(() -> rule(declaration, statement, span));
        if (rule.isPresent()) {
            places.put(rule.get(), span);
            names.holes().forEach(hole -> places.putHole(context.tokens().span(hole.token())));
        } else {
            new LostRule(context, names, statement).damageHead(declaration);
        }
        return rule;
    }

    private Rule rule(RuleDeclaration declaration, Statement statement, Span span) {
        Phrase leftPhrase = phrase(declaration.getLeft(), statement.first() + 1);
        Phrase rightPhrase = phrase(declaration.getRight(), leftPhrase.last() + 2);
        Optional<Phrase> guardPhrase =
                Optional.ofNullable(declaration.getGuard()).map(guard -> phrase(guard, rightPhrase.last() + 2));
        Reading leftReading = names.term(leftPhrase);
        Reading rightReading = names.rightSide(rightPhrase);
        Optional<Reading> guardReading = guardPhrase.map(names::formula);
        names.requireResolved();

        SortChecker sorts = new SortChecker(context);
        if (leftReading.isBlank()) {
            throw variableOnTheLeft(span);
        }
        Term left = sorts.leftSide(leftReading, rightReading);
        if (!(left instanceof Application call)) {
            throw left instanceof Variable
                    ? variableOnTheLeft(span)
                    : new Rejected(Code.BAD_RULE, span, "the left side of a rule cannot be a literal");
        }
        Term right = sorts.rightSide(rightReading, call);
        Formula guard = guardReading
                .map(reading -> new FormulaReader(context.tokens(), sorts).read(reading))
                .orElse(Formula.TRUE);
        Rule rule = new Rule(call, right, guard, declaration.isOtherwise());
        requireBound(rule, span);
        return rule;
    }

    private Phrase phrase(Expression expression, int first) {
        Phrase phrase = Precedence.apply(context.tokens(), expression, first);
        names.declareInline(phrase);
        return phrase;
    }

    private static Rejected variableOnTheLeft(Span span) {
        return new Rejected(
                Code.BAD_RULE,
                span,
                "the left side of a rule cannot be a variable: it would rewrite every term of its sort");
    }

    private static void requireBound(Rule rule, Span span) {
        if (rule.right().isGround()) {
            return;
        }
        Set<Variable> bound = Terms.variables(rule.left());
        List<Formula> conjuncts = Formulas.conjuncts(rule.guard());
        boolean grown = true;
        while (grown) {
            grown = false;
            for (Formula conjunct : conjuncts) {
                if (conjunct instanceof Formula.Equation equation) {
                    grown |= bind(equation.left(), equation.right(), bound);
                    grown |= bind(equation.right(), equation.left(), bound);
                }
            }
        }
        for (Variable variable : Terms.variables(rule.right())) {
            if (!bound.contains(variable)) {
                throw new Rejected(Code.BAD_RULE, span, unbound(variable, rule));
            }
        }
    }

    /** An equation gives values to the variables of a pattern on one side once its other side has them. */
    private static boolean bind(Term pattern, Term other, Set<Variable> bound) {
        return pattern.isConstructorTerm()
                && bound.containsAll(Terms.variables(other))
                && bound.addAll(Terms.variables(pattern));
    }

    private static String unbound(Variable variable, Rule rule) {
        if (variable.isAnonymous()) {
            return "`_` has no value on the right side; name the variable on both sides, or write `?` for now";
        }
        return "the right side uses " + quote(variable.name()) + ", which "
                + (rule.isGuarded()
                        ? "neither the left side nor an equation of the guard gives a value"
                        : "does not occur in the left side");
    }
}
