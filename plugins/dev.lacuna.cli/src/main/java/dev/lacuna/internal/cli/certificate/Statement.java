package dev.lacuna.internal.cli.certificate;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.FreshVariables;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** What a spec says, apart from its layout, its order and the names of its variables. */
final class Statement {
    private Statement() {}

    static Rule anonymous(Rule rule) {
        return rule.renamed(new FreshVariables(""));
    }

    /** The claim with its variables numbered. */
    static Claim anonymous(Claim claim) {
        UnaryOperator<Formula> numbered =
                formula -> Formulas.rename(formula, new FreshVariables("").renaming(Formulas.allVariables(formula)));
        if (claim instanceof Claim.Valid valid) {
            return new Claim.Valid(numbered.apply(valid.formula()));
        } else if (claim instanceof Claim.ValidOverTrees valid) {
            return new Claim.ValidOverTrees(numbered.apply(valid.formula()));
        }
        return claim instanceof Claim.Reducible reducible
                ? new Claim.Reducible(Terms.substitute(
                        reducible.term(), new FreshVariables("").renaming(Terms.variables(reducible.term()))))
                : claim;
    }

    /** What a proof of the query claims. For {@code solve}, that there is no solution. */
    static Optional<Claim> claim(Query query) {
        BiFunction<Formula, Query.Options, Optional<Claim>> valid = (formula, options) ->
                Optional.of(options.rationalTrees() ? new Claim.ValidOverTrees(formula) : new Claim.Valid(formula));
        if (query instanceof Query.Valid check) {
            return valid.apply(check.formula(), check.options());
        } else if (query instanceof Query.Solve solve) {
            return valid.apply(Formulas.not(solve.formula()), solve.options());
        } else if (query instanceof Query.Prove prove) {
            return valid.apply(new Formula.Equation(prove.left(), prove.right()), Query.Options.NONE);
        }
        return query instanceof Query.Reducible reducible
                ? Optional.of(new Claim.Reducible(reducible.term()))
                : Optional.empty();
    }

    /** A line for each declaration and rule. The kernel cannot tell which of them a trusted step depends on. */
    static List<String> lines(Specification spec) {
        Signature signature = spec.signature();
        Printer printer = new Printer(signature, Notation.LACUNA);
        Set<String> lines = new TreeSet<>();
        signature
                .sorts()
                .forEach(sort -> lines.add((signature.isNumeric(sort) ? "numbers " : "sort ") + printer.sort(sort)));
        signature
                .subsorts()
                .forEach(subsort ->
                        lines.add("subsort " + printer.sort(subsort.lower()) + " < " + printer.sort(subsort.upper())));
        signature.symbols().stream()
                .flatMap(symbol -> symbol.profiles().stream())
                .forEach(profile -> lines.add((profile.role() + " ").toLowerCase(Locale.ROOT) + printer.profile(profile)
                        + " " + new TreeSet<>(profile.axioms())));
        spec.allIdentities()
                .forEach(identity -> lines.add("identity of " + printer.profile(identity.profile()) + " is "
                        + printer.term(signature.adopt(identity.element())) + (identity.onLeft() ? " left" : "")
                        + (identity.onRight() ? " right" : "")));
        for (Rule rule : spec.allRules()) {
            Rule numbered = anonymous(rule);

            Map<Variable, Variable> names =
                    new VariableNames(signature, List.of(), List.of()).name(numbered.variables());
            lines.add("rule " + printer.rule(numbered.renamed(names)));
        }
        return List.copyOf(lines);
    }
}
