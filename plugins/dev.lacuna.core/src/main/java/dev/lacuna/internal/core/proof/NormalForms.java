package dev.lacuna.internal.core.proof;

import dev.lacuna.internal.core.proof.Branch.Move;
import dev.lacuna.internal.core.rewrite.Axioms;
import dev.lacuna.internal.core.rewrite.Matcher;
import dev.lacuna.internal.core.rewrite.ModularMatcher;
import dev.lacuna.internal.core.rewrite.Numbers;
import dev.lacuna.internal.core.rewrite.RewriteSystem;
import dev.lacuna.internal.core.values.Census;
import dev.lacuna.internal.kernel.Claim;
import dev.lacuna.internal.kernel.Fact;
import dev.lacuna.internal.kernel.Fact.Mode;
import dev.lacuna.internal.kernel.Goal;
import dev.lacuna.internal.kernel.Step;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Formulas;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tactics that find a rule for what a goal supposes to be a normal form, and split variables until one matches. */
record NormalForms(Attempt attempt) {
    private static final int MAX_FINITE = 64;
    private static final long STEPS_FOR_AN_AUTOMATON = 100_000;

    /** A rule, in one of its variants, beside a call that it should not rewrite. */
    private record Candidate(Rule variant, Rule rule, Application call, Fit fit) {}

    Optional<Move> close(Branch branch) {
        Goal goal = branch.goal();
        List<Term> absurd = new ArrayList<>();
        goal.terms(Mode.STUCK).stream()
                .filter(call -> goal.system().canonical(call).isConstructorTerm())
                .forEach(absurd::add);
        goal.terms(Mode.REDUCIBLE).stream().filter(branch::isNormal).forEach(absurd::add);
        absurd.addAll(Branch.callsIn(goal.supposed(false).stream()
                .filter(value -> !value.isConstructorTerm())
                .toList()));
        absurd.removeIf(term -> term.isConstructorTerm()
                && !goal.terms(Mode.STUCK).contains(term)
                && !goal.terms(Mode.REDUCIBLE).contains(term));
        Branch.callsIn(goal.terms(Mode.NORMAL)).stream()
                .filter(Numbers::isBuiltIn)
                .forEach(absurd::add);
        return Branch.first(absurd, term -> branch.move(new Step.Absurd(term)))
                .or(() -> match(branch, false))
                .or(() -> Branch.first(
                        goal.facts(Fact.Smallest.class),
                        smallest -> Branch.first(
                                Terms.subterms(smallest.term()),
                                part -> part.equals(smallest.term())
                                        ? Optional.empty()
                                        : Matcher.match(
                                                        smallest.pattern(),
                                                        part,
                                                        goal.system()
                                                                .signature()
                                                                .order())
                                                .flatMap(bindings ->
                                                        branch.move(new Step.Smaller(smallest.pattern(), bindings))))));
    }

    Optional<Move> matchGuarded(Branch branch) {
        return match(branch, true);
    }

    private Optional<Move> match(Branch branch, boolean guarded) {
        RewriteSystem system = attempt.theory().system();
        return Branch.first(
                calls(branch, true),
                call -> Branch.first(system.candidates(call), variant -> {
                    Rule rule = system.original(variant);
                    if (rule.isGuarded() != guarded
                            || (guarded && !variant.left().hasAxioms() && branch.hasDone(rule, call))) {
                        return Optional.empty();
                    }
                    attempt.spend(1);
                    return variant.left().hasAxioms() || rule.left().hasAxioms()
                            ? matchModulo(variant, rule, call, branch)
                            : Matcher.match(
                                            rule.left(),
                                            call,
                                            system.signature().order())
                                    .flatMap(
                                            bindings -> branch.doing(rule, call).move(new Step.Match(rule, bindings)));
                }));
    }

    /** The variables that the variant lacks are those that it takes for an identity. */
    private Optional<Move> matchModulo(Rule variant, Rule rule, Application call, Branch branch) {
        Axioms axioms = attempt.theory().system().axioms();
        List<Move> found = new ArrayList<>();
        ModularMatcher.matches(
                variant.left(),
                call,
                bindings -> {
                    Branch.first(axioms.collapses(rule.left()), identities -> {
                                Map<Variable, Term> all = new HashMap<>(identities);
                                all.putAll(bindings);
                                Term redex = Terms.substitute(rule.left(), all);
                                return branch.hasDone(rule, redex)
                                        ? Optional.empty()
                                        : branch.doing(rule, redex).move(new Step.Match(rule, all));
                            })
                            .ifPresent(found::add);
                    return !found.isEmpty();
                },
                attempt.theory().signature().order(),
                attempt.budget());
        return found.stream().findFirst();
    }

