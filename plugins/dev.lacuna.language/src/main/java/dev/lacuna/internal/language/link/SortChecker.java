package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.SortOrder;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Builds well-sorted terms from readings. {@link Overloads} settles the kinds; within them, each argument must be at or
 * below a sort that some profile takes. The sorts that a position allows are passed down, so that a {@code _} or a
 * {@code ?} can take the largest of them.
 */
final class SortChecker {
    private enum Place {
        HEAD,
        PATTERN,
        ELSEWHERE
    }

    private final Context context;
    private final SortOrder order;
    private final Overloads overloads;

    SortChecker(Context context) {
        this.context = context;
        this.order = context.signature().order();
        this.overloads = new Overloads(context);
    }

    /** A term whose context says nothing about its sort. */
    Term alone(Reading reading) {
        overloads.narrow(reading);
        return anywhereIn(overloads.onlyKind(reading, kind -> 0), reading, Place.ELSEWHERE);
    }

    /** A term that must be at or below one of the sorts, which are of one kind. */
    Term within(Reading reading, List<Sort> allowed, String role) {
        overloads.narrow(reading);
        return bounded(reading, allowed, role, Place.ELSEWHERE);
    }

    /** The left side of a rule. The right side helps to pick among overloads. */
    Term leftSide(Reading left, Reading right) {
        return anywhereIn(sharedKind(left, right), left, Place.HEAD);
    }

    /** The right side of a rule whose left side has been built. */
    Term rightSide(Reading right, Application left) {
        if (right.isBlank()) {
            return blank(right, List.of(left.sort()));
        }
        List<Profile> profiles = left.symbol().profiles();
        if (profiles.size() > 1) {
            profiles = left.symbol()
                    .applicable(left.arguments().stream().map(Term::sort).toList());
        }
        List<Sort> results = largest(profiles.stream().map(Profile::result).toList());
        return bounded(right, results, "the right side", Place.ELSEWHERE);
    }

    Formula equation(Reading left, Reading right) {
        Sort kind = sharedKind(left, right);
        if (Overloads.reluctance(right, kind) == Overloads.UNFIT) {
            throw context.reject(
                    Code.SORT_ERROR,
                    right.phrase,
                    context.quote(left.phrase) + " has sort " + Overloads.sortsOf(left)
                            + " and cannot be compared with " + context.quote(right.phrase) + ", which has sort "
                            + Overloads.sortsOf(right));
        }
        return new Formula.Equation(anywhereIn(kind, left, Place.ELSEWHERE), anywhereIn(kind, right, Place.ELSEWHERE));
    }

    /** A term as a formula: it stands for {@code t = true}. */
    Formula condition(Reading reading) {
        overloads.narrow(reading);
        if (reading.choices.stream().allMatch(choice -> truth(choice.kind()).isEmpty())) {
            throw context.reject(
                    Code.SORT_ERROR,
                    reading.phrase,
                    "a condition is needed here, such as an equation or a term of sort `Bool`, but "
                            + context.quote(reading.phrase)
                            + (reading.isBlank() ? " is neither" : " has sort " + Overloads.sortsOf(reading)));
        }
        Sort kind = overloads.onlyKind(reading, option -> truth(option).isPresent() ? 0 : Overloads.UNFIT);
        return new Formula.Equation(
                anywhereIn(kind, reading, Place.ELSEWHERE), truth(kind).orElseThrow());
    }

    private Optional<Application> truth(Sort kind) {
        return context.signature().symbolsNamed("true").stream()
                .filter(symbol -> symbol.arity() == 0)
                .map(Symbol::apply)
                .filter(constant -> context.kind(constant.sort()).equals(kind))
                .findFirst();
    }

    /** A kind of both sides; if they share none, the left side's, so that the right one gets the blame. */
    private Sort sharedKind(Reading left, Reading right) {
        overloads.narrow(left);
        overloads.narrow(right);
        if (left.isBlank()) {
            return overloads.onlyKind(right, kind -> 0);
        }
        boolean open = left.choices.size() > 1
                && left.choices.stream()
                        .anyMatch(choice -> Overloads.reluctance(right, choice.kind()) < Overloads.UNFIT);
        return open
                ? overloads.onlyKind(left, kind -> Overloads.reluctance(right, kind))
                : left.choices.get(0).kind();
    }

    private Term anywhereIn(Sort kind, Reading reading, Place place) {
        return build(reading, order.kind(kind), place);
    }

    private Term bounded(Reading reading, List<Sort> allowed, String role, Place place) {
        if (Overloads.reluctance(reading, context.kind(allowed.get(0))) == Overloads.UNFIT) {
            throw overloads.mismatch(reading, role, allowed, Overloads.sortsOf(reading));
        }
        Term term = build(reading, allowed, place);
        if (!isWithin(term.sort(), allowed)) {
            throw overloads.mismatch(reading, role, allowed, Overloads.names(List.of(term.sort())));
        }
        return term;
    }

