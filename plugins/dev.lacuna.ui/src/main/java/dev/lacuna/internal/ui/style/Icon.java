package dev.lacuna.internal.ui.style;

import dev.lacuna.internal.ide.outline.Status;
import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.swt.graphics.Image;

/** The icons, each named as its file in {@code src/main/icons}. The images are shared, and last as long as the display. */
public enum Icon {
    SPEC,
    IMPORT,
    SORT,
    CONSTRUCTOR,
    OPERATION,
    VARIABLE,
    RULE,
    QUERY,
    KEYWORD,
    TEMPLATE,
    ADD,
    CHANGE,
    COVERED,
    MISSING;

    public ImageDescriptor descriptor() {
        return file(name());
    }

    public Image image() {
        return with(Status.NONE);
    }

    /** With a verdict in its corner. */
    public Image with(Status status) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        String key = "dev.lacuna.ui." + name() + "." + status;
        if (images.getDescriptor(key) == null) {
            images.put(
                    key,
                    status == Status.NONE
                            ? descriptor()
                            : new DecorationOverlayIcon(descriptor(), file(status.name()), IDecoration.BOTTOM_RIGHT));
        }
        return images.get(key);
    }

    private static ImageDescriptor file(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, "icons/" + name.toLowerCase(Locale.ROOT) + ".png")
                .orElseThrow();
    }
}
