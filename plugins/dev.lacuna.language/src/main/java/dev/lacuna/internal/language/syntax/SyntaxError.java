package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.language.text.Spelling;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Words a syntax error. The parser says which token does not fit; the tokens before it say what was wanted. */
final class SyntaxError {
    private final Tokens tokens;
    private final int first;
    private final int culprit;
    private final TokenKind keyword;
    private final TokenKind previous;
    private final TokenKind found;
    private final Deque<Integer> open = new ArrayDeque<>();
    private final Set<TokenKind> seen = EnumSet.noneOf(TokenKind.class);
    private boolean inBinders;
    private boolean severalSorts;

    SyntaxError(Tokens tokens, Statement declaration, int culprit) {
        this.tokens = tokens;
        this.first = declaration.first();
        this.culprit = culprit;
        this.keyword = tokens.kind(declaration.first());
        this.previous = tokens.kind(culprit - 1);
        this.found = culprit > declaration.last() ? TokenKind.NOTHING : tokens.kind(culprit);
        for (int token = declaration.first(); token < culprit; token++) {
            TokenKind kind = tokens.kind(token);
            switch (kind) {
                case OPEN, OPEN_BRACKET -> open.push(token);
                case CLOSE, CLOSE_BRACKET -> open.poll();
                case FORALL, EXISTS, DOT -> inBinders = kind != TokenKind.DOT;
                default -> severalSorts |= kind == TokenKind.COMMA && seen.contains(TokenKind.COLON);
            }
            seen.add(kind);
        }
    }

    Problem problem() {
        // A comment in another language's style can parse as a term for a while.
        for (int token = first; token < (found == TokenKind.NOTHING ? culprit : culprit + 1); token++) {
            Optional<String> evident = Unexpected.describe(tokens, token);
            if (evident.isPresent()) {
                return at(token, evident.get());
            }
        }
        if (found == TokenKind.CLOSE && open.isEmpty()) {
            return at(culprit, "this `)` has no `(` to close");
        } else if (inBrackets()) {
            return brackets();
        }
        return switch (keyword) {
            case IMPORT, EXTEND -> list("the name of a spec");
            case SORT -> list("the name of a sort");
            case SUBSORT ->
                previous == TokenKind.NAME && !seen.contains(TokenKind.LESS)
                        ? expected("`<`", ", as in `subsort Even < Nat`")
                        : list("the name of a sort");
            case VAR -> variables();
            case OP, CTOR -> profile();
            default -> previous == TokenKind.CHECK ? expected("`valid` or `reducible`", "") : expression();
        };
    }

    private boolean inBrackets() {
        return !open.isEmpty() && tokens.kind(open.element()) == TokenKind.OPEN_BRACKET;
    }

    private Problem brackets() {
        if (found == TokenKind.NOTHING) {
            return at(open.element(), "this `[` is not closed");
        } else if (!keyword.startsQuery()) {
            return previous == TokenKind.COLON
                    ? expected("a term", "")
                    : expected("an attribute or `]`", "; the attributes are `assoc`, `comm`, `id: t` and `partial`");
        }
        return expected("an option", ", as in `[trees: rational]`");
    }

    private Problem list(String item) {
        return previous == TokenKind.NAME ? surplus("`,`") : expected(item, "");
    }

    private Problem variables() {
        if (seen.contains(TokenKind.COLON)) {
            return previous == TokenKind.COLON ? expected("a sort", "") : surplus("the next declaration");
        }
        return previous == TokenKind.NAME
                ? expected("`,` or `:`", ", as in `var x, y : Nat`")
                : expected("the name of a variable", "");
    }

