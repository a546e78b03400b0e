package dev.lacuna.internal.formats.maude.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The names of operators. One is kept without backquotes, with a space between two words: {@code [_and then_]}. */
public final class OperatorNames {
    public static final String HOLE = "_";

    private OperatorNames() {}

    public static String of(List<Token> tokens) {
        return of(tokens.stream().map(Token::text).collect(Collectors.joining(" ")));
    }

    public static String of(String written) {
        return join(items(written), " ", "");
    }

    /** The name as one token, which can stand before arguments in parentheses. */
    public static String asToken(String name) {
        return join(items(name), "`", "`");
    }

    private static String join(List<String> items, String betweenWords, String beforeBracket) {
        StringBuilder name = new StringBuilder();
        boolean afterWord = false;
        for (String item : items) {
            boolean bracket = Lexer.standsAlone(item.charAt(0));
            boolean word = !bracket && !item.equals(HOLE);
            name.append(bracket ? beforeBracket : word && afterWord ? betweenWords : "")
                    .append(item);
            afterWord = word;
        }
        return name.toString();
    }

    /** The tokens and holes of the mixfix form. */
    public static List<String> items(String name) {
        List<String> items = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= name.length(); i++) {
            char character = i < name.length() ? name.charAt(i) : ' ';
            quoted = i < name.length() && (character == '"' ? !quoted && name.indexOf('"', i + 1) > 0 : quoted);
            boolean alone = character == '_' || Lexer.standsAlone(character);
            if (!quoted && (alone || character == ' ' || character == '`')) {
                if (start < i) {
                    items.add(name.substring(start, i));
                }
                if (alone) {
                    items.add(String.valueOf(character));
                }
                start = i + 1;
            }
        }
        return items;
    }

    public static int holes(String name) {
        return Collections.frequency(items(name), HOLE);
    }
}
