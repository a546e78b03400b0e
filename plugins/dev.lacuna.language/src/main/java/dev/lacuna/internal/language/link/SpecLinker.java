package dev.lacuna.internal.language.link;

import dev.lacuna.internal.arithmetic.theory.ExactArithmetic;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.memory.History;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.Review;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.xtext.ast.QueryDeclaration;
import dev.lacuna.internal.language.xtext.ast.RuleDeclaration;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Links one spec whose imports are linked. What a name in a term refers to depends on the sorts around it, so
 * linking, sort checking and lowering are one pass, which also sets the cross-references of the syntax tree.
 */
public final class SpecLinker {
    private SpecLinker() {}

    /**
     * Links the spec. It writes to the spec's syntax tree, so the caller keeps other threads out of that.
     *
     * @param imports one for each of the source's requests
     * @param earlier another version of the spec, from which what has not changed is taken over
     */
    public static LinkedSpec link(
            SpecSource source, List<Resolution> imports, Optional<LinkedSpec> earlier, Budget budget) {
        Section section = source.section();
        Optional<UnchangedRules> unchanged = earlier.map(version -> new UnchangedRules(version, source));
        source.file()
                .parseRules(
                        source.index(),
                        position ->
                                unchanged.flatMap(rules -> rules.at(position)).isEmpty(),
                        budget);
        Findings findings = new Findings(source);
        Scope scope = new Scope();
        Declared declared = findings.declare(
                source.element(),
                section.name().orElse(section.keyword()),
                new Definition.OfSpec(source.name()),
                source.tokens().documentation(section.keyword()));
        Places places = new Places(declared.definition().span());

        List<Import> used = new Imports(source, scope, findings, places).include(imports);
        SortNames sorts = new SortNames(source, scope, findings);
        SignatureReader signatures = new SignatureReader(source, scope, findings, sorts, places);
        signatures.declareSorts();
        new BrokenText(source, scope, findings).assess();
        Signature signature = signatures.read(
                used, earlier.map(version -> version.specification().signature()));
        Context context = new Context(
                source, scope, findings, sorts, signature, new Variables(source, findings, sorts, signature));
        context.variables().declareAll();
        Axioms axioms = new Axioms(context, signatures.profiles());
        source.each(SymbolDeclaration.class, axioms::check);

        List<Rule> rules = new ArrayList<>();
        @Nullable
        Rule[] soundRules = readRules(context, places, unchanged.filter(old -> old.stillFit(context)), rules, budget);
        List<Query> queries = readQueries(context, places, budget);
        section.declarations().stream()
                .filter(statement -> !source.isIntact(statement))
                .forEach(statement -> new Guesses(context).makeIn(statement));

        Declarations own = new Declarations(
                signatures.sorts(),
                signatures.subsorts(),
                signatures.profiles(),
                context.variables().declared(),
                rules,
                queries,
                axioms.identities());
        Specification plain = new Specification(source.name(), signature, used, own, findings.damage());
        Specification specification = source.numeric() ? plain.computingWith(ExactArithmetic::new) : plain;
        return new LinkedSpec(
                new LocatedSpec(
                        specification,
                        places,
                        Notation.LACUNA,
                        Optional.empty(),
                        Review.NONE,
                        earlier.map(version -> version.located().history()).orElseGet(History::new)),
                section,
                declared,
                scope,
                findings,
                soundRules);
    }

    /** Adds the rules to the list, and returns those without an error by their position. */
    private static @Nullable Rule[] readRules(
            Context context, Places places, Optional<UnchangedRules> unchanged, List<Rule> rules, Budget budget) {
        SpecSource source = context.source();
        if (unchanged.isEmpty()) {
            source.file().parseRules(source.index(), position -> true, budget);
        }
        List<Statement> statements = source.section().declarations();
        @Nullable Rule[] sound = new Rule[statements.size()];
        for (int i = 0; i < sound.length; i++) {
            int position = i;
            if (source.tokens().kind(statements.get(i).first()) != TokenKind.RULE) {
                continue;
            }
            budget.checkCancelled();
            int errors = context.findings().problemCount();
            Optional<Rule> rule = unchanged.flatMap(old -> old.at(position));
            if (rule.isPresent()) {
                unchanged.orElseThrow().place(i, rule.get(), context, places);
            } else {
                rule = new RuleReader(context, places)
                        .read((RuleDeclaration) source.file().declaration(source.index(), i), statements.get(i));
            }
            rule.ifPresentOrElse(rules::add, () -> new Guesses(context).makeIn(statements.get(position)));
            sound[i] = errors == context.findings().problemCount() ? rule.orElse(null) : null;
        }
        return sound;
    }

    private static List<Query> readQueries(Context context, Places places, Budget budget) {
        SpecSource source = context.source();
        List<Query> queries = new ArrayList<>();
        context.findings()
                .inQuery(() -> source.each(QueryDeclaration.class, (declaration, statement) -> {
                    budget.checkCancelled();
                    Query query = new QueryReader(context).read(declaration, statement);
                    places.put(query, source.tokens().span(statement.first(), statement.last()));
                    queries.add(query);
                    if (query instanceof Query.Broken) {
                        new Guesses(context).makeIn(statement);
                    }
                }));
        return queries;
    }
}
