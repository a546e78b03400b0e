package dev.lacuna.internal.ui.navigate;

import dev.lacuna.internal.ui.style.Icon;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;

/** The uses of a name, by line. Eclipse marks them in the editors, and moves them with the text. */
public final class FoundReferences extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ISearchQuery query;

    record Line(IEditorInput file, int number, String text) {}

    FoundReferences(ISearchQuery query) {
        this.query = query;
    }

    @Override
    public String getLabel() {
        return query.getLabel() + ": " + getMatchCount();
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.SPEC.descriptor();
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return ((Line) match.getElement()).file().equals(editor.getEditorInput());
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return matchesIn(editor.getEditorInput());
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matchesIn(new FileEditorInput(file));
    }

    private Match[] matchesIn(IEditorInput file) {
        return Arrays.stream(getElements())
                .filter(line -> ((Line) line).file().equals(file))
                .flatMap(line -> Arrays.stream(getMatches(line)))
                .toArray(Match[]::new);
    }

    @Override
    public @Nullable IFile getFile(Object element) {
        return element instanceof Line line ? line.file().getAdapter(IFile.class) : null;
    }
}
