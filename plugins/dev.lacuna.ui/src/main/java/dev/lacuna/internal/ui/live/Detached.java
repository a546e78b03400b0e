package dev.lacuna.internal.ui.live;

import dev.lacuna.internal.language.LacunaProject;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.ui.IEditorInput;

/** A text with no neighbours, such as a spec of the library or an old revision. */
record Detached(String path, IEditorInput input) implements Origin {
    @Override
    public Path location() {
        return Path.of(path.replaceAll("[^\\w.]", "_"));
    }

    @Override
    public LacunaProject files(BooleanSupplier cancelled) {
        return new LacunaProject();
    }

    @Override
    public IEditorInput inputOf(String ownPath) {
        return input;
    }
}
