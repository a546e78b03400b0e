package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Strings;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the terms that no production describes: variables and literals. */
final class Atoms {
    private static final Pattern POSITIVE = Pattern.compile("0*[1-9][0-9]*");
    private static final Pattern FRACTION = Pattern.compile("-?[1-9][0-9]*/[1-9][0-9]*");
    private static final Pattern FLOAT =
            Pattern.compile("[-+]?(Infinity|([0-9]+\\.[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+)");

    private final Grammar grammar;
    private final List<Token> tokens;
    private final Map<String, String> variables;

    /** Since Maude 3.3, a variable needs its sort only once in a statement. */
    private final Map<String, String> onTheFly = new HashMap<>();

    /** A sort or kind in the text, and the index after it. */
    record Type(String name, int end) {}

    Atoms(Grammar grammar, List<Token> tokens, Map<String, String> variables) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.variables = variables;
    }

    List<Node> at(int start) {
        String text = tokens.get(start).text();
        List<Node> found = new ArrayList<>();
        String declared = variables.getOrDefault(text, grammar.knows(text) ? null : onTheFly.get(text));
        if (declared != null) {
            found.add(leaf(start, start + 1, declared, new Expression.Var(text, declared)));
        }
        int colon = text.lastIndexOf(':');
        if (colon > 0 && !text.startsWith("'") && !text.endsWith("\"")) {
            for (Type type : types(text.substring(colon + 1), start + 1)) {
                found.add(leaf(
                        start, type.end(), type.name(), new Expression.Var(text.substring(0, colon), type.name())));
                onTheFly.put(text.substring(0, colon), type.name());
            }
        }
        literals(text)
                .forEach(literal -> found.add(
                        leaf(start, start + 1, literal.head().orElseThrow().result(), literal)));
        return found;
    }

    private Node leaf(int start, int end, String sort, Expression term) {
        return new Node(new Node.Shape(start, end, grammar.kinds().of(sort), 0), List.of(), none -> term);
    }

    /** The declared types that start with some text, which may be empty, and go on with the tokens from an index. */
    List<Type> types(String prefix, int from) {
        List<Type> found = new ArrayList<>();
        if (!prefix.isEmpty()) {
            found.add(new Type(prefix.replace("`", ""), from));
        }
        Cursor cursor = new Cursor(tokens, from);
        if (prefix.isEmpty() ? cursor.sees("[") : cursor.sees("{")) {
            try {
                found.add(new Type(prefix.isEmpty() ? cursor.type() : cursor.withBraces(prefix), cursor.position()));
            } catch (Malformed noType) {
                // The bracket belongs to an operator.
            }
        }
        found.removeIf(type -> !grammar.kinds().declares(type.name()));
        return found;
    }

    private List<Expression> literals(String text) {
        if (POSITIVE.matcher(text).matches()) {
            return literals(Operator.SUCCESSOR, text.replaceFirst("^0+", ""));
        } else if (FRACTION.matcher(text).matches()) {
            int slash = text.indexOf('/');
            return applied(Operator.DIVISION, List.of(text.substring(0, slash), text.substring(slash + 1)));
        } else if (text.startsWith("-") && POSITIVE.matcher(text.substring(1)).matches()) {
            return applied(Operator.MINUS, List.of(text.substring(1)));
        } else if (FLOAT.matcher(text).matches()) {
            return literals(
                    Operator.FLOATS,
                    Double.toString(Double.parseDouble(text) + 0.0).replace('E', 'e'));
        } else if (text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")) {
            return literals(Operator.STRINGS, Strings.canonical(text));
        }
        return text.startsWith("'") ? literals(Operator.QIDS, text) : List.of();
    }

    private List<Expression> literals(String hook, String text) {
        return grammar.hooked(hook).stream()
                .<Expression>map(family -> new Expression.Literal(family.first(), text))
                .toList();
    }

    private List<Expression> applied(String hook, List<String> numbers) {
        List<Expression> found = new ArrayList<>();
        for (Family family : grammar.hooked(hook)) {
            List<Expression> arguments = numbers.stream()
                    .flatMap(number -> literals(number).stream())
                    .filter(number -> grammar.kinds()
                            .of(number.head().orElseThrow().result())
                            .equals(family.kind()))
                    .toList();
            if (arguments.size() == family.first().arguments().size()) {
                found.add(new Expression.Call(family.first(), arguments));
            }
        }
        return found;
    }
}
