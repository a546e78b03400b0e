package dev.lacuna.internal.core.explain;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Procedure;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints the parts of proofs about one spec. The kernel's variables get readable names as they come up. */
final class Words {
    private static final long MAX_TERM_SIZE = 400;
    private static final int MAX_LISTED = 4;
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth", "fifth", "sixth");

    private final LocatedSpec spec;
    private final Map<Variable, Variable> names = new HashMap<>();
    private final Map<Rule, Span> places = new HashMap<>();
    private VariableNames supply;

    Words(LocatedSpec spec) {
        this.spec = spec;
        this.supply = newSupply();
    }

    private VariableNames newSupply() {
        return new VariableNames(
                spec.specification().signature(), spec.specification().own().variables(), List.of());
    }

    /** Lets the next proof start again from the first names. */
    void forgetNames() {
        names.clear();
        supply = newSupply();
    }

    private Printer printer(Collection<Variable> variables) {
        names.putAll(supply.name(variables.stream()
                .filter(variable -> !names.containsKey(variable))
                .toList()));
        return spec.printer()
                .declaring(variables.stream()
                        .map(variable -> names.getOrDefault(variable, variable))
                        .toList());
    }

    String term(Term term) {
        return term.size() > MAX_TERM_SIZE
                ? "a term of " + term.size() + " symbols"
                : quoted(printer(Terms.variables(term)).term(Terms.substitute(term, names)));
    }

    String formula(Formula formula) {
        return Formulas.terms(formula).stream().anyMatch(side -> side.size() > MAX_TERM_SIZE)
                ? "a long formula"
                : quoted(printer(Formulas.allVariables(formula)).formula(Formulas.rename(formula, names)));
    }

    static String quoted(String code) {
        return "`" + plain(code) + "`";
    }

    /** Backquotes mark code here, so a name's own give way to plain quotes. */
    static String plain(String text) {
        return text.replace('`', '\'');
    }

    static String name(Symbol symbol) {
        return quoted(symbol.name());
    }

    String sort(Sort sort) {
        return quoted(spec.printer().sort(sort));
    }

    List<ProofNode.Citation> cite(Collection<Rule> rules) {
        if (places.isEmpty()) {
            spec.specification()
                    .own()
                    .rules()
                    .forEach(rule -> places.putIfAbsent(rule, spec.places().of(rule)));
        }
        return rules.stream()
                .distinct()
                .map(rule -> new ProofNode.Citation(
                        rule,
                        text(rule),
                        Optional.ofNullable(places.get(rule))
                                .filter(span -> !span.equals(spec.places().name()))))
                .toList();
    }

    private String text(Rule rule) {
        return rule.left().size() + rule.right().size() > MAX_TERM_SIZE
                ? "a long rule for " + rule.head().name()
                : spec.printer()
                        .declaring(rule.variables().stream()
                                .filter(variable -> !variable.isAnonymous())
                                .toList())
                        .rule(rule);
    }

    static String argument(int index) {
        return index < ORDINALS.size() ? "the " + ORDINALS.get(index) + " argument" : "argument " + (index + 1);
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code a}, {@code a and b}, {@code a, b and c}; a long list is cut short. */
    static String list(List<String> items) {
        List<String> shown =
                new ArrayList<>(items.subList(0, items.size() > MAX_LISTED ? MAX_LISTED - 1 : items.size()));
        if (shown.size() < items.size()) {
            shown.add((items.size() - shown.size()) + " more");
        }
        return shown.size() < 2
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, shown.size() - 1)) + " and " + shown.get(shown.size() - 1);
    }

    static String procedure(Procedure procedure) {
        return switch (procedure) {
            case TREES -> "quantifier elimination over trees (disunification)";
            case NUMBERS -> "quantifier elimination over numbers";
            case AXIOMS -> "unification and ordering modulo the axioms";
            case RUNNING -> "running every call with the plain rewriter";
        };
    }

    /** The claim as a clause. */
    String claim(Claim claim) {
        if (claim instanceof Claim.Covered covered) {
            return quoted(covered.operation().name()) + " is covered";
        } else if (claim instanceof Claim.Convertible convertible) {
            return quoted(convertible.operation().name()) + " is convertible";
        } else if (claim instanceof Claim.Total total) {
            return quoted(total.profile().name()) + " always gives a value";
        } else if (claim instanceof Claim.Meets meets) {
            return quoted(meets.expectation().call().symbol().name()) + " always gives a value";
        } else if (claim instanceof Claim.Evaluates evaluates) {
            return name(evaluates.symbol()) + " terminates";
        } else if (claim instanceof Claim.Terminates terminates) {
            return name(terminates.symbol()) + " terminates";
        } else if (claim instanceof Claim.OnlyValues only) {
            return "no term of sort " + sort(only.sort()) + " is stuck";
        } else if (claim instanceof Claim.Unreachable unreachable) {
            return "a rule for " + name(unreachable.rule().head()) + " rewrites no call on values";
        } else if (claim instanceof Claim.Reducible reducible) {
            return "every instance of " + term(reducible.term()) + " is reducible";
        } else if (claim instanceof Claim.Valid valid) {
            return formula(valid.formula()) + " holds";
        } else if (claim instanceof Claim.ValidOverTrees valid) {
            return formula(valid.formula()) + " holds for rational trees";
        } else if (claim instanceof Claim.LocallyConfluent) {
            return "the rules agree wherever they overlap";
        }
        return claim instanceof Claim.Complete
                ? "the spec is complete"
                : claim instanceof Claim.Terminating ? "the rules terminate" : "the rules are confluent";
    }
}
