package dev.lacuna.internal.language.syntax;

import com.google.common.io.CharStreams;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.xtext.parser.antlr.LacunaParser;
import dev.lacuna.internal.language.xtext.parser.antlr.internal.InternalLacunaParser;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;

/** The generated parser, run over an outline instead of the generated lexer's tokens. */
public final class RecoveringParser extends LacunaParser {
    @Override
    public IParseResult doParse(Reader reader) {
        try {
            String text = CharStreams.toString(reader);
            return DeepStack.call(() -> parse(text, () -> {}));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /**
     * Parses any text. Deep terms need {@code DeepStack}.
     *
     * @param checkpoint runs after each declaration, and may throw to stop the parser
     */
    public ParsedFile parse(String text, Runnable checkpoint) {
        Outline outline = Outline.of(text);
        OutlineTokenSource source = new OutlineTokenSource(outline, new ANTLRStringStream(text));
        XtextTokenStream stream = new XtextTokenStream(source, getTokenDefProvider()) {
            /** The inherited method would put the text together again, token by token. */
            @Override
            public String toString() {
                return text;
            }
        };
        setInitialHiddenTokens(stream);
        InternalLacunaParser parser =
                new DeclarationParser(stream, getGrammarAccess(), outline, source.faults(), checkpoint);
        parser.setTokenTypeMap(getTokenDefProvider().getTokenDefMap());
        parser.setSyntaxErrorProvider(getSyntaxErrorProvider());
        parser.setNodeModelBuilder(createNodeModelBuilder());
        parser.setSemanticModelBuilder(getElementFactory());
        try {
            return new ParsedFile(parser.parse(), outline, source.faults());
        } catch (WrappedException wrapped) {
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
        } catch (RecognitionException failure) {
            throw new ParseException("the outline let an error through", failure);
        }
    }
}
