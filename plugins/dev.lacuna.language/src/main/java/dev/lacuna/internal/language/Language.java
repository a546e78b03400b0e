package dev.lacuna.internal.language;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.xtext.ast.AstPackage;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/** The grammar and the validator, made on first use. An injector would take longer to start than a small file takes to check. */
final class Language {
    static final LacunaValidator VALIDATOR = new LacunaValidator();

    private static final LacunaGrammarAccess GRAMMAR = new LacunaGrammarAccess(
            new GrammarProvider("dev.lacuna.internal.language.xtext.Lacuna", Language::resources));

    private Language() {}

    private static XtextResourceSet resources() {
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        EPackage.Registry.INSTANCE.put(AstPackage.eNS_URI, AstPackage.eINSTANCE);
        return resources;
    }

    /** The tree's cross-references are set as its specs are linked. */
    static ParsedFile parse(Outline outline, Budget budget) {
        return new ParsedFile(outline, GRAMMAR, budget);
    }
}
