package dev.lacuna.internal.core.check;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Goal;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.rewrite.Rewriter;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Subsort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The problems at a declaration or rule that changes the values of a spec that is imported, not extended: it adds one
 * (junk), or makes two equal (confusion).
 */
final class NotProtected {
    private final LocatedSpec spec;
    private final Theory theory;
    private final Printer printer;
    private final Declarations own;
    private final Set<Sort> sorts;
    private Optional<Theory> withImportedRules = Optional.empty();

    NotProtected(LocatedSpec spec, Set<Sort> sorts, Theory theory) {
        this.sorts = sorts;
        this.spec = spec;
        this.theory = theory;
        this.printer = spec.printer();
        this.own = spec.specification().own();
    }

    /** The sorts that the spec has to leave as they are. */
    static Set<Sort> sorts(Specification specification) {
        Set<Sort> sorts = new HashSet<>();
        List<Import> imports = specification.imports();
        imports.stream()
                .filter(Import::protecting)
                .forEach(used -> sorts.addAll(used.specification().signature().sorts()));
        imports.stream()
                .filter(used -> !used.protecting())
                .forEach(used -> used.specification().signature().sorts().forEach(sorts::remove));
        return sorts;
    }

    private static boolean isProtected(Sort sort, Set<Sort> sorts, LocatedSpec spec) {
        SortOrder order = spec.specification().signature().order();
        return order.kind(sort).stream().anyMatch(above -> sorts.contains(above) && order.isBelow(sort, above));
    }

    List<Problem> junk(Profile constructor, Budget budget) {
        // Below a sort of the spec's own, it is the subsort declaration that adds the values.
        if (!sorts.contains(constructor.result())) {
            return List.of();
        }
        Application call = theory.generalCall(constructor);
        List<Rule> old = call.symbol().profiles().stream()
                .filter(profile -> profile.isConstructor()
                        && !own.profiles().contains(profile)
                        && theory.signature().order().isBelow(profile.result(), constructor.result()))
                .map(theory::generalCall)
                .map(left -> new Rule(left, left))
                .toList();
        return added(
                new Goal(List.of(call), translation -> translation.noneApplies(old, call), value -> true),
                constructor.result(),
                spec.places().of(constructor),
                budget);
    }

    List<Problem> junk(Subsort subsort, Budget budget) {
        boolean known = spec.specification().imports().stream()
                .anyMatch(used -> used.specification().signature().order().isBelow(subsort.lower(), subsort.upper()));
        return known || !sorts.contains(subsort.upper())
                ? List.of()
                : added(
                        new Goal(
                                List.of(theory.fresh().next(subsort.lower())),
                                translation -> Formula.TRUE,
                                value -> true),
                        subsort.upper(),
                        spec.places().of(subsort),
                        budget);
    }

    private List<Problem> added(Goal goal, Sort sort, Span place, Budget budget) {
        return theory
                .smallest(goal, Calls.UNKNOWN, budget)
                .map(value -> problem(
                        place,
                        "this adds the value " + printer.term(value.get(0)) + " to the imported sort "
                                + printer.sort(sort)))
                .stream()
                .toList();
    }

    /** Looks for a value of the imports that the rule rewrites, and that ends up as another such value. */
    List<Problem> confusion(Rule rule, Budget budget) {
        if (!isProtected(rule.left().sort(), sorts, spec) || !isImported(rule.left(), own)) {
            return List.of();
        }
        Rewriter rewriter = theory.rewriter(budget);
        Function<Term, Optional<Term>> otherValue = value -> rewriter.steps(value).stream()
                .filter(step -> step.rule().equals(rule) && isImported(value, own))
                .map(step -> rewriter.normalForm(step.result()))
                .filter(end -> end.isConstructorTerm() && isImported(end, own))
                .findFirst();
        Goal goal = new Goal(
                List.of(rule.left()),
                translation -> Formula.TRUE,
                value -> otherValue.apply(value.get(0)).isPresent());
        return imported()
                .smallest(goal, Calls.UNKNOWN, budget)
                .flatMap(value -> otherValue
                        .apply(value.get(0))
                        .map(end -> confused(printer, spec.places().of(rule), value.get(0), end)))
                .stream()
                .toList();
    }

    /** A rule that gives an imported operation a second result equates the two. */
    static Optional<Problem> confusion(LocatedSpec spec, Set<Sort> sorts, Divergence divergence) {
        Declarations own = spec.specification().own();
        boolean redefines =
                own.rules().contains(divergence.inner()) != own.rules().contains(divergence.outer());
        boolean betweenValues = Stream.of(divergence.first(), divergence.second())
                .allMatch(
                        end -> end.isConstructorTerm() && isImported(end, own) && isProtected(end.sort(), sorts, spec));
        return redefines && betweenValues
                ? Optional.of(confused(
                        spec.printer(), Overlap.place(spec, divergence), divergence.first(), divergence.second()))
                : Optional.empty();
    }

    private Theory imported() {
        if (withImportedRules.isEmpty()) {
            List<Rule> all = theory.system().rules();
            withImportedRules = Optional.of(new Theory(
                    theory.system().with(all.subList(0, all.size() - own.rules().size()))));
        }
        return withImportedRules.get();
    }

    private static boolean isImported(Term term, Declarations own) {
        return Terms.symbols(List.of(term)).stream()
                .noneMatch(symbol -> own.profiles().containsAll(symbol.profiles()));
    }

    private static Problem confused(Printer printer, Span place, Term first, Term second) {
        return problem(
                place,
                "this makes the imported values " + printer.term(first) + " and " + printer.term(second) + " equal");
    }

    private static Problem problem(Span place, String message) {
        return new Problem(Code.NOT_PROTECTED, place, message + "; if that is meant, write `extend` for `import`");
    }
}
