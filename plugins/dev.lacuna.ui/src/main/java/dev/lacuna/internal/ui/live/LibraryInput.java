package dev.lacuna.internal.ui.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.internal.ui.style.Icon;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.jspecify.annotations.Nullable;

/** A built-in spec, to be read in an editor. */
record LibraryInput(String path, String text) implements IStorageEditorInput, IStorage {
    @Override
    public IStorage getStorage() {
        return this;
    }

    @Override
    public InputStream getContents() {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    @Override
    public @Nullable IPath getFullPath() {
        return null;
    }

    @Override
    public String getName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public boolean isReadOnly() {
        return true;
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icon.SPEC.descriptor();
    }

    @Override
    public String getToolTipText() {
        return getName() + ", built in";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}
