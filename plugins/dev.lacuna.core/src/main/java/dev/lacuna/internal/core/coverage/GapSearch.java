package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.term.Application;
import dev.lacuna.internal.core.term.Sort;
import dev.lacuna.internal.core.term.Symbol;
import dev.lacuna.internal.core.term.Term;
import dev.lacuna.internal.core.term.Terms;
import dev.lacuna.internal.core.term.Variable;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.core.values.Production;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds a smallest call on values that none of some linear patterns matches.
 *
 * <p>This is the matrix algorithm of compilers (Maranget, "Warnings for pattern matching", 2007), with two changes.
 * Each column ranges over a {@link Domain} of the automaton of values, not over a type, so that rules between
 * constructors and subsorts need no further thought. And it is a search for the smallest gap, not a walk over all cases.
 *
 * <p>Take {@code positive(0)}, {@code positive(s(0))}, {@code positive(s(s(x)))} and {@code positive(p(x))} over the
 * integers. The one column is split by constructor. Under {@code s} the new column holds zero and the positive numbers
 * only, the rows are {@code 0} and {@code s(x)}, and both branches meet a row that asks nothing more: no gap.
 *
 * <p>The problem is coNP-complete. Each refinement below is forced by an input:
 *
 * <ul>
 *   <li>The constructors that no row mentions are one branch. Otherwise {@code eq(C, C)} for 2,000 constants takes four
 *       million.
 *   <li>The column to split is the one that the shortest rows want, as a SAT solver propagates units. Left to right,
 *       a rule for each of 300 flags never ends.
 *   <li>Sets of rows without a gap are remembered. That takes the pigeonhole rules from n! to 2^n.
 *   <li>Any gap is found first, and then ever smaller ones, so the verdict does not wait for the smallest witness.
 * </ul>
 *
 * <p>Rows are a set, and ties go to the earlier column, so the order of the rules changes nothing.
 */
final class GapSearch {
    private static final int MAX_REMEMBERED_ROWS = 1_000_000;
    private static final long MAX_STEPS_TO_IMPROVE = 20_000_000;
    private static final long UNBOUNDED = Long.MAX_VALUE;

    private final Automaton values;
    private final Symbol symbol;
    private final Budget whole;
    private final List<Column> arguments = new ArrayList<>();
    private final Set<Row> rows = new HashSet<>();
    private final Map<Place, Column> columns = new HashMap<>();
    /** For each set of rows, an excess that no gap of theirs stays under. */
    private final Map<Set<Row>, Long> noGapBelow = new HashMap<>();

    private final Map<Column, Map<Symbol, List<Expansion>>> expansions = new HashMap<>();
    private int rememberedRows;
    private Budget budget;

    /** The columns that replace one under a constructor, and its smallest value then. */
    private record Expansion(Term smallest, List<Column> parts) {}

    private record Place(int parent, int index, Domain domain) {}

    /**
     * One branch of a split.
     *
     * @param smallest the smallest value that the column can have in it
     * @param parts the columns that replace it
     * @param rows the rows that looked at the column, as they are in this branch
     * @param assemble the column's value from those of the parts
     */
    private record Branch(
            Term smallest, List<Column> parts, Supplier<List<Row>> rows, Function<List<Term>, Term> assemble) {}

    GapSearch(Automaton values, Symbol symbol, List<Sort> sorts, Budget budget) {
        this.values = values;
        this.symbol = symbol;
        this.whole = budget;
        this.budget = budget;
        for (int i = 0; i < sorts.size(); i++) {
            arguments.add(column(new Place(-1, i, values.valuesOf(sorts.get(i), budget))));
        }
    }

    /** Takes the calls that match a linear pattern of constructors and variables out of the search. */
    void exclude(Application pattern) {
        budget.spend(pattern.size());
        extended(new ArrayList<>(), arguments, Patterns.shape(pattern).arguments())
                .ifPresent(rows::add);
    }

