package dev.lacuna.internal.ide.assist;

import dev.lacuna.internal.ide.edit.Snippet;
import java.util.List;
import java.util.stream.IntStream;

/** Skeletons of declarations. In their source, ‹ and › enclose a tab stop. */
final class Templates {
    private record Template(String label, String detail, String source) {}

    private static final Template SPEC = new Template("spec", "a new spec", "spec ‹Name›\n  ‹›\nend");

    private static final List<Template> DECLARATIONS = List.of(
            new Template("sort", "a sort with a constant", "sort ‹Name›\nctor ‹constant› : ‹Name›"),
            new Template("ctor", "a constructor with arguments", "ctor ‹name› : ‹Argument› -> ‹Result›"),
            new Template("op", "an operation", "op ‹name› : ‹Argument› -> ‹Result›"),
            new Template("var", "variables", "var ‹x› : ‹Sort›"),
            new Template("subsort", "an inclusion of sorts", "subsort ‹Lower› < ‹Upper›"),
            new Template("rule", "a rule", "rule ‹left› -> ‹right›"),
            new Template("rule if", "a rule with a guard", "rule ‹left› -> ‹right› if ‹condition›"),
            new Template("prove", "an inductive theorem", "prove ‹left› = ‹right›"));

    private Templates() {}

    /** The line break includes the indentation of the caret's line. */
    static void spec(Proposals proposals, String lineBreak) {
        add(SPEC, proposals, lineBreak);
    }

    static void declarations(Proposals proposals, String lineBreak) {
        DECLARATIONS.forEach(template -> add(template, proposals, lineBreak));
    }

    private static void add(Template template, Proposals proposals, String lineBreak) {
        String[] parts = template.source.replace("\n", lineBreak).split("[‹›]", -1);
        List<Snippet> pieces = IntStream.range(0, parts.length)
                .mapToObj(i -> i % 2 == 0 ? Snippet.of(parts[i]) : Snippet.stop(parts[i]))
                .toList();
        proposals.add(template.label, Proposal.Kind.TEMPLATE, template.detail, "", Snippet.join("", pieces));
    }
}