    /** The supposed normal forms that rules could rewrite: the calls, or with {@code values} the parts of values too. */
    private List<Application> calls(Branch branch, boolean values) {
        Goal goal = branch.goal();
        List<Term> wholes = new ArrayList<>(goal.supposed(true));
        wholes.addAll(goal.terms(Mode.UNMATCHED));
        RewriteSystem system = attempt.theory().system();
        wholes.removeIf(system::isInert);
        wholes.replaceAll(goal.system()::canonical);
        return Branch.callsIn(wholes).stream()
                .filter(call -> !system.rulesFor(call.symbol()).isEmpty() && (values || !call.isConstructorTerm()))
                .toList();
    }

    private List<Candidate> candidates(Branch branch, boolean values) {
        RewriteSystem system = attempt.theory().system();
        List<Candidate> found = new ArrayList<>();
        for (Application call : calls(branch, values)) {
            boolean unmatched = !branch.isNormal(call)
                    && branch.goal().terms(Mode.UNMATCHED).contains(call);
            for (Rule variant : system.candidates(call)) {
                attempt.spend(1);
                Fit fit = new Fit(branch, any -> true);
                IntStream.range(0, call.arguments().size())
                        .forEach(i -> fit.match(
                                variant.left().arguments().get(i),
                                call.arguments().get(i)));
                if (fit.isPossible() && !fit.needs().isEmpty() && !(unmatched && variant.otherwise())) {
                    found.add(new Candidate(variant, system.original(variant), call, fit));
                }
            }
        }
        return found;
    }

    /** Finds out what the rule that is nearest to matching a call asks for. A rule asks for only so much, so this ends. */
    Optional<Move> narrow(Branch branch) {
        List<Candidate> candidates = candidates(branch, false).stream()
                .filter(candidate -> candidate.fit.needs().stream().anyMatch(need -> !need.endless())
                        && isDirect(candidate.call, branch))
                .sorted(Comparator.comparing((Candidate candidate) -> candidate.rule.isGuarded())
                        .thenComparingInt(candidate -> candidate.fit.needs().size()))
                .toList();
        List<Fit> fits = candidates.stream().map(Candidate::fit).toList();
        return Branch.first(
                fits,
                fit -> Branch.first(
                        fit.needs().stream()
                                .filter(need -> !need.endless())
                                .sorted(Comparator.comparing(Fit.Need::equal))
                                .toList(),
                        need -> asValue(need.term(), branch).or(() -> need.move(branch, fits))));
    }

    /** Splitting a normal form can bring up calls, and they further ones. */
    private static boolean isDirect(Application call, Branch branch) {
        return Stream.of(Mode.STUCK, Mode.UNMATCHED, Mode.NORMAL)
                        .anyMatch(mode -> branch.goal().terms(mode).stream()
                                .anyMatch(whole ->
                                        branch.goal().system().canonical(whole).equals(call)))
                || Terms.variables(call).stream().allMatch(branch::isValue);
    }

    private Optional<Move> asValue(Term term, Branch branch) {
        return term instanceof Variable variable
                        && !branch.isValue(variable)
                        && attempt.knows(new Claim.OnlyValues(variable.sort()))
                ? branch.move(new Step.IsValue(variable))
                : Optional.empty();
    }

    Optional<Move> emptySort(Branch branch) {
        List<Sort> empty = attempt.theory().emptySorts();
        return Branch.first(
                empty.isEmpty()
                        ? Set.<Variable>of()
                        : Terms.variables(branch.goal().supposed(false)),
                variable -> empty.contains(variable.sort())
                        ? branch.move(new Step.EmptySorts(variable, empty))
                        : Optional.empty());
    }

    /** Shows a normal form to be a value. */
    Optional<Move> values(Branch branch) {
        return Branch.first(Terms.variables(branch.goal().supposed(true)), variable -> asValue(variable, branch))
                .or(() -> covered(branch));
    }

    private Optional<Move> covered(Branch branch) {
        Goal goal = branch.goal();
        return Branch.first(
                Branch.callsIn(goal.terms(Mode.NORMAL)),
                call -> branch.isValue(call)
                                || branch.hasDone(Step.Covers.class, call)
                                || !call.arguments().stream().allMatch(branch::isValue)
                        ? Optional.empty()
                        : Branch.first(
                                call.symbol()
                                        .applicable(call.arguments().stream()
                                                .map(Term::sort)
                                                .toList()),
                                profile -> branch.doing(Step.Covers.class, call).move(new Step.Covers(call, profile))));
    }

