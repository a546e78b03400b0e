package dev.lacuna.internal.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.assist.ContentAssist;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Fold;
import dev.lacuna.internal.ide.edit.Formatter;
import dev.lacuna.internal.ide.edit.Indenter;
import dev.lacuna.internal.ide.edit.Revision;
import dev.lacuna.internal.ide.edit.ToggleComment;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.Fixes;
import dev.lacuna.internal.ide.highlight.Highlighter;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import dev.lacuna.internal.ide.hover.Hovers;
import dev.lacuna.internal.ide.navigate.Navigation;
import dev.lacuna.internal.ide.navigate.Rename;
import dev.lacuna.internal.ide.outline.Mining;
import dev.lacuna.internal.ide.outline.OutlineItem;
import dev.lacuna.internal.ide.view.CaseNode;
import dev.lacuna.internal.ide.view.CaseTree;
import dev.lacuna.internal.ide.view.NormalForms;
import dev.lacuna.internal.ide.view.Reduction;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every service is asked at many places of damaged texts. None may throw, and what they give must fit the text. */
class FuzzTest {
    private static final int TEXTS = 40 * Integer.getInteger("lacuna.seeds", 1);
    private static final int OFFSETS = 25;
    private static final List<String> NAMES = List.of("fresh", "+", "-", "end", "x", "a b", "<");

    private final LacunaProject project = new LacunaProject();
    private final Set<Fix.Kind> fixesSeen = EnumSet.noneOf(Fix.Kind.class);

    private static Budget budget() {
        return Budget.ofSteps(100_000);
    }

    @Test
    void noServiceFailsOnDamagedText() throws IOException, InterruptedException {
        project.put("base.lac", Samples.BASE);
        Fuzzer.run(new Fuzzer.Input(Path.of(Caret.PATH), Samples.RICH), TEXTS, (input, random) -> {
            String text = input.text();
            CheckedFile file = project.check(Caret.PATH, text, budget());
            askAboutTheWhole(file);
            // Random places seldom hit the predicate or the rule between constructors.
            IntStream.concat(
                            IntStream.of(0, text.length(), text.indexOf("f : Full"), text.indexOf("i(i(x"))
                                    .filter(place -> place >= 0),
                            random.ints(OFFSETS, 0, text.length() + 1))
                    .forEach(
                            offset -> askAt(random.nextInt(5) == 0 ? file.read().unchecked() : file, offset, random));
        });
        assertTrue(fixesSeen.size() > Fix.Kind.values().length - 3, fixesSeen.toString());
    }

    @Test
    void noServiceOverflowsOnTheDeepestTerm() {
        int depth = DeepStack.MAX_NESTING - 2;
        String text = "spec A sort N ctor s : N -> N ctor 0 : N op f : N -> N var x : N rule f(" + "s(".repeat(depth)
                + "x" + ")".repeat(depth) + ") -> x eval f(" + "s(".repeat(depth) + "0" + ")".repeat(depth) + ") end";
        CheckedFile file = project.check(Caret.PATH, text, budget());
        assertEquals(List.of(), file.read().problems());
        askAboutTheWhole(file);
        for (String place : List.of("s :", "x)")) {
            askAt(file, text.indexOf(place), new Random(place.hashCode()));
        }
    }

    private void askAboutTheWhole(CheckedFile file) {
        String text = file.text();
        Highlighter.highlights(text).forEach(highlight -> assertWithin(highlight.span(), text));
        SemanticColour.allIn(file.read()).forEach(colour -> assertWithin(colour.span(), text));
        Fold.allIn(file.read()).forEach(fold -> assertWithin(fold.span(), text));
        Mining.allIn(file).forEach(mining -> assertWithin(mining.span(), text));
        OutlineItem.allIn(file).stream()
                .flatMap(spec -> spec.children().stream())
                .forEach(item -> assertWithin(item.span(), text));
        assertFits(Formatter.format(file.read(), "\t"), text);
        List<Fix> fixes = file.report().problems().stream()
                .flatMap(problem -> Fixes.forProblem(project, file, problem.span()).stream())
                .toList();
        fixes.forEach(fix -> assertFits(fix, text));
        if (!fixes.isEmpty()) {
            assertFits(Fix.combine(fixes), text);
        }
    }

    private void askAt(CheckedFile file, int offset, Random random) {
        ReadFile read = file.read();
        String text = file.text();
        Hovers.at(file, offset, path -> Optional.empty()).ifPresent(hover -> assertWithin(hover.span(), text));
        Navigation.definition(read, offset)
                .ifPresent(found ->
                        assertWithin(found.span(), project.text(found.path()).orElse(text)));
        assertTrue(Set.copyOf(Navigation.references(project, read, offset, budget()))
                        .containsAll(Navigation.occurrences(read, offset))
                || read.problems().stream().anyMatch(problem -> problem.code() == Code.DUPLICATE));
        if (Rename.of(project, read, offset, NAMES.get(random.nextInt(NAMES.size())), budget())
                instanceof Revision.Changes changes) {
            changes.byPath()
                    .forEach((path, change) ->
                            assertFits(change, project.text(path).orElse(text)));
        }
        assertTrue(Indenter.at(text, offset, "  ").isBlank());
        assertFits(ToggleComment.of(text, Span.between(random.nextInt(offset + 1), offset)), text);
        ContentAssist.at(project, read, offset, budget()).forEach(proposal -> assertFits(proposal.change(), text));
        Fixes.at(project, file, offset).forEach(fix -> assertFits(fix, text));
        CaseTree.at(file, offset)
                .ifPresent(tree -> assertEquals(
                        Set.copyOf(tree.operation().missingText()),
                        missing(tree.root()).collect(Collectors.toSet())));
        String term =
                Reduction.subjectAt(file, offset).orElse(text.substring(offset, Math.min(text.length(), offset + 9)));
        Reduction.of(project, read, offset, term, budget())
                .steps()
                .forEach(step -> assertWithin(step.redex(), step.term()));
        NormalForms.sortAt(read, offset)
                .map(sort -> NormalForms.of(read.specAt(offset).orElseThrow(), sort, budget()))
                .ifPresent(forms ->
                        assertEquals(forms.grammar().isEmpty(), forms.failure().isPresent()));
    }

    private static Stream<String> missing(CaseNode node) {
        return node instanceof CaseNode.Split split
                ? split.children().stream().flatMap(FuzzTest::missing)
                : Stream.of(node).filter(CaseNode.Missing.class::isInstance).map(CaseNode::label);
    }

    private void assertFits(Fix fix, String text) {
        fixesSeen.add(fix.kind());
        assertFits(fix.change(), text);
    }

    /** Applying it fails if its edits overlap or are out of order. */
    static void assertFits(Change change, String text) {
        String after = change.applyTo(text);
        change.stops().forEach(stop -> assertWithin(stop, after));
    }

    static void assertWithin(Span span, String text) {
        assertTrue(span.offset() >= 0 && span.length() >= 0 && span.end() <= text.length(), span.toString());
    }
}
