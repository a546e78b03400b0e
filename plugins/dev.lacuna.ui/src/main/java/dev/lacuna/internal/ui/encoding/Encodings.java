package dev.lacuna.internal.ui.encoding;

import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;

/**
 * Tells Eclipse a file's encoding from its bytes, as the command line does. One that the user has set in the file's
 * properties still goes first.
 */
public final class Encodings implements ITextContentDescriber {
    /** Before it saves, Eclipse asks for the encoding of the new text, and does not say which file that is for. */
    private static final ThreadLocal<String> OF_FILE_BEING_SAVED = new ThreadLocal<>();

    /** Runs a save, so that the file keeps the encoding that it was read in. */
    public static void keep(@Nullable ITextFileBuffer buffer, ICoreRunnable save) throws CoreException {
        OF_FILE_BEING_SAVED.set(buffer == null ? null : buffer.getEncoding());
        try {
            save.run(null);
        } finally {
            OF_FILE_BEING_SAVED.remove();
        }
    }

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description != null) {
            decode(contents.readNBytes(Checker.MAX_FILE_BYTES + 1)).ifPresent(file -> describe(file, description));
        }
        return INDETERMINATE;
    }

    private static Optional<TextFile> decode(byte[] bytes) {
        try {
            return Optional.of(TextFile.decode(bytes));
        } catch (UnreadableFile reportedByTheBuilder) {
            return Optional.empty();
        }
    }

    /** Eclipse writes a byte-order mark again for UTF-8. For the others it takes a charset that has the mark built in. */
    private static void describe(TextFile file, IContentDescription description) {
        String name = file.charset().name();
        if (name.equals("UTF-8")) {
            if (file.byteOrderMark()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
            }
        } else if (!file.byteOrderMark()) {
            description.setProperty(IContentDescription.CHARSET, name);
        } else {
            description.setProperty(
                    IContentDescription.CHARSET, name.equals("UTF-16BE") ? "UTF-16" : "x-" + name + "-BOM");
        }
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        String kept = OF_FILE_BEING_SAVED.get();
        if (description != null && kept != null) {
            description.setProperty(IContentDescription.CHARSET, kept);
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
