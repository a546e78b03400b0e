package dev.lacuna.internal.ide.view;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.GaveUp;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.rewrite.Unifier;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.RealNumber;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The calls that a plot is about. The arguments that are not numbers are fixed: as in the witness, or else at the smallest
 * values that fit a rule.
 *
 * @param call has a variable for each numeric argument, and no other
 * @param witness the witness's numbers, if there is one
 */
record Slice(Application call, List<RealNumber> witness) {
    static Slice of(Theory theory, Profile profile, List<LocatedRule> rules, Optional<Term> witness, Budget budget) {
        Application general = theory.generalCall(profile);
        List<Application> lefts = rules.stream()
                .map(LocatedRule::rule)
                .sorted(Comparator.comparing(rule -> !rule.isGuarded()))
                .map(Rule::left)
                .toList();
        Term model = witness.orElseGet(() -> smallest(theory, general, lefts, budget));
        List<Term> arguments = new ArrayList<>(model.arguments());
        List<RealNumber> numbers = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < arguments.size(); i++) {
            Sort sort = profile.arguments().get(i);
            if (theory.signature().isNumeric(sort)) {
                if (witness.isPresent() && arguments.get(i) instanceof Numeral numeral) {
                    numbers.add(numeral.value());
                }
                arguments.set(i, new Variable(name(lefts, i, taken), sort));
            }
        }
        return new Slice(general.symbol().apply(arguments), numbers.size() == taken.size() ? numbers : List.of());
    }

    private static Term smallest(Theory theory, Application general, List<Application> lefts, Budget budget) {
        if (general.arguments().stream().map(Term::sort).allMatch(theory.signature()::isNumeric)) {
            return general;
        }
        return Stream.concat(lefts.stream(), Stream.of(general))
                .flatMap(left -> Unifier.unify(general, left, theory.signature().order(), budget).stream())
                .map(unifier -> Terms.substitute(general, unifier))
                .flatMap(call -> theory
                        .satisfy(List.copyOf(Terms.variables(call)), Formula.TRUE, Calls.UNKNOWN, budget)
                        .map(values -> Terms.substitute(call, values))
                        .stream())
                .filter(call -> call.arguments().stream().allMatch(theory.rewriter(budget)::isValue))
                .findFirst()
                .orElseThrow(() -> GaveUp.because("no values were found for the other arguments"));
    }

    /** What the rules call the argument. */
    private static String name(List<Application> lefts, int argument, Set<String> taken) {
        Stream<String> written = lefts.stream()
                .flatMap(left -> left.arguments().get(argument) instanceof Variable variable && !variable.isAnonymous()
                        ? Stream.of(variable.name())
                        : Stream.empty());
        String name = Stream.concat(written, Stream.of("x", "y"))
                .filter(candidate -> !taken.contains(candidate))
                .findFirst()
                .orElseThrow();
        taken.add(name);
        return name;
    }

    List<String> names() {
        return Terms.occurrences(call).stream().map(Variable::name).toList();
    }

    String caption(Printer printer) {
        int fixed = call.arguments().size() - names().size();
        return printer.declaring(Terms.variables(call)).term(call)
                + (fixed == 0
                        ? ""
                        : ", with the other argument" + (fixed == 1 ? "" : "s") + " fixed"
                                + (witness.isEmpty() ? "" : " as in the counterexample"));
    }
}
