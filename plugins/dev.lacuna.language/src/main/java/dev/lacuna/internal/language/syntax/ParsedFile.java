package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.xtext.ast.SourceFile;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;

/** A syntax tree with its outline. The tree has one spec for each section, and one declaration for each of its own. */
public final class ParsedFile {
    private final SourceFile root;
    private final IdentityHashMap<EObject, Integer> firstTokens;
    private final Outline outline;
    private final Map<Statement, Fault> faults;

    /**
     * Parses any text. Deep terms need {@code DeepStack}.
     *
     * @param checkpoint runs after each declaration, and may throw to stop the parser
     */
    public ParsedFile(Outline outline, LacunaGrammarAccess grammar, Runnable checkpoint) {
        OutlineStream stream = new OutlineStream(outline);
        DeclarationParser parser = new DeclarationParser(stream, grammar, outline, checkpoint);
        try {
            this.root = (SourceFile) parser.ruleSourceFile();
        } catch (RecognitionException failure) {
            throw new IllegalStateException("the outline let an error through", failure);
        }
        this.outline = outline;
        this.faults = stream.faults();
        this.firstTokens = parser.firstTokens();
    }

    public SourceFile root() {
        return root;
    }

    public Outline outline() {
        return outline;
    }

    public Optional<Fault> fault(Statement declaration) {
        return Optional.ofNullable(faults.get(declaration));
    }

    /** The first token of a part of the tree. */
    public int token(EObject element) {
        return Objects.requireNonNull(firstTokens.get(element));
    }
}
