package dev.lacuna.internal.formats.cpf;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.spec.Damage;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.formats.source.Writer.Inexpressible;
import dev.lacuna.internal.formats.trs.Differences;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import dev.lacuna.internal.model.VariableNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A spec's rules as the format knows them: over one sort, and with a name of its own for each symbol.
 *
 * <p>Every symbol is an operation, so the sort is opaque, and its values behave as variables do.
 */
final class PlainRules {
    private static final Sort TERM = new Sort("Term");

    private final Map<Symbol, Profile> profiles = new LinkedHashMap<>();
    private final Signature signature;
    private final List<Rule> rules;

    private PlainRules(List<Symbol> symbols, List<Rule> sorted) {
        Names names = new Names(symbols.stream().map(Symbol::name).toList());
        Signature.Builder builder = new Signature.Builder().sort(TERM);
        for (Symbol symbol : symbols) {
            Profile profile = new Profile(
                    names.next(symbol.name()),
                    Collections.nCopies(symbol.arity(), TERM),
                    TERM,
                    Profile.Role.OPERATION,
                    Set.of());
            profiles.put(symbol, profile);
            builder.profile(profile);
        }
        signature = builder.build();
        rules = sorted.stream().map(this::rule).toList();
    }

    /** Gives out different names that XML can hold, and changes only those that it must. */
    private static final class Names {
        private final Set<String> wanted;
        private final Set<String> given = new HashSet<>();

        Names(List<String> wanted) {
            this.wanted = new HashSet<>(wanted);
        }

        String next(String name) {
            String legal = name.replaceAll("^$|[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "_");
            String candidate = legal;
            for (int i = 2; (wanted.contains(candidate) && !candidate.equals(name)) || !given.add(candidate); i++) {
                candidate = legal + "_" + i;
            }
            return candidate;
        }
    }

    static PlainRules of(LocatedSpec located) throws Inexpressible {
        Specification spec = located.specification();
        List<Rule> written = spec.allRules();
        if (located.review() instanceof Differences file) {
            if (file.hasStrategy() || written.stream().anyMatch(file::isRelative)) {
                throw new Inexpressible("the file has " + (file.hasStrategy() ? "a strategy" : "relative rules")
                        + ", and only plain rewriting is exported");
            }
            written = written.stream().map(file::asWritten).toList();
        }
        for (Rule rule : written) {
            requirePlain(rule);
        }
        return new PlainRules(
                spec.signature().symbols().stream()
                        .filter(symbol -> symbol.builtIn().isEmpty() && !symbol.hasAxioms())
                        .toList(),
                written);
    }

    List<Rule> rules() {
        return rules;
    }

    /** Whether some right side has a variable that its left side lacks. */
    boolean haveUnboundVariables() {
        return rules.stream().anyMatch(rule -> Terms.hasHole(withHoles(rule).right()));
    }

    /** The rules for the analyses, which take a hole in the place of such a variable. */
    Specification specification() {
        Declarations own = new Declarations(
                List.of(TERM),
                List.of(),
                List.copyOf(profiles.values()),
                List.of(),
                rules.stream().map(PlainRules::withHoles).toList(),
                List.of());
        return new Specification("Plain", signature, List.of(), own, Damage.NONE);
    }

    private static Rule withHoles(Rule rule) {
        Set<Variable> bound = Terms.variables(rule.left());
        return new Rule(
                rule.left(),
                Terms.mapVariables(rule.right(), variable -> bound.contains(variable) ? variable : new Hole(TERM)));
    }

    private static void requirePlain(Rule rule) throws Inexpressible {
        String subject = "a rule for `" + rule.head().name() + "` ";
        if (rule.isGuarded() || rule.otherwise()) {
            throw new Inexpressible(
                    subject + (rule.otherwise() ? "is marked `otherwise`" : "has a guard or a condition"));
        } else if (Terms.hasHole(rule.right())) {
            throw new Inexpressible(subject + "has a hole");
        }
        for (Term side : List.of(rule.left(), rule.right())) {
            if (side.hasAxioms()) {
                throw new Inexpressible(subject + "rewrites modulo axioms");
            } else if (Terms.has(side, PlainRules::isBuiltIn)) {
                throw new Inexpressible(subject + "has a literal or a built-in operation");
            }
        }
    }

    private static boolean isBuiltIn(Term term) {
        return term instanceof Application call ? call.symbol().builtIn().isPresent() : !(term instanceof Variable);
    }

    private Rule rule(Rule rule) {
        Set<Variable> variables = Terms.variables(List.of(rule.left(), rule.right()));
        Map<Variable, Variable> named = new VariableNames(signature, List.of(), variables).name(variables);
        Names names = new Names(variables.stream().map(Variable::name).toList());
        Map<Variable, Term> unsorted = new HashMap<>();
        for (Variable variable : variables) {
            unsorted.put(
                    variable,
                    new Variable(
                            names.next(named.getOrDefault(variable, variable).name()), TERM));
        }
        return new Rule((Application) term(rule.left(), unsorted), term(rule.right(), unsorted));
    }

    private Term term(Term term, Map<Variable, Term> variables) {
        if (!(term instanceof Application call)) {
            return Objects.requireNonNull(variables.get((Variable) term));
        }
        List<Term> arguments = new ArrayList<>();
        for (Term argument : call.arguments()) {
            arguments.add(term(argument, variables));
        }
        return signature
                .symbol(Objects.requireNonNull(profiles.get(call.symbol())))
                .apply(arguments);
    }
}
