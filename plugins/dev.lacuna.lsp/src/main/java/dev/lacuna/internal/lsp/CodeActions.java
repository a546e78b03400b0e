package dev.lacuna.internal.lsp;

import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.file.KnownFile;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.Fixes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Fixes in the protocol's terms. */
final class CodeActions {
    private CodeActions() {}

    /** The fixes at the start of the selection and for the problems in it, and one for all gaps if there are several. */
    static List<CodeAction> of(Document document, KnownFile file, Span selection) {
        List<Fix> fixes = new ArrayList<>(file.fixesAt(selection.offset()));
        Set<Span> answered = fixes.stream().map(Fix::place).collect(Collectors.toCollection(HashSet::new));
        for (Problem problem : file.report().problems()) {
            if (selection.touches(problem.span().offset())
                    && Fixes.mayFix(problem.code())
                    && answered.add(problem.span())) {
                fixes.addAll(file.fixesFor(problem.span()));
            }
        }
        Set<Span> preferred = new HashSet<>();
        List<CodeAction> actions = new ArrayList<>();
        for (Fix fix : fixes) {
            CodeAction action = action(fix.title(), fix.change(), document);
            if (fix.kind().isAssist()) {
                action.setKind(CodeActionKind.RefactorRewrite);
            } else {
                boolean closesGap =
                        fix.kind() == Fix.Kind.ADD_MISSING_RULES || fix.kind() == Fix.Kind.ADD_OTHERWISE_RULE;
                action.setIsPreferred(closesGap && preferred.add(fix.place()));
                action.setDiagnostics(file.report().problems().stream()
                        .filter(problem -> problem.span().equals(fix.place()) && Fixes.mayFix(problem.code()))
                        .map(problem -> Diagnostics.of(problem, document.positions()))
                        .toList());
            }
            actions.add(action);
        }
        if (!preferred.isEmpty()) {
            List<Fix> all = file.fixesForAllGaps();
            if (all.size() > 1) {
                actions.add(
                        action("Add the missing rules for " + all.size() + " operations", Fix.combine(all), document));
            }
        }
        return actions;
    }

    private static CodeAction action(String title, Change change, Document document) {
        CodeAction action = new CodeAction(title);
        action.setKind(CodeActionKind.QuickFix);
        action.setEdit(
                new WorkspaceEdit(Map.of(document.uri(), document.positions().edits(change))));
        return action;
    }
}
