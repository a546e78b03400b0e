package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Rule;
import java.util.List;

/** The text of a rule for a missing case, without the keyword, and with a tab stop on its {@code ?}. */
public final class RuleStub {
    private static final String ARROW = " -> ";

    private RuleStub() {}

    /** With the spec's own variables, and others declared in place, so that each needs no other change. */
    public static List<Snippet> standalone(List<MissingCase> cases, ReadFile file, LinkedSpec spec) {
        StubVariables names = new StubVariables(spec.specification(), file.outline(), spec.section());
        Printer printer =
                spec.located().printer().declaring(spec.specification().own().variables());
        return cases.stream()
                .map(missing -> of(names.rename(rule(missing, false)), printer))
                .toList();
    }

    static Rule rule(MissingCase missing, boolean otherwise) {
        return new Rule(missing.left(), new Hole(missing.left().sort()), missing.guard(), otherwise);
    }

    static Snippet of(Rule rule, Printer printer) {
        return new Snippet(
                printer.rule(rule),
                rule.right() instanceof Hole
                        ? List.of(new Span(printer.term(rule.left()).length() + ARROW.length(), 1))
                        : List.of());
    }
}
