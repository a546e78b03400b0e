package dev.lacuna.internal.language.mixed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads what Lacuna prints: witnesses, missing cases and answers. */
final class TreeReader {
    private static final Pattern TOKEN = Pattern.compile("[\\w#']+|<=>|=>|[<>!]=|/\\\\|\\\\/|&&|\\|\\||\\S");

    /** The infix operators, loosest first. The empty level is that of {@code ~}. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("if"),
            List.of("<=>"),
            List.of("=>"),
            List.of("\\/"),
            List.of("/\\"),
            List.of(),
            List.of("=", "!="),
            List.of("||"),
            List.of("&&"),
            Vocabulary.COMPARISONS,
            List.of("+", "-"),
            List.of("*", "/", "%"),
            List.of("^"));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, Tree> variables = new HashMap<>();

    private TreeReader() {}

    /** A missing case with a guard has the head {@code if}. */
    static Tree read(String text, Set<Tree> declared) {
        TreeReader reader = new TreeReader();
        TOKEN.matcher(text).results().map(MatchResult::group).forEach(reader.tokens::add);
        reader.tokens.add("");
        declared.forEach(variable -> reader.variables.put(variable.head(), variable));
        Tree tree = reader.infix(0);
        reader.expect("");
        return tree;
    }

    private boolean skip(String token) {
        return tokens.element().equals(token) && tokens.remove(token);
    }

    private void expect(String token) {
        if (!skip(token)) {
            throw new IllegalArgumentException("expected `" + token + "` before " + tokens);
        }
    }

    private Tree infix(int level) {
        if (level == LEVELS.size()) {
            return primary();
        } else if (LEVELS.get(level).isEmpty() && skip("~")) {
            return Tree.of("~", infix(level));
        }
        Tree left = infix(level + 1);
        while (LEVELS.get(level).contains(tokens.element())) {
            String operator = tokens.remove();
            left = Tree.of(operator, left, infix(operator.equals("=>") ? level : level + 1));
        }
        return left;
    }

    private Tree primary() {
        String token = tokens.remove();
        if (token.equals("(")) {
            Tree inner = infix(0);
            expect(")");
            return inner;
        } else if (token.equals("-")) {
            Tree operand = infix(LEVELS.size() - 1);
            return operand.isNumber() && !operand.head().startsWith("-")
                    ? Tree.of("-" + operand.head())
                    : Tree.of("-", operand);
        } else if (token.equals("forall") || token.equals("exists")) {
            return quantified(token);
        } else if (token.equals("_")) {
            return Tree.variable("_" + tokens.size(), skip(":") ? tokens.remove() : Tree.ANY);
        } else if (skip(":")) {
            variables.put(token, Tree.variable(token, tokens.remove()));
        } else if (skip("(")) {
            List<Tree> arguments = new ArrayList<>();
            do {
                arguments.add(infix(0));
            } while (skip(","));
            expect(")");
            return Tree.of(token, arguments);
        }
        return variables.getOrDefault(token, Tree.of(token));
    }

    private Tree quantified(String quantifier) {
        Map<String, Tree> outer = new HashMap<>(variables);
        List<String> names = new ArrayList<>();
        int sorted = 0;
        do {
            names.add(tokens.remove());
            if (skip(":")) {
                String sort = tokens.remove();
                names.subList(sorted, names.size()).forEach(name -> variables.put(name, Tree.variable(name, sort)));
                sorted = names.size();
            }
        } while (skip(","));
        expect(".");
        Tree formula = infix(1);
        for (String name : names) {
            formula = Tree.of(quantifier, Objects.requireNonNull(variables.remove(name), name), formula);
        }
        variables.putAll(outer);
        return formula;
    }
}
