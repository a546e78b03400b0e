package dev.lacuna.internal.ui.build;

import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;

/**
 * A file's text as an editor would show it, so that offsets agree.
 *
 * @param fault why the file cannot be checked, if it cannot
 */
public record SavedText(String text, Optional<Problem> fault) {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    public static SavedText of(IFile file) {
        try (InputStream contents = file.getContents(true)) {
            byte[] bytes = contents.readNBytes(Checker.MAX_FILE_BYTES + 1);
            return bytes.length > Checker.MAX_FILE_BYTES
                    ? unread(Code.LIMIT, "this file is larger than " + (Checker.MAX_FILE_BYTES >> 20) + " MB")
                    : decode(bytes, Charset.forName(file.getCharset()));
        } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
            return unread(Code.ENCODING, "this file's encoding is not supported: " + e.getMessage());
        } catch (CoreException | IOException e) {
            return unread(Code.ENCODING, "this file cannot be read: " + e.getMessage());
        }
    }

    private static SavedText decode(byte[] bytes, Charset charset) {
        String whole = new String(bytes, charset);
        int start = whole.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        CharBuffer valid = CharBuffer.allocate(whole.length());
        Optional<Problem> fault = Optional.empty();
        if (charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError()) {
            String message = "this is not " + charset.name() + " text; set the file's encoding in its properties";
            fault = Optional.of(new Problem(Code.ENCODING, new Span(valid.position() - start, 1), message));
        }
        return new SavedText(whole.substring(start), fault);
    }

    private static SavedText unread(Code code, String message) {
        return new SavedText("", Optional.of(new Problem(code, new Span(0, 0), message)));
    }
}