    private Term build(Reading reading, List<Sort> allowed, Place place) {
        if (reading.isBlank()) {
            return blank(reading, allowed);
        }
        Meaning meaning = overloads.choose(reading, context.kind(allowed.get(0)));
        if (meaning instanceof Meaning.Call call) {
            return call(reading, call.symbol(), allowed, place);
        } else if (meaning instanceof Meaning.Leaf leaf) {
            if (!(leaf.term() instanceof Variable)) {
                reading.target = null;
            }
            return leaf.term();
        }
        return bounded(reading.operands.get(0), meaning.sorts(), "this term", place);
    }

    private Term blank(Reading reading, List<Sort> allowed) {
        List<Sort> largest = largest(allowed);
        if (context.tokens().kind(reading.phrase.token()) == TokenKind.HOLE) {
            return new Hole(largest.get(0));
        } else if (largest.size() > 1) {
            throw context.reject(
                    Code.SORT_ERROR,
                    reading.phrase,
                    "`_` could have sort " + Overloads.names(largest)
                            + " here, and none includes the others; say which, as in `_:"
                            + largest.get(0).name() + "`");
        }
        return context.source().section().anonymous(reading.phrase.token(), largest.get(0));
    }

    /** The arguments with a sort of their own come first, since they narrow down what the open ones may be. */
    private Term call(Reading reading, Symbol symbol, List<Sort> allowed, Place place) {
        Term[] arguments = new Term[symbol.arity()];
        List<Profile> accepting = symbol.profiles();
        for (int step = 0; step < 2 * arguments.length; step++) {
            int index = step % arguments.length;
            Reading operand = reading.operands.get(index);
            if (operand.open != (step >= arguments.length)) {
                continue;
            }
            List<Sort> wanted = accepting.size() == 1
                    ? accepting.get(0).arguments().subList(index, index + 1)
                    : Overloads.argumentSorts(preferred(accepting, allowed, place), index);
            Term argument = build(operand, wanted, place == Place.ELSEWHERE ? place : Place.PATTERN);
            List<Profile> remaining = those(
                    accepting,
                    profile ->
                            order.isBelow(argument.sort(), profile.arguments().get(index)));
            if (remaining.isEmpty()) {
                throw overloads.mismatch(
                        operand,
                        Overloads.role(symbol, index),
                        largest(Overloads.argumentSorts(accepting, index)),
                        Overloads.names(List.of(argument.sort())));
            }
            accepting = remaining;
            arguments[index] = argument;
        }
        Profile meant = mostSpecific(accepting);
        if (reading.target == null || symbol.profiles().size() > 1) {
            reading.target = context.scope().profiles.get(Scope.Rank.of(meant));
        }
        List<Term> all = Arrays.asList(arguments);
        if (meant.role() != Profile.Role.BUILT_IN) {
            return symbol.apply(all);
        }
        if ((symbol.name().equals("/") || symbol.name().equals("%")) && !Literals.isConstant(arguments[1])) {
            Phrase divisor = reading.operands.get(1).phrase;
            throw context.reject(
                    Code.SORT_ERROR,
                    divisor,
                    "`" + symbol.name() + "` divides only by a constant, such as `2`, and " + context.quote(divisor)
                            + " is not one");
        } else if ((symbol.name().equals("/") || symbol.name().equals("%")) && Literals.isZero(arguments[1])) {
            throw context.reject(Code.SORT_ERROR, reading.operands.get(1).phrase, "this divides by zero");
        }
        return Literals.folded(symbol, all).orElseGet(() -> symbol.apply(all));
    }

    private List<Profile> preferred(List<Profile> profiles, List<Sort> allowed, Place place) {
        List<Profile> fitting = ifAny(profiles, profile -> isWithin(profile.result(), allowed));
        return place == Place.PATTERN ? ifAny(fitting, Profile::isConstructor) : fitting;
    }

    private static List<Profile> ifAny(List<Profile> profiles, Predicate<Profile> wish) {
        List<Profile> granted = those(profiles, wish);
        return granted.isEmpty() ? profiles : granted;
    }

    private static List<Profile> those(List<Profile> profiles, Predicate<Profile> test) {
        if (profiles.size() == 1) {
            return test.test(profiles.get(0)) ? profiles : List.of();
        }
        return profiles.stream().filter(test).toList();
    }

    private Profile mostSpecific(List<Profile> profiles) {
        Profile least = profiles.get(0);
        for (Profile profile : profiles) {
            if (order.areBelow(profile.arguments(), least.arguments())
                    && order.isBelow(profile.result(), least.result())) {
                least = profile;
            }
        }
        return least;
    }

    private boolean isWithin(Sort sort, List<Sort> allowed) {
        for (Sort upper : allowed) {
            if (order.isBelow(sort, upper)) {
                return true;
            }
        }
        return false;
    }

    /** The maximal sorts. Of those on a cycle, which the checker reports, the first stands for all. */
    private List<Sort> largest(List<Sort> sorts) {
        if (sorts.size() == 1) {
            return sorts;
        }
        return sorts.stream()
                .distinct()
                .filter(sort -> sorts.stream()
                        .noneMatch(other -> order.isBelow(sort, other)
                                && (!order.isBelow(other, sort) || sorts.indexOf(other) < sorts.indexOf(sort))))
                .toList();
    }
}
