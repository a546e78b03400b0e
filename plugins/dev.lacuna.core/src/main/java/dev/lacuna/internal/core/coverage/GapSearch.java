package dev.lacuna.internal.core.coverage;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.values.Automaton;
import dev.lacuna.internal.core.values.Domain;
import dev.lacuna.internal.core.values.Patterns;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 *   <li>A search that takes long gives turns to a SAT solver, the {@link ClauseSearch}. Random rules over 140 flags need it.
 *   <li>Any gap is found first, and then ever smaller ones, so the verdict does not wait for the smallest witness.
 * </ul>
 *
 * <p>Rows are a set, and ties go to the earlier column, so the order of the rules changes nothing.
 */
final class GapSearch {
    private static final int MAX_REMEMBERED_ROWS = 6_000_000;
    private static final long STEPS_IN_THE_FIRST_TURN = 1_500_000;
    private static final long STEPS_PER_CONFLICT = 1_500;
    private static final long MAX_STEPS_TO_IMPROVE = 20_000_000;

    private static final long UNBOUNDED = Long.MAX_VALUE;

    private static final Comparator<Branch> SMALLEST_FIRST =
            Comparator.comparing(Branch::smallest, Terms.SMALLEST_FIRST);

    private final Automaton values;
    private final Symbol symbol;
    private final Budget whole;
    private final List<Column> arguments = new ArrayList<>();
    private final List<Application> patterns = new ArrayList<>();
    private final List<Row> newRows = new ArrayList<>();
    private final Map<Place, Column> columns = new HashMap<>();
    /** For each set of rows, an excess that no gap of theirs stays under. */
    private final Map<Rows, Long> noGapBelow = new HashMap<>();

    private Rows rows = Rows.of(List.of(), newRows);
    private int rememberedRows;
    private Budget budget;

    private record Place(int parent, int index, Domain domain) {}

    /** A row that looks at the column which is being split, and what it wants there. */
    private record Look(Row row, Term pattern) {
        Symbol head() {
            return ((Application) pattern).symbol();
        }
    }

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

    /** Takes the calls that match the {@linkplain Patterns#shape shape} of a linear pattern of constructors and variables out of the search. */
    void exclude(Application pattern) {
        budget.spend(pattern.size());
        extended(new ArrayList<>(), arguments, pattern.arguments()).ifPresent(newRows::add);
        patterns.add(pattern);
    }

