package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.text.Nesting;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.parser.antlr.internal.InternalLacunaParser;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenSource;
import org.antlr.runtime.TokenStream;

/**
 * Feeds sections of an outline to the parser. The frame always parses: a missing name or {@code end} is supplied with no text, and stray
 * text is left out. So is the inside of a declaration that is nested too deep to parse. A token is two numbers until the parser takes it.
 */
final class OutlineStream implements TokenStream, TokenSource {
    private final Tokens tokens;
    private final Map<Statement, Fault> faults;
    private final int[] types;
    /** The index of each token in the text. For one that is supplied, it is the complement of the next one's. */
    private final int[] places;

    private int count;
    private int position;
    private int lastMark;

    OutlineStream(Tokens tokens, List<Section> sections, Map<Statement, Fault> faults) {
        this.tokens = tokens;
        this.faults = faults;
        int size = 0;
        for (Section section : sections) {
            size += 4;
            for (Statement declaration : section.declarations()) {
                size += declaration.last() - declaration.first() + 2;
            }
        }
        types = new int[size];
        places = new int[size];
        sections.forEach(this::section);
    }

    /** The errors found so far, to which the parser adds its own. */
    Map<Statement, Fault> faults() {
        return faults;
    }

    /** The index in the text of the next token, or of the one after it if it is supplied. */
    int place() {
        return position < count ? Math.max(places[position], ~places[position]) : tokens.size();
    }

    private void section(Section section) {
        int afterHeader = section.name().orElse(section.keyword()) + 1;
        emit(InternalLacunaParser.Spec, section.keyword());
        emit(InternalLacunaParser.RULE_NAME, section.name().orElse(~afterHeader));
        emit(InternalLacunaParser.RULE_BOUNDARY, ~afterHeader);
        for (Statement declaration : section.declarations()) {
            int last = isTooDeep(declaration) ? declaration.first() : declaration.last();
            for (int token = declaration.first(); token <= last; token++) {
                emit(type(tokens.kind(token)), token);
            }
            emit(InternalLacunaParser.RULE_BOUNDARY, ~(declaration.last() + 1));
        }
        emit(InternalLacunaParser.End, ~(section.last() + 1));
    }

    private boolean isTooDeep(Statement declaration) {
        OptionalInt token = Nesting.pastTheLimit(tokens, declaration);
        token.ifPresent(place -> faults.put(
                declaration, new Fault(Precedence.tooDeep(tokens.span(place)), declaration.last() + 1, false)));
        return token.isPresent();
    }

    private void emit(int type, int place) {
        types[count] = type;
        places[count++] = place;
    }

    @Override
    public Token get(int index) {
        return index < 0 || index >= count
                ? Token.EOF_TOKEN
                : new CommonToken(
                        types[index],
                        places[index] < 0 || isPunctuation(types[index]) ? "" : tokens.name(places[index]));
    }

    @Override
    public Token LT(int ahead) {
        return get(position + (ahead > 0 ? ahead - 1 : ahead));
    }

    @Override
    public int LA(int ahead) {
        int index = position + (ahead > 0 ? ahead - 1 : ahead);
        return index < 0 || index >= count ? Token.EOF : types[index];
    }

    @Override
    public void consume() {
        position = Math.min(count, position + 1);
    }

    @Override
    public Token nextToken() {
        return get(position++);
    }

    @Override
    public int mark() {
        lastMark = position;
        return position;
    }

    @Override
    public int index() {
        return position;
    }

    @Override
    public void rewind(int marker) {
        position = marker;
    }

    @Override
    public void rewind() {
        position = lastMark;
    }

    @Override
    public void release(int marker) {
        // A mark holds nothing.
    }

    @Override
    public void seek(int index) {
        position = index;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public TokenSource getTokenSource() {
        return this;
    }

    @Override
    public String getSourceName() {
        return "Lacuna";
    }

    @Override
    public String toString(int start, int stop) {
        return IntStream.rangeClosed(start, stop)
                .mapToObj(index -> get(index).getText())
                .collect(Collectors.joining(" "));
    }

    @Override
    public String toString(Token start, Token stop) {
        return start.getText() + " ... " + stop.getText();
    }

    private static boolean isPunctuation(int type) {
        return type == InternalLacunaParser.LeftParenthesis
                || type == InternalLacunaParser.RightParenthesis
                || type == InternalLacunaParser.Comma;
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
