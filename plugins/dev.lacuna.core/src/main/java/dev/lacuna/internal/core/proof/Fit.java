package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.RuleSystem;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.kernel.Unification;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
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
import java.util.function.Predicate;

/** How far patterns match terms of a goal, and what would have to be known for them to match. */
public final class Fit {
    private final Branch branch;
    private final Predicate<Variable> isOfPattern;
    private final SortOrder order;
    private final Map<Variable, Term> bindings = new HashMap<>();
    private final List<Need> needs = new ArrayList<>();
    private boolean possible = true;

    /**
     * The term would have to be as the pattern is: start with its symbol, be of its sort, or if {@code equal} equal it.
     *
     * @param endless whether splitting may never settle it, as under axioms
     */
    record Need(Term term, Term pattern, boolean equal, boolean endless) {
        /** A split has a case for each symbol that one of the fits asks of the variable. */
        Optional<Move> move(Branch branch, List<Fit> fits) {
            if (equal) {
                return branch.move(new Step.Cut(new Formula.Equation(term, pattern)));
            } else if (endless) {
                return split(branch, (Variable) term);
            } else if (pattern instanceof Variable) {
                // A sort that a variable has only by the constructors below it cannot be split off.
                return split(branch, (Variable) term, List.of(), List.of(pattern.sort()))
                        .filter(move -> move.branches().size() == 1)
                        .or(() -> split(branch, (Variable) term));
            }
            List<Symbol> symbols = fits.stream()
                    .flatMap(fit -> fit.needs.stream())
                    .filter(need -> need.term.equals(term) && need.pattern instanceof Application && !need.equal)
                    .map(need -> ((Application) need.pattern).symbol())
                    .distinct()
                    .sorted(Comparator.comparingInt(Symbol::index))
                    .toList();
            return split(branch, (Variable) term, symbols, List.of());
        }
    }

    Fit(Branch branch, Predicate<Variable> isOfPattern) {
        this.branch = branch;
        this.isOfPattern = isOfPattern;
        this.order = branch.goal().system().signature().order();
    }

    /** A case for every constructor, and for every subsort of atoms. Nothing if that has been done, or tells nothing. */
    public static Optional<Move> split(Branch branch, Variable variable) {
        RuleSystem system = branch.goal().system();
        List<Sort> atoms = system.atoms(variable.sort()).stream()
                .filter(sort -> !sort.equals(variable.sort()))
                .toList();
        List<Symbol> symbols = system.signature().constructorsInKind(variable.sort());
        return branch.hasDone(Step.Split.class, variable) || (symbols.isEmpty() && atoms.isEmpty())
                ? Optional.empty()
                : split(branch, variable, symbols, atoms);
    }

    /** The case that is left over remembers which subsorts the variable is not of, and whether splitting it again is of any use. */
    private static Optional<Move> split(Branch branch, Variable variable, List<Symbol> symbols, List<Sort> subsorts) {
        List<Object> deeds = new ArrayList<>(subsorts);
        if (symbols.containsAll(branch.goal().system().signature().constructorsInKind(variable.sort()))) {
            deeds.add(Step.Split.class);
        }
        return branch.move(new Step.Split(variable, symbols, subsorts))
                .map(move -> new Move(
                        move.step(),
                        move.branches().stream()
                                .map(next -> {
                                    Branch marked = next;
                                    for (Object deed : next.goal().isNormal(variable) ? deeds : List.of()) {
                                        marked = marked.doing(deed, variable);
                                    }
                                    return marked;
                                })
                                .toList()));
    }

    Map<Variable, Term> bindings() {
        return bindings;
    }

    List<Need> needs() {
        return needs;
    }

    /** Whether the patterns may match in some case. */
    boolean isPossible() {
        return possible;
    }

    void match(Term pattern, Term term) {
        if (!possible) {
            return;
        } else if (pattern instanceof Variable variable) {
            matchVariable(variable, term);
        } else if (!(pattern instanceof Application node)) {
            matchEqual(pattern, term);
        } else if (node.symbol().hasAxioms()
                || (term instanceof Application call && call.symbol().hasIdentity())) {
            possible = !Unification.clash(pattern, term, order);
            Terms.variables(term).forEach(variable -> needs.add(new Need(variable, pattern, false, true)));
            possible &= !term.isGround();
        } else if (term instanceof Variable) {
            possible = !Unification.clash(pattern, term, order)
                    && !branch.goal().facts().contains(new Fact.Element(term, node.symbol()))
                    && (node.symbol().hasConstructor() || !branch.isValue(term));
            needs.add(new Need(term, pattern, false, false));
        } else if (Terms.sameSymbol(pattern, term)) {
            for (int i = 0; i < term.arguments().size(); i++) {
                match(pattern.arguments().get(i), term.arguments().get(i));
            }
        } else {
            possible = false;
        }
    }

    private void matchVariable(Variable variable, Term term) {
        Term earlier = isOfPattern.test(variable) ? bindings.get(variable) : variable;
        if (earlier != null) {
            matchEqual(earlier, term);
        } else if (order.isBelow(term.sort(), variable.sort())) {
            bindings.put(variable, term);
        } else {
            possible = !Unification.clash(variable, term, order)
                    && !term.isGround()
                    && !branch.hasDone(variable.sort(), term);
            Terms.variables(term).forEach(part -> needs.add(new Need(part, variable, false, !part.equals(term))));
        }
    }

    /** Terms that are known to be equal and still differ, for their sorts, can only be brought together by splitting. */
    private void matchEqual(Term expected, Term term) {
        if (!expected.equals(term)) {
            Optional<Boolean> equal = branch.areEqual(term, expected);
            possible = equal.orElse(true) && !Unification.clash(expected, term, order);
            if (equal.isEmpty()) {
                needs.add(new Need(term, expected, true, false));
            } else {
                Terms.variables(List.of(term, expected))
                        .forEach(variable -> needs.add(new Need(variable, expected, false, true)));
            }
        }
    }
}
