package dev.lacuna.internal.language.link;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.spec.Declarations;
import dev.lacuna.internal.core.spec.Import;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.term.Rule;
import dev.lacuna.internal.core.term.Signature;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.xtext.ast.QueryDeclaration;
import dev.lacuna.internal.language.xtext.ast.RuleDeclaration;
import dev.lacuna.internal.language.xtext.ast.SymbolDeclaration;
import java.util.ArrayList;
import java.util.List;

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
     */
    public static LinkedSpec link(SpecSource source, List<Resolution> imports, Budget budget) {
        Section section = source.section();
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
        Signature signature = signatures.read(used);
        Context context = new Context(
                source, scope, findings, sorts, signature, new Variables(source, findings, sorts, signature));
        context.variables().declareAll();
        Axioms axioms = new Axioms(context, signatures.profiles());
        source.each(SymbolDeclaration.class, axioms::check);

        List<Rule> rules = new ArrayList<>();
        source.each(RuleDeclaration.class, (declaration, statement) -> {
            budget.checkCancelled();
            new RuleReader(context, places)
                    .read(declaration, statement)
                    .ifPresentOrElse(rules::add, () -> new Guesses(context).makeIn(statement));
        });
        List<Query> queries = new ArrayList<>();
        findings.inQuery(() -> source.each(QueryDeclaration.class, (declaration, statement) -> {
            budget.checkCancelled();
            Query query = new QueryReader(context).read(declaration, statement);
            places.put(query, source.tokens().span(statement.first(), statement.last()));
            queries.add(query);
            if (query instanceof Query.Broken) {
                new Guesses(context).makeIn(statement);
            }
        }));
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
        Specification specification = new Specification(source.name(), signature, used, own, findings.damage());
        return new LinkedSpec(
                new LocatedSpec(specification, places, Notation.LACUNA), section, declared, scope, findings);
    }
}