    /** A call that is not excluded. It is a smallest one unless that takes very long after the first is found. */
    Optional<Application> smallestGap() {
        if (arguments.stream().anyMatch(column -> column.domain().isEmpty())) {
            return Optional.empty();
        }
        long least = symbol.apply(read(arguments, new HashMap<>())).size();
        Optional<Application> best = gapBelow(UNBOUNDED);
        long lastStep = whole.steps() + MAX_STEPS_TO_IMPROVE;
        for (Optional<Application> next = best; next.isPresent(); ) {
            best = next;
            long excess = next.get().size() - least;
            next = whole.search(lastStep - whole.steps(), part -> {
                budget = part;
                return gapBelow(excess);
            });
        }
        budget = whole;
        return best;
    }

    private Optional<Application> gapBelow(long excess) {
        Map<Column, Term> chosen = new HashMap<>();
        return excess > 0 && search(new HashSet<>(rows), excess, chosen)
                ? Optional.of(symbol.apply(read(arguments, chosen)))
                : Optional.empty();
    }

    private static List<Term> read(List<Column> parts, Map<Column, Term> chosen) {
        return parts.stream()
                .map(part -> chosen.getOrDefault(part, part.domain().smallest()))
                .toList();
    }

    /**
     * Looks for values that escape all rows and whose sizes exceed the smallest of their columns by less than
     * {@code excess} in all. On success they are in {@code chosen}.
     */
    private boolean search(Set<Row> remaining, long excess, Map<Column, Term> chosen) {
        if (remaining.isEmpty()) {
            return true;
        }
        budget.spend(remaining.size());
        if (remaining.stream().anyMatch(row -> row.cells().isEmpty())
                || noGapBelow.getOrDefault(remaining, 0L) >= excess) {
            return false;
        }
        Column column = mostWanted(remaining);
        List<Row> indifferent = new ArrayList<>();
        Map<Row, Term> looking = new HashMap<>();
        for (Row row : remaining) {
            row.patternAt(column).ifPresentOrElse(pattern -> looking.put(row, pattern), () -> indifferent.add(row));
        }
        for (Branch branch : branches(column, looking)) {
            long cost = branch.smallest().size() - column.domain().smallest().size();
            if (cost >= excess) {
                break;
            }
            List<Row> specialised = branch.rows().get();
            budget.spend(1 + specialised.size());
            if (specialised.stream().anyMatch(row -> row.cells().isEmpty())) {
                continue;
            }
            Set<Row> next = new HashSet<>(indifferent);
            next.addAll(specialised);
            if (search(next, excess == UNBOUNDED ? excess : excess - cost, chosen)) {
                chosen.put(column, branch.assemble().apply(read(branch.parts(), chosen)));
                return true;
            }
        }
        remember(remaining, excess);
        return false;
    }

    private void remember(Set<Row> remaining, long excess) {
        rememberedRows += remaining.size();
        if (rememberedRows > MAX_REMEMBERED_ROWS) {
            noGapBelow.clear();
            rememberedRows = remaining.size();
        }
        noGapBelow.put(remaining, excess);
    }

    private Column mostWanted(Set<Row> remaining) {
        Map<Column, long[]> scores = new HashMap<>();
        for (Row row : remaining) {
            budget.spend(row.cells().size() / 4);
            long weight = 1L << Math.max(0, 36 - 3 * row.cells().size());
            for (Row.Cell cell : row.cells()) {
                scores.computeIfAbsent(cell.column(), key -> new long[1])[0] += weight;
            }
        }
        Comparator<Map.Entry<Column, long[]>> byScore = Comparator.comparingLong(entry -> entry.getValue()[0]);
        return Collections.max(
                        scores.entrySet(),
                        byScore.thenComparingInt(entry -> -entry.getKey().id()))
                .getKey();
    }

