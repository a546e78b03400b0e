package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.logic.Calls;
import dev.lacuna.internal.core.logic.Instances;
import dev.lacuna.internal.core.logic.Theory;
import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.ModularMatcher;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Modulo;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lists the missing cases of a cell whose rules match modulo associativity. Such a gap need not be a finite union of
 * patterns: the lists of odd length are none. So the smallest stuck call is widened as far as no rule and no earlier case can
 * share a call with it, then the next, and after a few the rest is left to an {@code otherwise} rule.
 */
final class LooseGaps {
    private static final int MAX_CASES = 8;
    private static final int MAX_SINGLE_CALLS = 3;
    private static final long STEPS_PER_QUESTION = 150_000;

    private final Theory theory;
    private final Axioms axioms;
    private final SortOrder order;
    private final Application general;
    private final Cells.Cell cell;
    private final Calls calls;
    private final Budget budget;
    private final List<Rule> listed = new ArrayList<>();

    /** The gaps found, and whether they are all. */
    record Listing(List<Gap> gaps, boolean complete) {}

    LooseGaps(Theory theory, Profile operation, Cells.Cell cell, Calls calls, Budget budget) {
        this.general = theory.generalCall(operation);
        this.theory = theory;
        this.axioms = theory.system().axioms();
        this.order = theory.signature().order();
        this.cell = cell;
        this.calls = calls;
        this.budget = budget;
    }

    Listing from(Application witness) {
        List<Gap> gaps = new ArrayList<>();
        Optional<Optional<Application>> next = Optional.of(Optional.of(witness));
        while (next.flatMap(Function.identity()).isPresent()
                && gaps.size() < MAX_CASES
                && gaps.stream().filter(gap -> gap.missing().left().isGround()).count()
                        < (cell.rules().stream().allMatch(Patterns::isPlain) ? MAX_CASES : MAX_SINGLE_CALLS)) {
            Application call = next.orElseThrow().orElseThrow();
            Application pattern = widened(call);
            gaps.add(new Gap(new MissingCase(pattern, Formula.TRUE), call.size()));
            listed.addAll(axioms.variants(new Rule(pattern, pattern)));
            next = budget.attempt(4 * STEPS_PER_QUESTION, this::smallestUnlisted);
        }
        return new Listing(gaps, next.equals(Optional.of(Optional.empty())));
    }

    private Optional<Application> smallestUnlisted(Budget part) {
        return new StuckSearch(theory, calls)
                .smallest(
                        cell.pattern(),
                        Stream.concat(cell.rules().stream(), listed.stream()).toList(),
                        call -> listed.stream()
                                .noneMatch(rule -> ModularMatcher.matches(
                                        rule.left(), axioms.canonical(call), any -> true, order, part)),
                        part);
    }

    /** Only what stands at the cell's variables is widened, so the case stays inside the cell. */
    private Application widened(Application call) {
        Map<Variable, Term> parts =
                new HashMap<>(Matcher.match(cell.pattern(), call, order).orElse(Map.of()));
        for (Variable variable :
                isSafe(call) && !parts.isEmpty() ? Terms.variables(cell.pattern()) : Set.<Variable>of()) {
            Predicate<Term> acceptable = candidate -> {
                Map<Variable, Term> changed = new HashMap<>(parts);
                changed.put(variable, candidate);
                return order.isBelow(candidate.sort(), variable.sort())
                        && isSafe((Application) Terms.substitute(cell.pattern(), changed));
            };
            parts.put(variable, widened(Objects.requireNonNull(parts.get(variable)), acceptable));
        }
        return parts.isEmpty() ? call : (Application) Terms.substitute(cell.pattern(), parts);
    }

    private Optional<Term> variableFor(Term term, Predicate<Term> acceptable) {
        return order.largestFirst(term.sort()).stream()
                .filter(sort -> order.isBelow(term.sort(), sort))
                .<Term>map(theory.fresh()::next)
                .filter(acceptable)
                .findFirst();
    }

