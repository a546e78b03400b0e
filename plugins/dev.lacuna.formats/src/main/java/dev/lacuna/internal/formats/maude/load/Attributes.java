package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words in brackets after an operator. */
final class Attributes {
    private static final Map<String, Operator.Flag> FLAGS = Map.of(
            "ctor", Operator.Flag.CONSTRUCTOR,
            "constructor", Operator.Flag.CONSTRUCTOR,
            "assoc", Operator.Flag.ASSOC,
            "associative", Operator.Flag.ASSOC,
            "comm", Operator.Flag.COMM,
            "commutative", Operator.Flag.COMM,
            "idem", Operator.Flag.IDEM,
            "idempotent", Operator.Flag.IDEM,
            "iter", Operator.Flag.ITER,
            "iterated", Operator.Flag.ITER);
    private static final Set<String> IGNORED =
            Keywords.words("memo ditto obj object msg message config configuration portal");
    private static final Set<String> AFTER_IDENTITY = Stream.of(
                    FLAGS.keySet(),
                    IGNORED,
                    Keywords.words("id: identity: left right prec precedence gather format strat strategy frozen poly"),
                    Keywords.words("polymorphic special metadata latex pconst rpo"))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    final Set<Operator.Flag> flags = EnumSet.noneOf(Operator.Flag.class);
    final Set<Integer> polymorphic = new HashSet<>();
    List<Token> identity = List.of();
    String hook = "";

    private OptionalInt precedence = OptionalInt.empty();
    private String gather = "";

    /** Reads them, if a bracket comes next. */
    Attributes(Cursor cursor, int arity) {
        if (cursor.accept("[")) {
            while (!cursor.accept("]")) {
                read(cursor.next("`]`"), cursor, arity);
            }
        }
    }

    Operator.Binding binding() {
        return new Operator.Binding(precedence, gather);
    }

    private void read(Token word, Cursor cursor, int arity) {
        switch (word.text()) {
            case "id:", "identity:" -> identity(cursor, Operator.Flag.LEFT_IDENTITY, Operator.Flag.RIGHT_IDENTITY);
            case "left", "right" -> {
                if (!cursor.accept("identity:")) {
                    cursor.expect("id:");
                }
                identity(cursor, word.is("left") ? Operator.Flag.LEFT_IDENTITY : Operator.Flag.RIGHT_IDENTITY);
            }
            case "prec", "precedence" ->
                precedence = OptionalInt.of(Math.min(Family.ANY_PRECEDENCE, number(cursor.next("a number"))));
            case "gather" ->
                gather = cursor.parenthesised().stream().map(Token::text).collect(Collectors.joining());
            case "strat", "strategy" -> strategy(numbers(cursor), arity);
            case "poly", "polymorphic" -> polymorphic.addAll(numbers(cursor));
            case "special" -> special(cursor.parenthesised());
            case "metadata", "rpo" -> cursor.next("a value");
            case "pconst" -> flags.add(Operator.Flag.PARAMETER_CONSTANT);
            case "format", "latex", "frozen" -> {
                if (cursor.sees("(")) {
                    cursor.parenthesised();
                }
            }
            default -> flag(word);
        }
    }

    private void flag(Token word) {
        Operator.Flag flag = FLAGS.get(word.text());
        if (flag != null) {
            flags.add(flag);
        } else if (!IGNORED.contains(word.text())) {
            throw new Malformed(Code.SYNTAX, word.span(), "`" + word.text() + "` is no attribute of an operator");
        }
    }

    private void identity(Cursor cursor, Operator.Flag... sides) {
        flags.addAll(List.of(sides));
        identity = new ArrayList<>();
        int open = 0;
        do {
            Token token = cursor.next("`]`");
            open += token.nesting() + (token.is("[") ? 1 : token.is("]") ? -1 : 0);
            identity.add(token);
        } while (open > 0 || !(cursor.sees("]") || AFTER_IDENTITY.stream().anyMatch(cursor::sees)));
    }

    private void strategy(List<Integer> order, int arity) {
        int top = order.indexOf(0);
        List<Integer> first = top < 0 ? order : order.subList(0, top);
        if (!IntStream.rangeClosed(1, arity).allMatch(first::contains)) {
            flags.add(Operator.Flag.LAZY);
        }
    }

    private void special(List<Token> hooks) {
        flags.add(Operator.Flag.SPECIAL);
        if (hooks.size() > 1 && hooks.get(0).is("id-hook")) {
            hook = hooks.get(1).text();
        }
    }

    private static List<Integer> numbers(Cursor cursor) {
        return cursor.parenthesised().stream().map(Attributes::number).toList();
    }

    private static int number(Token token) {
        if (!token.text().matches("[0-9]{1,9}")) {
            throw new Malformed(Code.SYNTAX, token.span(), "expected a number before `" + token.text() + "`");
        }
        return Integer.parseInt(token.text());
    }
}
