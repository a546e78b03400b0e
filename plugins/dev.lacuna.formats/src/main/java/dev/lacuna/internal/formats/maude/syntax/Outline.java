package dev.lacuna.internal.formats.maude.syntax;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Divides a file into modules and statements without understanding a term. As in Maude, a period ends a statement
 * where it stands outside parentheses and a keyword follows, and it ends a command at the end of a line.
 */
public final class Outline {
    private final String text;
    private final List<Token> tokens;
    private final Consumer<Problem> problems;
    private final List<Item> items = new ArrayList<>();
    private boolean unbalanced;
    private int at;

    private Outline(String text, Consumer<Problem> problems) {
        Lexer lexer = new Lexer(text);
        this.text = text;
        this.tokens = lexer.overlong().isPresent() ? List.of() : lexer.tokens();
        this.problems = problems;
        lexer.overlong()
                .ifPresent(span -> problems.accept(
                        new Problem(Code.LIMIT, span, "this statement has more than 2,000,000 tokens")));
        lexer.openComment()
                .ifPresent(span -> error(span, "this comment opens with a parenthesis that is never closed"));
    }

    public static List<Item> of(String text, Consumer<Problem> problems) {
        Outline outline = new Outline(text, problems);
        while (outline.at < outline.tokens.size()) {
            outline.item();
        }
        return outline.items;
    }

    private String word(int index) {
        return index < tokens.size() ? tokens.get(index).text() : "";
    }

    private boolean endsLine(int index) {
        return index + 1 >= tokens.size() || tokens.get(index + 1).startsLine();
    }

    private void error(Span span, String message) {
        problems.accept(new Problem(Code.SYNTAX, span, message));
    }

    private void item() {
        Token first = tokens.get(at);
        if (Keywords.OPENING.contains(first.text())) {
            unit();
        } else if (first.is("(") && Keywords.OPENING.contains(word(at + 1))) {
            at++;
            unit();
            at += word(at).equals(")") ? 1 : 0;
        } else if (first.is("(")) {
            parenthesisedCommand();
        } else if (Keywords.LOADS.contains(first.text())) {
            load(restOfLine());
        } else if (Keywords.LINE_COMMANDS.contains(first.text())) {
            restOfLine();
        } else if (Keywords.STOPS.contains(first.text())) {
            at = tokens.size();
        } else if (Keywords.COMMANDS.contains(first.text())) {
            command();
        } else if (first.is(".")) {
            at++;
        } else if (first.text().startsWith("#!") && first.span().offset() == 0) {
            restOfLine();
        } else {
            error(first.span(), "expected a module, a view or a command before `" + first.text() + "`");
            do {
                at++;
            } while (at < tokens.size() && !startsItem(at));
        }
    }

    private boolean startsItem(int index) {
        return tokens.get(index).startsLine()
                && (word(index).equals("load")
                        || Keywords.OPENING.contains(word(word(index).equals("(") ? index + 1 : index)));
    }

    private List<Token> restOfLine() {
        int start = at;
        while (!endsLine(at)) {
            at++;
        }
        return tokens.subList(start, ++at);
    }

    private void load(List<Token> line) {
        int end = line.size() - (line.size() > 2 && line.get(line.size() - 1).is(".") ? 1 : 0);
        if (end < 2) {
            error(
                    line.get(0).span(),
                    "expected the name of a file after `" + line.get(0).text() + "`");
            return;
        }
        Span span = Token.span(line.subList(1, end));
        String name = text.substring(span.offset(), span.end());
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        items.add(new Item.Load(quoted ? name.substring(1, name.length() - 1) : name.replace("\\ ", " "), span));
    }

    private void parenthesisedCommand() {
        int start = at;
        int open = 0;
        do {
            open += tokens.get(at++).nesting();
        } while (open > 0 && at < tokens.size());
        if (open > 0) {
            error(tokens.get(start).span(), "this parenthesis is never closed");
        }
    }

    private void command() {
        int start = at;
        if (word(at).equals("set") && Set.of("include", "protect", "extend").contains(word(at + 1))) {
            items.add(new Item.Automatic(
                    word(at + 2), word(at + 1).equals("protect"), word(at + 3).startsWith("on")));
        }
        for (int open = 0; at < tokens.size(); at++) {
            open += tokens.get(at).nesting();
            boolean last = endsLine(at) || (word(start).equals("set") && word(at).equals("."));
            if (open <= 0 && word(at).endsWith(".") && last) {
                at++;
                return;
            } else if (open <= 0
                    && startsItem(at)
                    && word(at + 2).equals("is")
                    && !word(at + 1).startsWith("'")) {
                break;
            }
        }
        error(tokens.get(start).span(), "this command has no period at its end");
    }

    private void unit() {
        Token keyword = tokens.get(at++);
        int start = at;
        while (at < tokens.size() && !word(at).equals("is") && !Keywords.CLOSING.contains(word(at))) {
            at++;
        }
        List<Token> header = tokens.subList(start, at);
        if (header.isEmpty() || !word(at++).equals("is")) {
            error(keyword.span(), "expected a name and `is` after `" + keyword.text() + "`");
            return;
        }
        List<Item.Statement> statements = new ArrayList<>();
        while (at < tokens.size() && !Keywords.CLOSING.contains(word(at)) && !Keywords.OPENING.contains(word(at))) {
            if (word(at).equals(".")) {
                at++;
            } else {
                statements.add(statement());
            }
        }
        boolean whole = Keywords.CLOSING.contains(word(at));
        if (!whole) {
            error(header.get(0).span(), "`" + header.get(0).text() + "` has no closing keyword, such as `endfm`");
        }
        int end = at < tokens.size() ? tokens.get(at).span().offset() : text.length();
        at += whole ? 1 : 0;
        items.add(new Item.Unit(keyword, header, statements, end, whole));
    }

    private Item.Statement statement() {
        int start = at;
        int end = statementEnd(start);
        if (end == tokens.size() && !unbalanced) {
            unbalanced = true;
            end = statementEnd(start);
        }
        at = end;
        List<Token> body = new ArrayList<>(tokens.subList(start, end));
        Span span = Token.span(body);
        Token last = body.get(body.size() - 1);
        if (!last.text().endsWith(".")) {
            error(last.span(), "expected a period after `" + last.text() + "`");
            return new Item.Statement(body, span);
        }
        body.remove(body.size() - 1);
        if (!last.is(".")) {
            Span shorter = new Span(last.span().offset(), last.span().length() - 1);
            body.add(new Token(last.text().substring(0, last.text().length() - 1), shorter, last.startsLine()));
        }
        return new Item.Statement(body, span);
    }

    /** Once a parenthesis has been left open, a period before a keyword on a new line counts even inside one. */
    private int statementEnd(int start) {
        boolean quotesModule = false;
        int open = 0;
        for (int i = start; i < tokens.size(); i++) {
            open += tokens.get(i).nesting();
            quotesModule |= Keywords.OPENING.contains(word(i));
            boolean outside = open <= 0 || (unbalanced && endsLine(i));
            boolean closes = Keywords.CLOSING.contains(word(i + 1));
            boolean period = word(i).endsWith(".")
                    && (closes
                            || Keywords.startsStatement(word(i + 1))
                            || (word(i).equals(".") && endsLine(i) && !Keywords.hasTerms(word(start))));
            if (outside && (period || (closes && !quotesModule && (endsLine(i) || endsLine(i + 1))))) {
                return i + 1;
            }
        }
        return tokens.size();
    }
}