    /** A call that is not excluded. It is a smallest one unless that takes very long after the first is found. */
    Optional<Application> smallestGap() {
        if (arguments.stream().anyMatch(column -> column.domain().isEmpty())) {
            return Optional.empty();
        }
        long least = symbol.apply(read(arguments, new HashMap<>())).size();
        rows = Rows.of(rows.list(), newRows);
        newRows.clear();
        Optional<Application> best = anyGap();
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

    /** The two searches take turns, each longer than the last, since each has problems on which the other is hopeless. */
    private Optional<Application> anyGap() {
        List<Domain> domains = arguments.stream().map(Column::domain).toList();
        for (long steps = STEPS_IN_THE_FIRST_TURN; ; steps *= 4) {
            int conflicts = (int) Math.min(Integer.MAX_VALUE, steps / STEPS_PER_CONFLICT);
            Optional<Optional<Application>> found = whole.attempt(steps, part -> {
                        budget = part;
                        return gapBelow(UNBOUNDED);
                    })
                    .or(() -> whole.attempt(
                                    Long.MAX_VALUE,
                                    part -> new ClauseSearch(values, domains, patterns, part)
                                            .candidate(conflicts)
                                            .map(symbol::apply))
                            .filter(call -> call.isEmpty() || isGap(call.get())));
            if (found.isPresent()) {
                return found.get();
            }
        }
    }

    private boolean isGap(Application call) {
        return IntStream.range(0, arguments.size())
                        .allMatch(i -> values.matching(call.arguments().get(i), whole)
                                .intersects(arguments.get(i).domain()))
                && patterns.stream()
                        .noneMatch(pattern -> Patterns.matchesShape(
                                pattern, call, values.signature().order()::isBelow));
    }

    private Optional<Application> gapBelow(long excess) {
        Map<Column, Term> chosen = new HashMap<>();
        return excess > 0 && !coverEverything(rows.list()) && search(rows, excess, chosen)
                ? Optional.of(symbol.apply(read(arguments, chosen)))
                : Optional.empty();
    }

    private static List<Term> read(List<Column> parts, Map<Column, Term> chosen) {
        List<Term> terms = new ArrayList<>(parts.size());
        for (Column part : parts) {
            terms.add(chosen.getOrDefault(part, part.domain().smallest()));
        }
        return terms;
    }

    /**
     * Looks for values that escape all rows and whose sizes exceed the smallest of their columns by less than
     * {@code excess} in all. On success they are in {@code chosen}.
     */
    private boolean search(Rows remaining, long excess, Map<Column, Term> chosen) {
        if (remaining.size() == 0) {
            return true;
        }
        budget.spend(remaining.size());
        if (noGapBelow.getOrDefault(remaining, 0L) >= excess) {
            return false;
        }
        Column column = mostWanted(remaining.list());
        List<Row> indifferent = new ArrayList<>();
        List<Look> looking = new ArrayList<>();
        for (Row row : remaining.list()) {
            Term pattern = row.patternAt(column);
            if (pattern == null) {
                indifferent.add(row);
            } else {
                looking.add(new Look(row, pattern));
            }
        }
        for (Branch branch : branches(column, looking)) {
            long cost = branch.smallest().size() - column.domain().smallest().size();
            if (cost >= excess) {
                break;
            }
            List<Row> next = branch.rows().get();
            budget.spend(1 + next.size());
            if (coverEverything(next)) {
                continue;
            }
            if (search(Rows.of(indifferent, next), excess == UNBOUNDED ? excess : excess - cost, chosen)) {
                chosen.put(column, branch.assemble().apply(read(branch.parts(), chosen)));
                return true;
            }
        }
        remember(remaining, excess);
        return false;
    }

    private static boolean coverEverything(List<Row> some) {
        for (Row row : some) {
            if (row.cells().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void remember(Rows remaining, long excess) {
        rememberedRows += remaining.size();
        if (rememberedRows > MAX_REMEMBERED_ROWS) {
            noGapBelow.clear();
            rememberedRows = remaining.size();
        }
        noGapBelow.put(remaining, excess);
    }

    private Column mostWanted(List<Row> remaining) {
        List<Column> wanted = new ArrayList<>();
        long cells = 0;
        for (Row row : remaining) {
            cells += row.cells().size();
            long weight = 1L << Math.max(0, 36 - 3 * row.cells().size());
            for (Row.Cell cell : row.cells()) {
                if (cell.column().score == 0) {
                    wanted.add(cell.column());
                }
                cell.column().score += weight;
            }
        }
        Column best = wanted.get(0);
        for (Column column : wanted) {
            if (column.score > best.score || (column.score == best.score && column.id() < best.id())) {
                best = column;
            }
        }
        wanted.forEach(column -> column.score = 0);
        budget.spend(cells / 4);
        return best;
    }

    /** The branches, smallest first. A row that asks for a subsort is served before those that ask for a constructor. */
    private List<Branch> branches(Column column, List<Look> looking) {
        Sort subsort = null;
        for (Look look : looking) {
            if (look.pattern() instanceof Variable variable
                    && (subsort == null || variable.sort().name().compareTo(subsort.name()) < 0)) {
                subsort = variable.sort();
            }
        }
        List<Branch> branches = subsort == null ? byConstructor(column, looking) : bySort(column, subsort, looking);
        branches.sort(SMALLEST_FIRST);
        return branches;
    }

    private List<Branch> bySort(Column column, Sort sort, List<Look> looking) {
        Domain inside = values.valuesOf(sort, budget);
        List<Branch> branches = new ArrayList<>();
        for (Domain half : List.of(column.domain().and(inside), column.domain().minus(inside))) {
            List<Column> parts = List.of(column(new Place(column.id(), -1, half)));
            branches.add(new Branch(
                    half.smallest(), parts, () -> specialise(looking, column, parts, List::of), only -> only.get(0)));
        }
        return branches;
    }

    private List<Branch> byConstructor(Column column, List<Look> looking) {
        looking.sort((first, second) -> first.head().index() - second.head().index());
        List<Branch> branches = new ArrayList<>();
        List<Symbol> mentioned = new ArrayList<>();
        for (int first = 0, end = 0; first < looking.size(); first = end) {
            Symbol constructor = looking.get(first).head();
            while (end < looking.size() && looking.get(end).head().equals(constructor)) {
                end++;
            }
            List<Look> mentioning = looking.subList(first, end);
            mentioned.add(constructor);
            for (List<Domain> product : column.domain().argumentsOf(constructor)) {
                budget.step();
                List<Column> parts = new ArrayList<>(constructor.arity());
                for (Domain argument : product) {
                    parts.add(column(new Place(column.id(), parts.size(), argument)));
                }
                branches.add(new Branch(
                        constructor.apply(read(parts, Map.of())),
                        parts,
                        () -> specialise(mentioning, column, parts, Term::arguments),
                        constructor::apply));
            }
        }
        Domain others = column.domain().notHeadedBy(mentioned);
        if (!others.isEmpty()) {
            branches.add(new Branch(others.smallest(), List.of(), ArrayList::new, none -> others.smallest()));
        }
        return branches;
    }

    private List<Row> specialise(
            List<Look> looking, Column column, List<Column> parts, Function<Term, List<Term>> patternsOfParts) {
        List<Row> specialised = new ArrayList<>();
        for (Look look : looking) {
            extended(look.row().without(column), parts, patternsOfParts.apply(look.pattern()))
                    .ifPresent(specialised::add);
        }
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
