package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.source.Colour;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a file into tokens. Comments of either dialect are left out. */
final class Lexer {
    private static final Set<String> SECTIONS =
            Set.of("REC-SPEC", "SORTS", "CONS", "OPNS", "VARS", "RULES", "EVAL", "END-SPEC");
    private static final Pattern TOKEN = Pattern.compile("""
            (?<blank>[\\s\\p{Z}\\uFEFF]++)
            | \\#include\\h*+"(?<file>[^"\\r\\n]*+)"
            | (?<comment>[\\#%][^\\r\\n]*+)
            | (?<name>(?:REC-SPEC|END-SPEC|and-if)\\b | [\\p{L}\\p{M}\\p{N}_'"]++)
            | -><- | ->/<- | -> | <> | .
            """, Pattern.COMMENTS | Pattern.DOTALL);

    private Lexer() {}

    static List<Colour> colours(String text) {
        List<Colour> colours = new ArrayList<>();
        for (Matcher matcher = TOKEN.matcher(text); matcher.find(); ) {
            Span span = Span.between(matcher.start(), matcher.end());
            if (matcher.group("comment") != null) {
                colours.add(new Colour(span, Colour.Kind.COMMENT));
            } else if (matcher.group("file") != null) {
                colours.add(new Colour(new Span(span.offset(), "#include".length()), Colour.Kind.KEYWORD));
                colours.add(new Colour(Span.between(matcher.start("file") - 1, span.end()), Colour.Kind.STRING));
            } else if (SECTIONS.contains(matcher.group())
                    || matcher.group().equals("and-if")
                    || (matcher.group().equals("if") && !text.startsWith("(", span.end()))) {
                colours.add(new Colour(span, Colour.Kind.KEYWORD));
            }
        }
        return colours;
    }

    static List<Token> tokens(Source source, Budget budget) {
        String text = source.text();
        List<Token> tokens = new ArrayList<>();
        Matcher matcher = TOKEN.matcher(text);
        boolean startsLine = true;
        for (int at = 0; at < text.length() && matcher.region(at, text.length()).lookingAt(); ) {
            budget.checkCancelled();
            Span span = Span.between(at, matcher.end());
            String word = matcher.group();
            at = matcher.end();
            int metaEnd = startsLine && word.equals("META") ? text.indexOf("END-META", at) : -1;
            if (metaEnd >= 0) {
                tokens.add(new Token(Token.Type.META, word, source, span, true));
                at = metaEnd + "END-META".length();
            } else if (matcher.group("blank") != null) {
                startsLine |= word.contains("\n") || word.contains("\r");
            } else if (matcher.group("file") != null) {
                tokens.add(new Token(Token.Type.INCLUDE, matcher.group("file"), source, span, startsLine));
            } else if (matcher.group("comment") == null) {
                Token.Type type = matcher.group("name") == null ? Token.Type.SIGN : Token.Type.NAME;
                tokens.add(new Token(
                        SECTIONS.contains(word) ? Token.Type.SECTION : type,
                        Normalizer.normalize(word, Normalizer.Form.NFC),
                        source,
                        span,
                        startsLine));
                startsLine = false;
            }
        }
        return tokens;
    }
}
