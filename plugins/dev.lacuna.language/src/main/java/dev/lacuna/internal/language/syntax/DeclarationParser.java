package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;
import java.util.IdentityHashMap;
import java.util.Map;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.NoViableAltException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;

/**
 * Replaces ANTLR's recovery, which guesses at missing and extra tokens and then reports the results of its guesses.
 * Here the first error in a declaration is kept and the input skips to the declaration's boundary. The rules that are
 * still open fail there in silence, and the next declaration starts afresh.
 */
final class DeclarationParser extends LeanParser {
    private final OutlineStream stream;
    private final Tokens tokens;
    private final Outline outline;
    private final Map<Statement, Fault> faults;
    private final Runnable checkpoint;

    DeclarationParser(
            OutlineStream stream,
            LacunaGrammarAccess grammar,
            Outline outline,
            IdentityHashMap<EObject, Integer> firstTokens,
            Runnable checkpoint) {
        super(stream, grammar, firstTokens);
        this.stream = stream;
        this.tokens = outline.tokens();
        this.faults = stream.faults();
        this.checkpoint = checkpoint;
        this.outline = outline;
    }

    @Override
    public Object match(IntStream from, int type, BitSet follow) throws RecognitionException {
        if (type == RULE_BOUNDARY) {
            checkpoint.run();
        }
        return super.match(from, type, follow);
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream from, int type, BitSet follow) throws RecognitionException {
        if (type != RULE_BOUNDARY) {
            throw new MismatchedTokenException(type, from);
        }
        fail(false, true);
        Token boundary = input.LT(1);
        input.consume();
        return boundary;
    }

    @Override
    public void recover(IntStream from, RecognitionException failure) {
        fail(failure instanceof NoViableAltException, false);
    }

    private void fail(boolean noAlternative, boolean afterTheEnd) {
        int token = stream.place();
        Statement declaration = outline.sections()
                .get(outline.sectionFrom(token - 1))
                .declarationOf(token - 1)
                .orElseThrow();
        if (!faults.containsKey(declaration)) {
            // What an operand's name means is decided by the token after it, which is then the one at fault.
            boolean lookedAhead =
                    noAlternative && input.LA(1) == RULE_NAME && tokens.kind(token - 1) != TokenKind.CHECK;
            int culprit = lookedAhead ? token + 1 : token;
            faults.put(
                    declaration,
                    new Fault(new SyntaxError(tokens, declaration, culprit).problem(), culprit, afterTheEnd));
        }
        while (input.LA(1) != RULE_BOUNDARY && input.LA(1) != EOF) {
            input.consume();
        }
    }
}
