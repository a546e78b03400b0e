package dev.lacuna.internal.lsp;

import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.navigate.Location;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** A caret in a project that no longer changes, with the way from that project's places to the protocol's. */
record Snapshot(Workspace workspace, LacunaProject project, ReadFile file, int offset, Map<String, Positions> known) {
    Snapshot(Workspace workspace, LacunaProject project, ReadFile file, int offset) {
        this(workspace, project, file, offset, new HashMap<>());
    }

    org.eclipse.lsp4j.Location location(Location place) {
        return new org.eclipse.lsp4j.Location(
                workspace.uriOf(place.path(), project), positions(place.path()).range(place.span()));
    }

    WorkspaceEdit edit(Map<String, Change> byPath) {
        Map<String, List<TextEdit>> edits = new TreeMap<>();
        byPath.forEach((path, change) ->
                edits.put(workspace.uriOf(path, project), positions(path).edits(change)));
        return new WorkspaceEdit(edits);
    }

    private Positions positions(String path) {
        return known.computeIfAbsent(
                path, key -> new Positions(project.text(path).orElseThrow()));
    }
}
