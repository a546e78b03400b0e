package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.source.Colour;
import dev.lacuna.internal.formats.trs.Mistake;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a text into S-expressions. If a parenthesis is missing, a declaration at the start of a line begins anew. */
final class Expressions {
    static final Set<String> KEYWORDS =
            Set.of("format", "fun", "rule", "sort", "theory", "define-fun", "entrypoint", "meta-info", "prule");

    private static final Pattern TOKEN = Pattern.compile("""
            (?<comment>;[^\\r\\n]*+)
            | \\|(?<quoted>[^|\\r\\n]*+)\\|
            | (?<string>"[^"]*+")(?=[\\s)])
            | [()]
            | [^\\s\\p{Z}\\uFEFF();]++
            """, Pattern.COMMENTS);
    private static final Pattern DECLARATION =
            Pattern.compile("(?<=[\\r\\n])\\((?:fun|rule|sort|theory|define-fun)\\s");
    private static final Pattern NUMBER = Pattern.compile("[0-9]+");

    private final String text;
    private final Consumer<Expression> complete;
    private final BiConsumer<Mistake, List<String>> broken;
    private final Deque<Open> open = new ArrayDeque<>();
    private final List<String> atoms = new ArrayList<>();
    private Optional<Mistake> tooDeep = Optional.empty();

    private record Open(int offset, List<Expression> items) {}

    /** Prepares to hand over each outermost expression, or the mistake in it with its atoms. */
    Expressions(String text, Consumer<Expression> complete, BiConsumer<Mistake, List<String>> broken) {
        this.text = text;
        this.complete = complete;
        this.broken = broken;
    }

    static List<Colour> colours(String text) {
        List<Colour> colours = new ArrayList<>();
        int depth = 0;
        boolean first = false;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            String word = token.group();
            Span span = Span.between(token.start(), token.end());
            if (token.group("comment") != null) {
                colours.add(new Colour(span, Colour.Kind.COMMENT));
                continue;
            } else if (token.group("string") != null) {
                colours.add(new Colour(span, Colour.Kind.STRING));
            } else if ((first && KEYWORDS.contains(word)) || (depth == 1 && word.matches(":[a-z-]+"))) {
                colours.add(new Colour(span, Colour.Kind.KEYWORD));
            } else if (NUMBER.matcher(word).matches()) {
                colours.add(new Colour(span, Colour.Kind.NUMBER));
            }
            first = word.equals("(");
            depth = Math.max(0, depth + nesting(word));
        }
        return colours;
    }

    private static int nesting(String token) {
        return token.equals("(") ? 1 : token.equals(")") ? -1 : 0;
    }

    /** Reads a stretch of the text. Returns the places of its comments. */
    List<Span> read(Span stretch, Budget budget) {
        Matcher token = TOKEN.matcher(text).region(stretch.offset(), stretch.end());
        int balance = 0;
        while (token.find()) {
            balance = Math.max(0, balance + nesting(token.group()));
        }
        Matcher declaration = DECLARATION.matcher(text).useTransparentBounds(true);
        List<Span> comments = new ArrayList<>();
        for (token.region(stretch.offset(), stretch.end()); token.find(); ) {
            budget.checkCancelled();
            Span span = Span.between(token.start(), token.end());
            String quoted = token.group("quoted");
            if (token.group("comment") != null) {
                comments.add(span);
            } else if (token.group().equals("(")) {
                if (balance > 0
                        && declaration.region(token.start(), text.length()).lookingAt()) {
                    abandon();
                }
                open.push(new Open(token.start(), new ArrayList<>()));
                if (open.size() > DeepStack.MAX_NESTING && tooDeep.isEmpty()) {
                    tooDeep = Optional.of(Mistake.tooDeep(span));
                }
            } else if (!token.group().equals(")")) {
                atoms.add(quoted == null ? token.group() : quoted);
                add(new Expression(atoms.get(atoms.size() - 1), quoted != null, List.of(), span));
            } else if (open.isEmpty()) {
                broken.accept(new Mistake(Code.SYNTAX, span, "this `)` closes nothing"), List.of());
            } else {
                Open list = open.pop();
                add(new Expression("", false, list.items(), Span.between(list.offset(), token.end())));
            }
        }
        abandon();
        return comments;
    }

    private void add(Expression expression) {
        if (open.isEmpty()) {
            tooDeep.ifPresentOrElse(mistake -> broken.accept(mistake, List.copyOf(atoms)), () -> {
                try {
                    complete.accept(expression);
                } catch (Mistake mistake) {
                    broken.accept(mistake, List.copyOf(atoms));
                }
            });
            reset();
        } else if (tooDeep.isEmpty()) {
            open.element().items().add(expression);
        }
    }

    private void abandon() {
        if (!open.isEmpty()) {
            Span start = new Span(open.getLast().offset(), 1);
            broken.accept(
                    tooDeep.orElseGet(() -> new Mistake(Code.SYNTAX, start, "this `(` is never closed")),
                    List.copyOf(atoms));
            reset();
        }
    }

    private void reset() {
        open.clear();
        atoms.clear();
        tooDeep = Optional.empty();
    }
}
