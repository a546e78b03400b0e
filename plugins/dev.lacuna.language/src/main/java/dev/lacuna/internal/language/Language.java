package dev.lacuna.internal.language;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.syntax.RecoveringParser;
import dev.lacuna.internal.language.xtext.LacunaStandaloneSetupGenerated;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;

/** The one injector, made on first use. */
final class Language {
    private static final Injector INJECTOR = new LacunaStandaloneSetupGenerated() {
        @Override
        public Injector createInjector() {
            return Guice.createInjector(new LanguageModule());
        }
    }.createInjectorAndDoEMFRegistration();

    private static final RecoveringParser PARSER = INJECTOR.getInstance(RecoveringParser.class);
    static final LacunaValidator VALIDATOR = INJECTOR.getInstance(LacunaValidator.class);

    private Language() {}

    /** Parses the text into a resource of its own. Its cross-references are set as its specs are linked. */
    static ParsedFile parse(String path, String text, Budget budget) {
        ParsedFile parsed = PARSER.parse(text, budget::checkCancelled);
        XtextResource resource = INJECTOR.getInstance(XtextResource.class);
        resource.setURI(URI.createGenericURI("lacuna", "file:" + URI.encodeOpaquePart(path, false), null));
        resource.setParseResult(parsed);
        resource.getContents().add(parsed.root());
        return parsed;
    }
}