    private Term widened(Term term, Predicate<Term> acceptable) {
        Optional<Term> variable = variableFor(term, acceptable);
        Term inside = variable.orElseGet(
                () -> term instanceof Application application ? withOperandsWidened(application, acceptable) : term);
        for (Symbol symbol : theory.signature().constructorsInKind(term.sort())) {
            if (symbol.isAssociative()
                    && axioms.identity(symbol)
                            .filter(identity -> !identity.equals(term))
                            .isPresent()) {
                inside = withRoomForMore(symbol, inside, acceptable);
            }
        }
        return inside;
    }

    private Term withOperandsWidened(Application term, Predicate<Term> acceptable) {
        Symbol symbol = term.symbol();
        List<Term> operands = new ArrayList<>(Modulo.operands(term));
        Function<List<Term>, Term> build = all -> symbol.isAssociative() ? Modulo.join(symbol, all) : symbol.apply(all);
        for (int end = operands.size(); end > 0; end--) {
            for (int start = symbol.isAssociative() ? 0 : end - 1; start < end; start++) {
                List<Term> before = List.copyOf(operands.subList(0, start));
                List<Term> after = List.copyOf(operands.subList(end, operands.size()));
                Predicate<Term> inPlace =
                        candidate -> acceptable.test(build.apply(Stream.of(before, List.of(candidate), after)
                                .flatMap(List::stream)
                                .toList()));
                Term stretch =
                        start + 1 == end ? operands.get(start) : Modulo.join(symbol, operands.subList(start, end));
                Optional<Term> wider = variableFor(stretch, inPlace);
                if (wider.isPresent() || start + 1 == end) {
                    operands.subList(start, end).clear();
                    operands.add(
                            start,
                            wider.orElseGet(() -> symbol.isAssociative() && stretch instanceof Application element
                                    ? withOperandsWidened(element, inPlace)
                                    : widened(stretch, inPlace)));
                    end = start + 1;
                }
            }
        }
        return build.apply(operands);
    }

    /** Puts in variables that may be the identity, where no variable can take more elements yet. */
    private Term withRoomForMore(Symbol symbol, Term term, Predicate<Term> acceptable) {
        Sort empty = axioms.identity(symbol).orElseThrow().sort();
        Predicate<Term> elastic = element -> element instanceof Variable
                && symbol.profiles().stream().anyMatch(profile -> order.isBelow(profile.result(), element.sort()));
        List<Term> elements = Modulo.elements(term, symbol);
        for (int place = elements.size(); place >= 0; place--) {
            List<Term> around = symbol.isCommutative()
                    ? elements
                    : elements.subList(Math.max(0, place - 1), Math.min(elements.size(), place + 1));
            if (around.stream().noneMatch(elastic) && (!symbol.isCommutative() || place == elements.size())) {
                List<Term> before = List.copyOf(elements.subList(0, place));
                List<Term> after = List.copyOf(elements.subList(place, elements.size()));
                int index = place;
                variableFor(
                                Variable.anonymous(0, empty),
                                more -> acceptable.test(Modulo.join(
                                        symbol,
                                        Stream.of(before, List.of(more), after)
                                                .flatMap(List::stream)
                                                .toList())))
                        .ifPresent(more -> elements.add(index, more));
            }
        }
        return Modulo.join(symbol, elements);
    }

    /** Whether it is shown that each call of the pattern is in the cell, and matches no left side of a rule or an earlier case, whatever the guards. */
    private boolean isSafe(Application pattern) {
        return pattern.arguments().stream().allMatch(Term::isConstructorTerm)
                && budget.attempt(STEPS_PER_QUESTION, part -> {
                            Function<Stream<Rule>, Formula> any = rules ->
                                    Formulas.or(rules.map(rule -> Instances.of(rule.left(), general, order, part))
                                            .toList());
                            Formula taken = Formulas.or(List.of(
                                    Formulas.not(Instances.of(cell.pattern(), general, order, part)),
                                    any.apply(Stream.concat(cell.rules().stream(), listed.stream()))));
                            Formula shared = Formulas.and(
                                    List.of(any.apply(axioms.variants(new Rule(pattern, pattern)).stream()), taken));
                            return theory.isImpossible(general.arguments(), translation -> shared, Calls.UNKNOWN, part);
                        })
                        .orElse(false);
    }
}
