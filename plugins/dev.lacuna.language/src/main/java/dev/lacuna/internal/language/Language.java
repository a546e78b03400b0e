package dev.lacuna.internal.language;

import com.google.inject.Guice;
import com.google.inject.Injector;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.xtext.LacunaStandaloneSetupGenerated;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;

/** The one injector, made on first use. */
final class Language {
    private static final Injector INJECTOR = new LacunaStandaloneSetupGenerated() {
        @Override
        public Injector createInjector() {
            return Guice.createInjector(new LanguageModule());
        }
    }.createInjectorAndDoEMFRegistration();

    private static final LacunaGrammarAccess GRAMMAR = INJECTOR.getInstance(LacunaGrammarAccess.class);
    static final LacunaValidator VALIDATOR = INJECTOR.getInstance(LacunaValidator.class);

    private Language() {}

    /** The tree's cross-references are set as its specs are linked. */
    static ParsedFile parse(Outline outline, Budget budget) {
        return new ParsedFile(outline, GRAMMAR, budget::checkCancelled);
    }
}
