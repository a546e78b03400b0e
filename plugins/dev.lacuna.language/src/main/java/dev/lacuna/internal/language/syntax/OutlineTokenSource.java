package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.parser.antlr.internal.InternalLacunaParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.antlr.runtime.CharStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;

/**
 * Feeds an outline to the parser. The frame always parses: a missing name or {@code end} is supplied with no text,
 * and stray text is hidden. So is the inside of a declaration that is nested too deep to parse.
 */
final class OutlineTokenSource implements TokenSource {
    private final Tokens tokens;
    private final CharStream characters;
    private final Iterator<Section> sections;
    private final Deque<Token> ready = new ArrayDeque<>();
    private final Map<Statement, Fault> faults = new HashMap<>();
    private int position;
    private int nextComment;

    OutlineTokenSource(Outline outline, CharStream characters) {
        this.tokens = outline.tokens();
        this.characters = characters;
        this.sections = outline.sections().iterator();
    }

    /** The errors found so far, to which the parser adds its own. */
    Map<Statement, Fault> faults() {
        return faults;
    }

    @Override
    public Token nextToken() {
        if (ready.isEmpty() && sections.hasNext()) {
            section(sections.next());
        } else if (ready.isEmpty()) {
            hide(tokens.text().length());
        }
        return ready.isEmpty() ? Token.EOF_TOKEN : ready.remove();
    }

    @Override
    public String getSourceName() {
        return "Lacuna";
    }

    private void section(Section section) {
        visible(section.keyword(), InternalLacunaParser.Spec);
        section.name()
                .ifPresentOrElse(
                        name -> visible(name, InternalLacunaParser.RULE_NAME),
                        () -> emit(InternalLacunaParser.RULE_NAME, position));
        emit(InternalLacunaParser.RULE_BOUNDARY, position);
        for (Statement declaration : section.declarations()) {
            int last = isTooDeep(declaration) ? declaration.first() : declaration.last();
            for (int token = declaration.first(); token <= last; token++) {
                visible(token, type(tokens.kind(token)));
            }
            hide(tokens.end(declaration.last()));
            emit(InternalLacunaParser.RULE_BOUNDARY, position);
        }
        if (tokens.kind(section.last()) == TokenKind.END) {
            visible(section.last(), InternalLacunaParser.End);
        } else {
            emit(InternalLacunaParser.End, position);
        }
    }

    private boolean isTooDeep(Statement declaration) {
        int depth = 0;
        for (int token = declaration.first(); token <= declaration.last(); token++) {
            if (tokens.kind(token) == TokenKind.CLOSE) {
                depth--;
            } else if (tokens.kind(token) == TokenKind.OPEN && ++depth > DeepStack.MAX_NESTING) {
                faults.put(
                        declaration, new Fault(Precedence.tooDeep(tokens.span(token)), declaration.last() + 1, false));
                return true;
            }
        }
        return false;
    }

    private void visible(int token, int type) {
        hide(tokens.start(token));
        emit(type, tokens.end(token));
    }

    /** Xtext's node model has a leaf for every character. */
    private void hide(int end) {
        while (nextComment < tokens.comments().size()
                && tokens.comments().get(nextComment).offset() < end) {
            Span comment = tokens.comments().get(nextComment++);
            gap(comment.offset());
            emit(InternalLacunaParser.RULE_COMMENT, comment.end());
        }
        gap(end);
    }

    private void gap(int end) {
        int blank = position;
        while (blank < end && Tokens.isSpace(tokens.text().charAt(blank))) {
            blank++;
        }
        if (position < end) {
            emit(blank == end ? InternalLacunaParser.RULE_SPACE : InternalLacunaParser.RULE_SKIPPED, end);
        }
    }

    private void emit(int type, int end) {
        ready.add(new CommonToken(characters, type, Token.DEFAULT_CHANNEL, position, end - 1));
        position = end;
    }

    private static int type(TokenKind kind) {
        return switch (kind) {
            case IMPORT -> InternalLacunaParser.Import;
            case EXTEND -> InternalLacunaParser.Extend;
            case SORT -> InternalLacunaParser.Sort;
            case SUBSORT -> InternalLacunaParser.Subsort;
            case CTOR -> InternalLacunaParser.Ctor;
            case OP -> InternalLacunaParser.Op;
            case VAR -> InternalLacunaParser.Var;
            case RULE -> InternalLacunaParser.Rule;
            case CHECK -> InternalLacunaParser.Check;
            case SOLVE -> InternalLacunaParser.Solve;
            case EVAL -> InternalLacunaParser.Eval;
            case PROVE -> InternalLacunaParser.Prove;
            case VALID -> InternalLacunaParser.Valid;
            case REDUCIBLE -> InternalLacunaParser.Reducible;
            case IF -> InternalLacunaParser.If;
            case OTHERWISE -> InternalLacunaParser.Otherwise;
            case FORALL, EXISTS -> InternalLacunaParser.RULE_QUANTIFIER;
            case IFF, IMPLIES, OR, AND, EQUALS, DIFFERS -> InternalLacunaParser.RULE_CONNECTIVE;
            case NOT -> InternalLacunaParser.RULE_NOT;
            case ARROW -> InternalLacunaParser.RULE_ARROW;
            case OPERATOR -> InternalLacunaParser.RULE_OPERATOR;
            case MINUS -> InternalLacunaParser.HyphenMinus;
            case LESS -> InternalLacunaParser.LessThanSign;
            case OPEN -> InternalLacunaParser.LeftParenthesis;
            case CLOSE -> InternalLacunaParser.RightParenthesis;
            case OPEN_BRACKET -> InternalLacunaParser.LeftSquareBracket;
            case CLOSE_BRACKET -> InternalLacunaParser.RightSquareBracket;
            case COMMA -> InternalLacunaParser.Comma;
            case COLON -> InternalLacunaParser.Colon;
            case DOT -> InternalLacunaParser.FullStop;
            case HASH -> InternalLacunaParser.NumberSign;
            case HOLE -> InternalLacunaParser.QuestionMark;
            case WILDCARD -> InternalLacunaParser.KW__;
            case NAME -> InternalLacunaParser.RULE_NAME;
            case DECIMAL -> InternalLacunaParser.RULE_DECIMAL;
            case SPEC, END, RESERVED, INVALID, NOTHING -> InternalLacunaParser.RULE_INVALID;
        };
    }
}
