package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Mapping;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The pieces of declarations that modules, views and renamings have in common. */
final class Phrases {
    private Phrases() {}

    /** What follows {@code op} in a renaming or view, up to one of the words. */
    static Mapping.Renamed renamed(Cursor cursor, Set<String> stops) {
        String from = name(cursor.until(Set.of(":", "to")));
        List<String> types = new ArrayList<>();
        if (cursor.accept(":")) {
            types.addAll(argumentTypes(cursor));
            cursor.next("an arrow");
            types.add(cursor.type());
        }
        cursor.expect("to");
        String to = name(cursor.until(stops));
        return new Mapping.Renamed(from, types, to, new Attributes(cursor, 0).binding());
    }

    /** The types up to an arrow. */
    static List<String> argumentTypes(Cursor cursor) {
        List<String> types = new ArrayList<>();
        while (!cursor.sees("->") && !cursor.sees("~>")) {
            if (cursor.atEnd()) {
                throw cursor.expected("`->`");
            }
            types.add(cursor.type());
        }
        return types;
    }

    /** Parentheses around the whole name are no part of it. */
    static String name(List<Token> tokens) {
        boolean wrapped = tokens.size() > 2
                && tokens.get(0).is("(")
                && new Cursor(tokens, 0).parenthesised().size() == tokens.size() - 2;
        String name = OperatorNames.of(wrapped ? tokens.subList(1, tokens.size() - 1) : tokens);
        if (name.isEmpty()) {
            throw new Malformed(Code.SYNTAX, Token.span(tokens), "this is no name of an operator");
        }
        return name;
    }

    /** The names after {@code ops}: each is one token, or is in parentheses. */
    static List<List<Token>> names(List<Token> tokens) {
        List<List<Token>> names = new ArrayList<>();
        for (Cursor cursor = new Cursor(tokens, 0); !cursor.atEnd(); ) {
            int start = cursor.position();
            if (cursor.sees("(")) {
                cursor.parenthesised();
            } else {
                cursor.next("a name");
            }
            names.add(tokens.subList(start, cursor.position()));
        }
        return names;
    }

    /** Reads what follows {@code var}, and adds the variables. */
    static void variables(Cursor cursor, Kinds kinds, Map<String, String> variables) {
        List<Token> names = cursor.until(Set.of(":"));
        cursor.expect(":");
        int start = cursor.position();
        String type = cursor.type();
        requireDeclared(type, kinds, cursor.since(start));
        cursor.expectEnd();
        names.forEach(name -> variables.putIfAbsent(name.text(), type));
    }

    static void requireDeclared(String type, Kinds kinds, Span span) {
        if (!kinds.declares(type)) {
            throw new Malformed(Code.UNRESOLVED, span, "the sort `" + Kinds.sortIn(type) + "` is not declared");
        }
    }
}