    /** Takes up a supposed value that, by the automaton of values, there is none of. Its smallest instance is then split. */
    Optional<Move> descend(Branch branch) {
        Goal goal = branch.goal();
        List<Term> smallest = goal.facts(Fact.Smallest.class).stream()
                .map(Fact.Smallest::term)
                .toList();
        if (!smallest.isEmpty()) {
            return Branch.first(
                    Terms.variables(smallest).stream()
                            .filter(variable -> !hasValues(variable))
                            .toList(),
                    variable -> Fit.split(branch, variable));
        }
        return goal.supposed(false).stream()
                .flatMap(value -> Terms.subterms(value).stream())
                .filter(part -> !part.hasAxioms()
                        && part.isConstructorTerm()
                        && (part instanceof Variable || !attempt.theory().isInert(part))
                        && !hasValues(part))
                .min(Terms.SMALLEST_FIRST)
                .flatMap(part -> branch.move(new Step.Descend(
                        part, Terms.zip(List.copyOf(Terms.variables(part)), List.copyOf(Terms.variables(part))))));
    }

    private boolean hasValues(Term pattern) {
        return attempt.budget()
                .attempt(
                        STEPS_FOR_AN_AUTOMATON,
                        part -> !attempt.theory()
                                .values()
                                .matching(pattern, part)
                                .isEmpty())
                .orElse(true);
    }

    /** Splits a variable of a disequation that has few values, which closes the goal if they are too few. */
    Optional<Move> splitFinite(Branch branch) {
        return split(branch, variable -> count(variable) <= MAX_FINITE);
    }

    /** Splits a variable of a disequation or an unsolved equation that faces a constructor, or may be of a subsort. */
    Optional<Move> splitCompared(Branch branch) {
        return split(
                branch,
                variable -> attempt.theory()
                                        .signature()
                                        .order()
                                        .below(variable.sort())
                                        .size()
                                > 1
                        || branch.formulas().stream()
                                .map(Formulas::terms)
                                .anyMatch(sides -> sides.contains(variable)
                                        && sides.stream()
                                                .anyMatch(
                                                        side -> side instanceof Application && branch.isRigid(side))));
    }

    private long count(Variable variable) {
        return attempt.budget()
                .attempt(
                        STEPS_FOR_AN_AUTOMATON,
                        part -> new Census().count(attempt.theory().values().valuesOf(variable.sort(), part)))
                .orElse(Census.INFINITE);
    }

    private Optional<Move> split(Branch branch, Predicate<Variable> wanted) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (Formula fact : branch.formulas()) {
            List<Term> sides = Formulas.terms(fact);
            if (sides.size() == 2
                    && sides.stream().allMatch(branch::isNormal)
                    && !sides.get(0).equals(sides.get(1))
                    && (fact instanceof Formula.Equation
                            || !(branch.isRigid(sides.get(0)) && branch.isRigid(sides.get(1))))) {
                variables.addAll(Terms.variables(sides));
            }
        }
        return Branch.first(
                variables.stream()
                        .filter(branch::isValue)
                        .filter(wanted)
                        .sorted(Comparator.comparingLong(this::count))
                        .toList(),
                variable -> Fit.split(branch, variable));
    }

    /** Splits the variable nearest to the top that keeps any rule from matching, also under axioms and inside values. */
    Optional<Move> explore(Branch branch) {
        List<Candidate> candidates = candidates(branch, true);
        List<Fit> fits = candidates.stream().map(Candidate::fit).toList();
        List<Fit.Need> needs = new ArrayList<>(
                fits.stream().flatMap(fit -> fit.needs().stream()).toList());
        calls(branch, true).stream()
                .filter(call -> call.symbol().isAssociative())
                .forEach(call -> Terms.variables(call)
                        .forEach(variable -> needs.add(new Fit.Need(variable, call, false, true))));
        // What a split has left over may have no case at all.
        branch.goal().facts(Fact.Element.class).stream()
                .filter(rest -> rest.term() instanceof Variable
                        && branch.isValue(rest.term())
                        && !attempt.theory().system().axioms().arePresent())
                .forEach(rest -> needs.add(new Fit.Need(rest.term(), rest.term(), false, true)));
        needs.sort(Comparator.comparing(Fit.Need::term, Terms.SMALLEST_FIRST));
        return Branch.first(needs, need -> need.move(branch, fits));
    }
}
