package dev.lacuna.internal.ui.fix;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.ide.fix.Fix;
import dev.lacuna.internal.ide.fix.Fixes;
import dev.lacuna.internal.ui.build.Markers;
import dev.lacuna.internal.ui.live.Editors;
import dev.lacuna.internal.ui.live.Edits;
import dev.lacuna.internal.ui.style.Labels;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.eclipse.ui.views.markers.WorkbenchMarkerResolution;

/** Quick Fix in the Problems view. The change is made in an editor, where it can be seen and undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        String id = marker.getAttribute(Markers.CODE, "");
        return Arrays.stream(Code.values()).anyMatch(code -> code.id().equals(id) && Fixes.mayFix(code));
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!hasResolutions(marker)) {
            return new IMarkerResolution[0];
        }
        return MarkedFile.of((IFile) marker.getResource()).stream()
                .flatMap(file ->
                        file.fixesFor(marker).stream().map(fix -> new Resolution(marker, new Offer(fix, file.text()))))
                .toArray(IMarkerResolution[]::new);
    }

    private static final class Resolution extends WorkbenchMarkerResolution implements IMarkerResolutionRelevance {
        private final IMarker marker;
        private final Offer offer;

        Resolution(IMarker marker, Offer offer) {
            this.marker = marker;
            this.offer = offer;
        }

        @Override
        public void run(IMarker own) {
            apply((IFile) marker.getResource(), offer.text(), List.of(offer.fix()));
        }

        /** The rule for one case means nothing for another operation. */
        @Override
        public IMarker[] findOtherMarkers(IMarker[] markers) {
            String code = marker.getAttribute(Markers.CODE, "");
            return Arrays.stream(markers)
                    .filter(other -> offer.fix().kind() != Fix.Kind.ADD_ONE_RULE
                            && !other.equals(marker)
                            && MarkerUtilities.isMarkerType(other, Markers.TYPE)
                            && other.getAttribute(Markers.CODE, "").equals(code)
                            && other.getAttribute(IMarker.SEVERITY, 0) == marker.getAttribute(IMarker.SEVERITY, 0))
                    .toArray(IMarker[]::new);
        }

        /** Makes one change to each file, with a fix of the same kind for each marker that has one. */
        @Override
        public void run(IMarker[] markers, IProgressMonitor monitor) {
            Map<IResource, List<IMarker>> byFile = Arrays.stream(markers)
                    .collect(Collectors.groupingBy(IMarker::getResource, LinkedHashMap::new, Collectors.toList()));
            for (var inFile : byFile.entrySet()) {
                if (monitor.isCanceled()) {
                    return;
                }
                IFile file = (IFile) inFile.getKey();
                MarkedFile.of(file)
                        .ifPresent(marked -> apply(
                                file,
                                marked.text(),
                                inFile.getValue().stream()
                                        .flatMap(each -> likeThis(marked.fixesFor(each)).stream())
                                        .toList()));
            }
        }

        /** Which spec to import and which case to add were the user's choice, so no other stands in for them. */
        private Optional<Fix> likeThis(List<Fix> fixes) {
            Fix.Kind kind = offer.fix().kind();
            boolean chosen = kind == Fix.Kind.ADD_IMPORT || kind == Fix.Kind.ADD_ONE_RULE;
            return fixes.stream()
                    .filter(fix -> fix.title().equals(offer.fix().title()))
                    .findFirst()
                    .or(() -> fixes.stream()
                            .filter(fix -> !chosen && fix.kind() == kind)
                            .findFirst());
        }

        private static void apply(IFile file, String text, List<Fix> fixes) {
            if (!fixes.isEmpty()) {
                Editors.open(new FileEditorInput(file))
                        .ifPresent(editor -> Edits.apply(editor, text, Fix.combine(fixes)));
            }
        }

        @Override
        public String getLabel() {
            return Labels.shorten(offer.fix().title());
        }

        /** Eclipse reads this as HTML. */
        @Override
        public String getDescription() {
            return offer.preview()
                    .replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\n", "<br>");
        }

        /** Keeps the order of Ctrl+1, where Eclipse would sort by label. */
        @Override
        public int getRelevanceForResolution() {
            return -List.of(Fix.Kind.values()).indexOf(offer.fix().kind());
        }

        @Override
        public Image getImage() {
            return offer.icon();
        }
    }
}
