package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.file.LacunaFile;
import dev.lacuna.internal.ide.navigate.Navigation;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.LiveFile;
import dev.lacuna.internal.ui.live.Origin;
import dev.lacuna.internal.ui.live.Waiting;
import dev.lacuna.internal.ui.preferences.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.texteditor.ITextEditor;

/** Finds the uses of a name in all files, for the Search view. */
public final class References implements ISearchQuery {
    private final Origin origin;
    private final LacunaFile source;
    private final int offset;
    private final String name;
    private final FoundReferences result = new FoundReferences(this);

    private References(Origin origin, LacunaFile source, int offset, String name) {
        this.origin = origin;
        this.source = source;
        this.offset = offset;
        this.name = name;
    }

    public static void find(ITextEditor editor) {
        LiveFile live = Editors.liveFileOf(editor);
        int offset = Editors.selectionIn(editor).offset();
        Waiting.untilRead(live)
                .ifPresent(source -> source.read()
                        .occurrenceAt(offset)
                        .ifPresentOrElse(
                                found -> NewSearchUI.runQueryInBackground(new References(
                                        live.origin(),
                                        source,
                                        offset,
                                        found.definition().name())),
                                () -> Editors.refuse(editor, "There is no declared name at the caret.")));
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        try {
            LacunaProject files = origin.files(monitor::isCanceled);
            Budget budget = Settings.current().budget(monitor::isCanceled);
            Map<String, Lines> linesByPath = new HashMap<>();
            for (Navigation.Use use :
                    DeepStack.call(() -> Navigation.references(files, source.read(), offset, budget))) {
                Span span = use.location().span();
                String path = use.location().path();
                Lines lines = linesByPath.computeIfAbsent(
                        path,
                        key -> new Lines(
                                key.equals(origin.path())
                                        ? source.text()
                                        : files.text(key).orElseThrow()));
                int line = lines.line(span.offset());
                result.addMatch(new Match(
                        new FoundReferences.Line(origin.inputOf(path, files), line, lines.text(line)),
                        span.offset(),
                        span.length()));
            }
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (CoreException e) {
            return e.getStatus();
        }
    }

    @Override
    public String getLabel() {
        return "References to '" + name + "'";
    }

    /** The offset means nothing once the text has changed. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
