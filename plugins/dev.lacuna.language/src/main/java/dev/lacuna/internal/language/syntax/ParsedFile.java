package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.xtext.ast.SourceFile;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseResult;

/** A syntax tree with its outline. The tree has one spec for each section, and one declaration for each of its own. */
public final class ParsedFile extends ParseResult {
    private final Outline outline;
    private final Map<Statement, Fault> faults;

    ParsedFile(IParseResult result, Outline outline, Map<Statement, Fault> faults) {
        super(
                result.getRootASTElement(),
                result.getRootNode(),
                !faults.isEmpty() || !outline.problems().isEmpty());
        this.outline = outline;
        this.faults = Map.copyOf(faults);
    }

    public SourceFile root() {
        return (SourceFile) getRootASTElement();
    }

    public Outline outline() {
        return outline;
    }

    public Optional<Fault> fault(Statement declaration) {
        return Optional.ofNullable(faults.get(declaration));
    }

    /** The first token of a part of the tree. */
    public int token(EObject element) {
        return outline.tokens().from(NodeModelUtils.getNode(element).getOffset());
    }
}