    /** The branches, smallest first. A row that asks for a subsort is served before those that ask for a constructor. */
    private List<Branch> branches(Column column, Map<Row, Term> looking) {
        List<Branch> branches = looking.values().stream()
                .filter(Variable.class::isInstance)
                .map(Term::sort)
                .min(Comparator.comparing(Sort::name))
                .map(sort -> bySort(column, sort, looking))
                .orElseGet(() -> byConstructor(column, looking));
        branches.sort(Comparator.comparing(Branch::smallest, Terms.SMALLEST_FIRST));
        return branches;
    }

    private List<Branch> bySort(Column column, Sort sort, Map<Row, Term> looking) {
        Domain inside = values.valuesOf(sort, budget);
        List<Branch> branches = new ArrayList<>();
        for (Domain half : List.of(column.domain().and(inside), column.domain().minus(inside))) {
            List<Column> parts = List.of(column(new Place(column.id(), -1, half)));
            branches.add(new Branch(
                    half.smallest(), parts, () -> specialise(looking, column, parts, List::of), only -> only.get(0)));
        }
        return branches;
    }

    private List<Branch> byConstructor(Column column, Map<Row, Term> looking) {
        Map<Symbol, Map<Row, Term>> byHead = new HashMap<>();
        looking.forEach(
                (row, pattern) -> byHead.computeIfAbsent(((Application) pattern).symbol(), key -> new HashMap<>(2))
                        .put(row, pattern));
        List<Branch> branches = new ArrayList<>();
        for (Symbol constructor : byHead.keySet().stream()
                .sorted(Comparator.comparingInt(Symbol::index))
                .toList()) {
            Map<Row, Term> mentioning = Objects.requireNonNull(byHead.get(constructor));
            for (Expansion expansion : expansions(column, constructor)) {
                budget.step();
                branches.add(new Branch(
                        expansion.smallest(),
                        expansion.parts(),
                        () -> specialise(mentioning, column, expansion.parts(), Term::arguments),
                        constructor::apply));
            }
        }
        Domain others = column.domain()
                .where(production ->
                        !(production.shape() instanceof Production.Node node && byHead.containsKey(node.symbol())));
        if (!others.isEmpty()) {
            branches.add(new Branch(others.smallest(), List.of(), List::of, none -> others.smallest()));
        }
        return branches;
    }

    /** Listing the missing cases searches the same columns a hundred times, so these are kept. */
    private List<Expansion> expansions(Column column, Symbol constructor) {
        return expansions
                .computeIfAbsent(column, key -> new HashMap<>())
                .computeIfAbsent(
                        constructor,
                        key -> column.domain().argumentsOf(constructor).stream()
                                .map(product -> IntStream.range(0, product.size())
                                        .mapToObj(i -> column(new Place(column.id(), i, product.get(i))))
                                        .toList())
                                .map(parts -> new Expansion(constructor.apply(read(parts, Map.of())), parts))
                                .toList());
    }

    private List<Row> specialise(
            Map<Row, Term> looking, Column column, List<Column> parts, Function<Term, List<Term>> patternsOfParts) {
        List<Row> specialised = new ArrayList<>();
        looking.forEach((row, pattern) -> extended(row.without(column), parts, patternsOfParts.apply(pattern))
                .ifPresent(specialised::add));
        return specialised;
    }

    /** The row with more cells, or nothing if one of them asks for a sort that its column cannot have. */
    private Optional<Row> extended(List<Row.Cell> cells, List<Column> parts, List<Term> patterns) {
        for (int i = 0; i < parts.size(); i++) {
            Term pattern = patterns.get(i);
            if (pattern instanceof Variable) {
                Domain accepted = values.valuesOf(pattern.sort(), budget);
                if (parts.get(i).domain().isWithin(accepted)) {
                    continue;
                } else if (!parts.get(i).domain().intersects(accepted)) {
                    return Optional.empty();
                }
            }
            cells.add(new Row.Cell(parts.get(i), pattern));
        }
        return Optional.of(new Row(cells));
    }

    private Column column(Place place) {
        int next = columns.size();
        return columns.computeIfAbsent(place, key -> new Column(next, key.domain()));
    }
}