    private Problem profile() {
        if (!open.isEmpty()) {
            return expression();
        } else if (!seen.contains(TokenKind.COLON)) {
            String example = keyword == TokenKind.OP ? "op f : A, B -> S" : "ctor c : A, B -> S";
            return previous == keyword || previous == TokenKind.COMMA
                    ? expected("a name or an operator", "")
                    : expected("`:`", ", as in `" + example + "`");
        } else if (previous == TokenKind.COLON && found == TokenKind.ARROW) {
            return at(culprit, "a constant's profile has no arrow: write only its sort after the `:`");
        } else if (previous != TokenKind.NAME && previous != TokenKind.CLOSE_BRACKET) {
            return expected("a sort", "");
        } else if (seen.contains(TokenKind.ARROW) && found == TokenKind.ARROW) {
            return at(culprit, "a profile has one arrow; put commas between the sorts of the arguments");
        } else if (seen.contains(TokenKind.ARROW) || previous == TokenKind.CLOSE_BRACKET) {
            return surplus("the next declaration");
        }
        return severalSorts ? expected("`,` or `->`", "") : surplus("`,` or `->`");
    }

    private Problem expression() {
        if (inBinders) {
            return previous == TokenKind.NAME
                    ? expected("`.`", ", as in `forall x : Nat . x = x`")
                    : expected(previous == TokenKind.COLON ? "a sort" : "the name of a variable", "");
        } else if (previous == TokenKind.COLON || previous == TokenKind.HASH) {
            return expected(previous == TokenKind.COLON ? "a sort" : "a number", "");
        } else if (previous == TokenKind.OPEN
                && found == TokenKind.CLOSE
                && tokens.kind(culprit - 2) == TokenKind.NAME) {
            return at(culprit, "expected a term after `(`; a constant is written without parentheses");
        } else if (!previous.endsOperand() && previous != TokenKind.OTHERWISE) {
            boolean rightSide = previous == TokenKind.ARROW;
            return expected(
                    previous == TokenKind.IF ? "a condition" : "a term",
                    rightSide && found == TokenKind.NOTHING ? "; write `?` to leave the right side for later" : "");
        } else if (!open.isEmpty()) {
            boolean leavesTerm = found == TokenKind.NOTHING || found == TokenKind.ARROW || found.isKeyword();
            return leavesTerm ? at(open.element(), "this `(` is not closed") : expected("`,` or `)`", "");
        } else if (keyword == TokenKind.RULE && !seen.contains(TokenKind.ARROW)) {
            return missingArrow();
        } else if ((found == TokenKind.OTHERWISE && seen.contains(TokenKind.IF))
                || (found == TokenKind.IF && previous == TokenKind.OTHERWISE)) {
            return at(culprit, "a rule has either `if` or `otherwise`, not both");
        } else if (found == TokenKind.COMMA && seen.contains(TokenKind.IF)) {
            return at(culprit, "conditions are joined with `/\\`, not with `,`");
        } else if (keyword == TokenKind.RULE
                && found == TokenKind.NAME
                && Spelling.isSlipFor(tokens.name(culprit), "otherwise")) {
            return at(culprit, "unknown keyword " + Unexpected.quote(tokens, culprit) + "; did you mean `otherwise`?");
        }
        return surplus("an operator or the next declaration");
    }

    private Problem missingArrow() {
        for (int token = first; token < culprit; token++) {
            if (tokens.kind(token) == TokenKind.EQUALS || tokens.kind(token) == TokenKind.IMPLIES) {
                return at(token, "a rule is written with `->`, not with " + Unexpected.quote(tokens, token));
            }
        }
        return expected("`->`", ", as in `rule left -> right`");
    }

    /** For a token after a declaration that could have ended there. */
    private Problem surplus(String continuation) {
        boolean startsAnother = found != TokenKind.NOTHING
                && (tokens.startsLine(culprit)
                        || Unexpected.intendedKeyword(tokens, culprit).isPresent());
        if (startsAnother) {
            return at(culprit, Unexpected.insteadOfDeclaration(tokens, culprit));
        }
        return found == TokenKind.DOT
                ? at(culprit, "`.` is not needed: a declaration ends where the next one starts")
                : expected(continuation, "");
    }

    private Problem expected(String wanted, String advice) {
        String message = "expected " + wanted + " after " + Unexpected.quote(tokens, culprit - 1);
        return found == TokenKind.NOTHING
                ? at(culprit - 1, message + advice)
                : at(
                        culprit,
                        message + advice + (advice.isEmpty() ? ", but" : "; here") + " there is "
                                + Unexpected.quote(tokens, culprit));
    }

    private Problem at(int token, String message) {
        return new Problem(Code.SYNTAX, tokens.span(token), message);
    }
}
