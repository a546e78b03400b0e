package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.formats.maude.lower.Symbols;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Strings;
import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes terms so that Maude reads them back in the module. An argument gets parentheses wherever its tokens could
 * otherwise join with those around it, and a name that several kinds share gets its sort. A value of a parameter sort
 * is written as a variable, which Maude treats as a new constant.
 */
final class Mixfix {
    private final Symbols symbols;
    private final Map<String, String> variables;

    Mixfix(Symbols symbols, Map<String, String> variables) {
        this.symbols = symbols;
        this.variables = variables;
    }

    boolean isOtherLiteral(Term term) {
        return term instanceof Application call
                && symbols.family(call.symbol())
                        .filter(family -> family.first().standsForLiterals())
                        .isPresent();
    }

    static String initial(Sort sort) {
        return sort.name()
                .substring(sort.name().indexOf('$') + 1)
                .codePoints()
                .filter(Character::isLetter)
                .mapToObj(Character::toString)
                .findFirst()
                .orElse("X");
    }

    String text(Term term) {
        StringBuilder text = new StringBuilder();
        write(term, text);
        return text.toString();
    }

    private void write(Term term, StringBuilder text) {
        Optional<String> number = number(term);
        if (term instanceof Variable variable) {
            boolean declared = variable.sort().name().equals(variables.get(variable.name()));
            text.append(variable.name())
                    .append(declared ? "" : ":" + variable.sort().name());
        } else if (term instanceof OpaqueValue value) {
            text.append(initial(value.sort()))
                    .append('#')
                    .append(value.index())
                    .append(':')
                    .append(value.sort());
        } else if (!(term instanceof Application call)) {
            text.append(Expression.Var.OPEN).append(':').append(term.sort());
        } else if (isOtherLiteral(call)) {
            text.append(otherLiteral(call));
        } else {
            boolean qualified = isShared(call, number.isPresent());
            text.append(qualified ? "(" : "");
            number.ifPresentOrElse(text::append, () -> call(call, text));
            if (qualified) {
                text.append(").")
                        .append(Kinds.sortIn(
                                call.symbol().profiles().get(0).result().name()));
            }
        }
    }

    /** Whether another operator, or a variable, is written in the same way. */
    private boolean isShared(Application call, boolean number) {
        Optional<Family> own = symbols.family(call.symbol());
        String name = number ? number(call).orElseThrow() : call.symbol().name();
        Kinds kinds = symbols.vocabulary().kinds();
        List<String> arguments = number
                ? List.of()
                : call.symbol().profiles().get(0).arguments().stream()
                        .map(sort -> kinds.of(sort.name()))
                        .toList();
        return (arguments.isEmpty() && variables.containsKey(name))
                || symbols.vocabulary().named(name).stream()
                        .anyMatch(other -> !own.equals(Optional.of(other))
                                && other.first().arguments().stream()
                                        .map(kinds::of)
                                        .toList()
                                        .equals(arguments))
                || (!number
                        && own.isPresent()
                        && name.matches("[1-9][0-9]*")
                        && symbols.vocabulary().hooked(Operator.SUCCESSOR).isPresent());
    }

    private boolean isHooked(Term term, String hook) {
        return term instanceof Application call
                && symbols.family(call.symbol())
                        .filter(family -> family.hook().equals(hook))
                        .isPresent();
    }

    private Optional<String> number(Term term) {
        boolean negative = isHooked(term, Operator.MINUS);
        Term rest = negative ? term.arguments().get(0) : term;
        int count = 0;
        for (; term.isGround() && isHooked(rest, Operator.SUCCESSOR); count++) {
            rest = rest.arguments().get(0);
        }
        return count > 0 && isHooked(rest, "0") ? Optional.of((negative ? "-" : "") + count) : Optional.empty();
    }

