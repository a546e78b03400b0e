package dev.lacuna.internal.language.link;

import static dev.lacuna.internal.language.text.Unexpected.quote;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.language.link.Reading.Choice;
import dev.lacuna.internal.language.syntax.Rejected;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * Resolves overloads in two passes, as Ada's compilers do. Going up, each subterm keeps the meanings whose arguments
 * can have the kinds that they need. Going down, the kind that the context wants picks one. A kind is a set of sorts
 * that subsorts connect, and the profiles within kinds are one symbol, so nothing is ever tried twice: the cost is
 * the size of the term times the number of overloads.
 */
final class Overloads {
    static final int UNFIT = Integer.MAX_VALUE;

    private final Context context;

    Overloads(Context context) {
        this.context = context;
    }

    /** The upward pass. */
    void narrow(Reading reading) {
        for (Reading operand : reading.operands) {
            narrow(operand);
        }
        List<Choice> choices = new ArrayList<>(reading.meanings.size());
        for (Meaning meaning : reading.meanings) {
            long total = meaning instanceof Meaning.Leaf leaf ? leaf.reluctance() : 0;
            for (int i = 0; i < reading.operands.size(); i++) {
                total += reluctance(reading.operands.get(i), operandKind(meaning, i));
            }
            if (total < UNFIT) {
                Sort sort = meaning instanceof Meaning.Call call
                        ? call.symbol().profiles().get(0).result()
                        : meaning.sorts().get(0);
                choices.add(new Choice(meaning, context.kind(sort), (int) total));
            }
        }
        if (choices.isEmpty() && !reading.isBlank()) {
            throw misfit(reading);
        }
        reading.choices = choices;
    }

    Sort operandKind(Meaning meaning, int index) {
        return context.kind(
                meaning instanceof Meaning.Call call
                        ? call.symbol().profiles().get(0).arguments().get(index)
                        : meaning.sorts().get(0));
    }

    /** How reluctantly the reading takes the kind, or {@link #UNFIT}. */
    static int reluctance(Reading reading, Sort kind) {
        int least = reading.isBlank() ? 0 : UNFIT;
        for (Choice choice : reading.choices) {
            if (choice.kind().equals(kind)) {
                least = Math.min(least, choice.reluctance());
            }
        }
        return least;
    }

    /** One step of the downward pass, for a kind that the reading can have. */
    Meaning choose(Reading reading, Sort kind) {
        if (reading.choices.size() == 1) {
            return reading.choices.get(0).meaning();
        }
        List<Choice> best = best(reading.choices, choice -> choice.kind().equals(kind) ? choice.reluctance() : UNFIT);
        if (best.size() > 1) {
            throw context.reject(
                    Code.SORT_ERROR,
                    reading.phrase,
                    "several profiles of " + quote(context.tokens().name(reading.phrase.token())) + " fit "
                            + context.quote(reading.phrase) + "; give an argument its sort, as in `_:S` or `(t):S`");
        }
        return best.get(0).meaning();
    }

    /** The one kind, among those that the reading can have, that is least reluctant by the given measure. */
    Sort onlyKind(Reading reading, ToIntFunction<Sort> further) {
        List<Sort> kinds =
                best(reading.choices.stream().map(Choice::kind).distinct().toList(), kind ->
                        (int) Math.min(UNFIT, (long) reluctance(reading, kind) + further.applyAsInt(kind)));
        if (kinds.size() != 1) {
            String options = kinds.isEmpty() ? "any sort" : "sort " + names(kinds);
            throw context.reject(
                    Code.SORT_ERROR,
                    reading.phrase,
                    context.quote(reading.phrase) + " could have " + options + "; say which, as in "
                            + (reading.isBlank() ? "`_:S`" : "`(t):S`"));
        }
        return kinds.get(0);
    }

    private static <T> List<T> best(List<T> options, ToIntFunction<T> reluctance) {
        int least = options.stream().mapToInt(reluctance).min().orElse(UNFIT);
        return options.stream()
                .filter(option -> least < UNFIT && reluctance.applyAsInt(option) == least)
                .toList();
    }

    private Rejected misfit(Reading reading) {
        if (reading.meanings.size() > 1) {
            return context.reject(
                    Code.SORT_ERROR,
                    reading.phrase.token(),
                    "no profile of " + quote(context.tokens().name(reading.phrase.token())) + " takes "
                            + (reading.operands.size() == 1 ? "an argument of sort " : "arguments of the sorts ")
                            + reading.operands.stream().map(Overloads::sortsOf).collect(Collectors.joining(" and ")));
        }
        Meaning meaning = reading.meanings.get(0);
        int index = 0;
        while (reluctance(reading.operands.get(index), operandKind(meaning, index)) < UNFIT) {
            index++;
        }
        Reading operand = reading.operands.get(index);
        return meaning instanceof Meaning.Call call
                ? mismatch(
                        operand,
                        role(call.symbol(), index),
                        argumentSorts(call.symbol().profiles(), index),
                        sortsOf(operand))
                : mismatch(operand, "this term", meaning.sorts(), sortsOf(operand));
    }

    Rejected mismatch(Reading reading, String role, Collection<Sort> wanted, String found) {
        return context.reject(
                Code.SORT_ERROR,
                reading.phrase,
                role + " must have sort " + names(wanted) + ", but " + context.quote(reading.phrase) + " has sort "
                        + found);
    }

    static String role(Symbol symbol, int index) {
        return (symbol.arity() == 1 ? "the argument" : "argument " + (index + 1)) + " of " + quote(symbol.name());
    }

    static List<Sort> argumentSorts(List<Profile> profiles, int index) {
        return profiles.stream()
                .map(profile -> profile.arguments().get(index))
                .distinct()
                .toList();
    }

    static String sortsOf(Reading reading) {
        return reading.isBlank()
                ? "any"
                : names(reading.choices.stream()
                        .flatMap(choice -> choice.meaning().sorts().stream())
                        .toList());
    }

    static String names(Collection<Sort> sorts) {
        return sorts.stream().distinct().map(sort -> quote(sort.name())).collect(Collectors.joining(" or "));
    }
}
