package dev.lacuna.internal.language.text;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Builds an outline in one pass over the tokens. */
final class Outliner {
    private final Tokens tokens;
    private final List<Section> sections = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();
    private int next;

    Outliner(Tokens tokens) {
        this.tokens = tokens;
    }

    Outline outline() {
        List<Statement> before = outside();
        while (next < tokens.size()) {
            section(new ArrayList<>(before));
            before = List.of();
        }
        return new Outline(tokens, sections, problems);
    }

    private void section(List<Statement> stray) {
        int keyword = next++;
        if (tokens.kind(keyword) != TokenKind.SPEC) {
            report(keyword, "unknown keyword `" + tokens.name(keyword) + "`; did you mean `spec`?");
        }
        OptionalInt name = tokens.kind(next) == TokenKind.NAME ? OptionalInt.of(next++) : OptionalInt.empty();
        if (name.isEmpty() && isBoundary(next)) {
            report(keyword, "a spec needs a name, as in `spec Naturals`");
        }
        List<Statement> declarations = new ArrayList<>();
        while (next < tokens.size() && tokens.kind(next) != TokenKind.SPEC && !closesSpec(next)) {
            int first = next++;
            while (!isBoundary(next)) {
                next++;
            }
            if (tokens.kind(first).startsDeclaration()) {
                declarations.add(new Statement(first, next - 1));
            } else {
                stray.add(new Statement(first, next - 1));
                report(first, strayInside(first, name.isPresent()));
            }
        }
        if (tokens.kind(next) == TokenKind.END) {
            next++;
        } else if (!isSwallowed(
                declarations.isEmpty()
                        ? keyword
                        : declarations.get(declarations.size() - 1).first())) {
            report(name.orElse(keyword), "this spec has no `end`");
        }
        int last = next - 1;
        stray.addAll(outside());
        sections.add(new Section(keyword, name, declarations, last, stray));
    }

    private String strayInside(int first, boolean named) {
        if (tokens.kind(first) == TokenKind.END) {
            return "this `end` closes the spec, but more of its declarations follow";
        }
        return Unexpected.describe(tokens, first)
                .orElse(
                        named || tokens.kind(first - 1) != TokenKind.SPEC
                                ? Unexpected.insteadOfDeclaration(tokens, first)
                                : "a spec needs a name, as in `spec Naturals`");
    }

    /** Whether the missing {@code end} is misspelt or inside an unclosed comment, which has an error of its own. */
    private boolean isSwallowed(int lastDeclaration) {
        int last = next - 1;
        return last > lastDeclaration + 1
                && (tokens.kind(last) == TokenKind.INVALID
                        ? tokens.written(last).startsWith("/*")
                        : tokens.kind(last - 1).endsOperand()
                                && tokens.kind(last) == TokenKind.NAME
                                && Spelling.isSlipFor(tokens.name(last), "end"));
    }

    private List<Statement> outside() {
        int first = next;
        while (next < tokens.size() && tokens.kind(next) != TokenKind.SPEC && !isMisspeltHeader(next)) {
            next++;
        }
        if (first == next) {
            return List.of();
        }
        report(
                first,
                Unexpected.describe(tokens, first)
                        .orElse(
                                tokens.kind(first) == TokenKind.END
                                        ? "this `end` has no `spec` to close"
                                        : Unexpected.quote(tokens, first)
                                                + " stands outside a spec; declarations go between `spec Name` and `end`"));
        return List.of(new Statement(first, next - 1));
    }

    private boolean isMisspeltHeader(int token) {
        return tokens.kind(token) == TokenKind.NAME
                && tokens.kind(token + 1) == TokenKind.NAME
                && tokens.kind(token + 2).startsDeclaration()
                && Spelling.isSlipFor(tokens.name(token), "spec");
    }

    /** An {@code end} is one too many if a declaration follows it, and then another {@code end}. */
    private boolean closesSpec(int token) {
        if (tokens.kind(token) != TokenKind.END || !tokens.kind(token + 1).startsDeclaration()) {
            return tokens.kind(token) == TokenKind.END;
        }
        int later = token + 1;
        while (!isBoundary(later) || tokens.kind(later).startsDeclaration()) {
            later++;
        }
        return tokens.kind(later) != TokenKind.END;
    }

    private boolean isBoundary(int token) {
        TokenKind kind = tokens.kind(token);
        return kind.startsDeclaration() || kind == TokenKind.END || kind == TokenKind.SPEC || kind == TokenKind.NOTHING;
    }

    private void report(int token, String message) {
        problems.add(new Problem(Code.SYNTAX, tokens.span(token), message));
    }
}