    /** A literal that is not in the text; different arguments give different ones. */
    private String otherLiteral(Application call) {
        Family family = symbols.family(call.symbol()).orElseThrow();
        boolean narrow = family.first().result().equals(call.sort().name());
        int index = call.arguments().get(0) instanceof OpaqueValue value ? value.index() : 1;
        return IntStream.iterate(0, number -> number + 1)
                .mapToObj(number -> {
                    String letters = (char) ('a' + number % 26) + (number < 26 ? "" : String.valueOf(number / 26));
                    return switch (family.hook()) {
                        case Operator.QIDS -> "'" + letters;
                        case Operator.FLOATS -> number + ".0";
                        default -> narrow ? Strings.character('a' + number) : "\"" + letters + letters + "\"";
                    };
                })
                .limit(Character.MAX_VALUE)
                .filter(literal -> symbols.signature().symbolsNamed(literal).isEmpty())
                .skip(Math.max(0, index - 1))
                .findFirst()
                .orElse(call.symbol().name());
    }

    /** The family of a term that is written with an argument at one of its ends. */
    Optional<Family> bare(Term term) {
        return term instanceof Application call && number(term).isEmpty()
                ? symbols.family(call.symbol())
                        .filter(family -> family.isMixfix()
                                && (family.precedence() > 0
                                        || family.name().startsWith(OperatorNames.HOLE)
                                        || family.name().endsWith(OperatorNames.HOLE)))
                : Optional.empty();
    }

    private void call(Application call, StringBuilder text) {
        Optional<Family> family = symbols.family(call.symbol());
        String name = call.symbol().name();
        if (family.isEmpty() && call.arguments().isEmpty()) {
            text.append(name);
        } else if (family.map(Family::isMixfix).orElse(true)) {
            mixfix(call, family, text);
        } else {
            text.append(OperatorNames.asToken(name));
            for (int i = 0; i < call.arguments().size(); i++) {
                Term argument = call.arguments().get(i);
                text.append(i == 0 ? "(" : ", ");
                enclosed(
                        argument,
                        bare(argument)
                                .filter(inner -> inner.precedence() > Family.IN_CALL
                                        || inner.name().contains(","))
                                .isPresent(),
                        text);
            }
            text.append(call.arguments().isEmpty() ? "" : ")");
        }
    }

    private void mixfix(Application call, Optional<Family> family, StringBuilder text) {
        List<String> items = OperatorNames.items(call.symbol().name());
        int hole = 0;
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i);
            boolean tight = i == 0
                    || Set.of("(", "[", "{").contains(items.get(i - 1))
                    || Set.of(")", "]", "}", ",").contains(item);
            text.append(tight ? "" : " ");
            if (item.equals(OperatorNames.HOLE)) {
                int index = hole++;
                Term argument = call.arguments().get(index);
                boolean inside = i > 0
                        && i + 1 < items.size()
                        && !items.get(i - 1).equals(item)
                        && !items.get(i + 1).equals(item);
                enclosed(
                        argument,
                        bare(argument)
                                .filter(inner -> family.filter(outer -> !fitsBare(inner, outer, index, inside))
                                        .isPresent())
                                .isPresent(),
                        text);
            } else {
                text.append(item);
            }
        }
    }

    private static boolean fitsBare(Family inner, Family outer, int hole, boolean betweenTokens) {
        List<Integer> bounds = outer.bounds();
        if (inner.equals(outer)) {
            boolean chain = outer.has(Operator.Flag.ASSOC)
                    && bounds.stream()
                                    .filter(bound -> bound >= outer.precedence())
                                    .count()
                            == 1
                    && outer.name().startsWith(OperatorNames.HOLE)
                    && outer.name().endsWith(OperatorNames.HOLE);
            return chain || (bounds.size() == 1 && bounds.get(0) >= outer.precedence());
        }
        return betweenTokens
                && inner.precedence() <= bounds.get(hole)
                && OperatorNames.items(inner.name()).stream()
                        .noneMatch(item -> !item.equals(OperatorNames.HOLE)
                                && OperatorNames.items(outer.name()).contains(item));
    }

    private void enclosed(Term term, boolean parentheses, StringBuilder text) {
        text.append(parentheses ? "(" : "");
        write(term, text);
        text.append(parentheses ? ")" : "");
    }
}
