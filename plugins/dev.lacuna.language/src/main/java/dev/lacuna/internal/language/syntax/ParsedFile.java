package dev.lacuna.internal.language.syntax;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.language.text.Outline;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.xtext.ast.Declaration;
import dev.lacuna.internal.language.xtext.ast.SourceFile;
import dev.lacuna.internal.language.xtext.ast.Spec;
import dev.lacuna.internal.language.xtext.services.LacunaGrammarAccess;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.antlr.runtime.RecognitionException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * A syntax tree with its outline. The tree has one spec for each section. Rules are most of a text and few of them change in an
 * edit, so they are parsed only when they are asked for, and then stand after the spec's other declarations. Deep terms need
 * {@code DeepStack}.
 */
public final class ParsedFile {
    private final Outline outline;
    private final LacunaGrammarAccess grammar;
    private final SourceFile root;
    private final List<@Nullable Declaration[]> declarations = new ArrayList<>();
    private final IdentityHashMap<EObject, Integer> firstTokens = new IdentityHashMap<>();
    private final Map<Statement, Fault> faults = new HashMap<>();

    /** Parses any text. It stops if the budget is cancelled. */
    public ParsedFile(Outline outline, LacunaGrammarAccess grammar, Budget budget) {
        this.outline = outline;
        this.grammar = grammar;
        List<int[]> positions = outline.sections().stream()
                .map(section -> positions(section, i -> !isRule(section, i)))
                .toList();
        this.root = parse(
                IntStream.range(0, positions.size())
                        .mapToObj(spec -> part(spec, positions.get(spec)))
                        .toList(),
                budget);
        for (int spec = 0; spec < positions.size(); spec++) {
            declarations.add(
                    new Declaration[outline.sections().get(spec).declarations().size()]);
            enter(spec, positions.get(spec), root.getSpecs().get(spec).getDeclarations());
        }
    }

    /** Adds those rules of a spec to the tree that are at the wanted positions and not there yet. */
    public void parseRules(int spec, IntPredicate wanted, Budget budget) {
        int[] positions =
                positions(outline.sections().get(spec), i -> declarations.get(spec)[i] == null && wanted.test(i));
        if (positions.length > 0) {
            Spec apart =
                    parse(List.of(part(spec, positions)), budget).getSpecs().get(0);
            List<Declaration> rules = List.copyOf(apart.getDeclarations());
            apart.getDeclarations().clear();
            ((InternalEList<Declaration>) root.getSpecs().get(spec).getDeclarations()).addAllUnique(rules);
            enter(spec, positions, rules);
        }
    }

    private boolean isRule(Section section, int position) {
        return outline.tokens().kind(section.declarations().get(position).first()) == TokenKind.RULE;
    }

    private static int[] positions(Section section, IntPredicate wanted) {
        return IntStream.range(0, section.declarations().size()).filter(wanted).toArray();
    }

    private Section part(int spec, int[] positions) {
        Section whole = outline.sections().get(spec);
        return new Section(
                whole.keyword(),
                whole.name(),
                Arrays.stream(positions).mapToObj(whole.declarations()::get).toList(),
                whole.last(),
                List.of());
    }

    private SourceFile parse(List<Section> sections, Budget budget) {
        OutlineStream stream = new OutlineStream(outline.tokens(), sections, faults);
        try {
            return (SourceFile) new DeclarationParser(stream, grammar, outline, firstTokens, budget::checkCancelled)
                    .ruleSourceFile();
        } catch (RecognitionException failure) {
            throw new IllegalStateException("the outline let an error through", failure);
        }
    }

    private void enter(int spec, int[] positions, List<Declaration> parsed) {
        for (int i = 0; i < positions.length; i++) {
            declarations.get(spec)[positions[i]] = parsed.get(i);
        }
    }

    public SourceFile root() {
        return root;
    }

    /** The declaration at a position in a spec's section, which must have been parsed. */
    public Declaration declaration(int spec, int position) {
        return Objects.requireNonNull(declarations.get(spec)[position]);
    }

    public Outline outline() {
        return outline;
    }

    /** The first error in a declaration that has been parsed. */
    public Optional<Fault> fault(Statement declaration) {
        return faults.isEmpty() ? Optional.empty() : Optional.ofNullable(faults.get(declaration));
    }

    /** The first token of a part of the tree that is a name, or else neither a term nor a declaration. */
    public int token(EObject element) {
        return Objects.requireNonNull(firstTokens.get(element));
    }
}
