package dev.lacuna.internal.formats.text;

import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Lines;
import dev.lacuna.internal.core.report.Problem;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The text of a file, without its byte-order mark, and what it takes to save it again in the same form.
 *
 * <p>A byte-order mark decides the encoding. Without one, zero bytes in every other place mean UTF-16, and what is not
 * UTF-8 at all is read as Windows-1252.
 */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";
    private static final char MALFORMED = '\uFFFD';
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static TextFile read(Path path) throws UnreadableFile {
        try {
            if (!Files.isRegularFile(path)) {
                throw new UnreadableFile(
                        Code.ENCODING, Files.exists(path) ? "this is not a regular file" : "there is no such file");
            } else if (Files.size(path) > Checker.MAX_FILE_BYTES) {
                throw new UnreadableFile(Code.LIMIT, "the file is larger than 32 MB");
            }
            return decode(Files.readAllBytes(path));
        } catch (IOException failure) {
            throw new UnreadableFile(Code.ENCODING, "the file cannot be read: " + describe(failure));
        }
    }

    /** The text of a file that another one includes. */
    public static String readIncluded(Path path) throws UnreadableFile {
        String text = read(path).text();
        Optional<Problem> limit = Nesting.farTooDeep(text);
        if (limit.isPresent()) {
            throw new UnreadableFile(
                    Code.LIMIT,
                    "in its line " + new Lines(text).line(limit.get().span().offset())
                            + ", a term is nested more than 10,000 deep");
        }
        return text;
    }

    /** The reason for a failure, in words. */
    public static String describe(IOException failure) {
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    public static TextFile decode(byte[] bytes) throws UnreadableFile {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return decode(bytes, mark.length, charset)
                        .orElseThrow(() -> notText("it is marked as " + charset + " but is not"));
            }
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return decode(bytes, 0, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE)
                    .orElseThrow(() -> notText("it looks binary"));
        }
        Optional<TextFile> unicode = decode(bytes, 0, StandardCharsets.UTF_8);
        if (unicode.isEmpty()) {
            requireOneEncoding(new String(bytes, StandardCharsets.UTF_8));
        }
        return unicode.or(() -> decode(bytes, 0, WINDOWS))
                .orElseThrow(() -> notText("it is binary, or in none of UTF-8, UTF-16 and Windows-1252"));
    }

    private static Optional<TextFile> decode(byte[] bytes, int start, Charset charset) {
        try {
            String text = charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
            return text.indexOf('\0') < 0 ? Optional.of(new TextFile(text, charset, start > 0)) : Optional.empty();
        } catch (CharacterCodingException malformed) {
            return Optional.empty();
        }
    }

    /** One stray byte must not turn all the other accents of a UTF-8 file into nonsense. */
    private static void requireOneEncoding(String asUtf8) throws UnreadableFile {
        long stray = asUtf8.chars().filter(character -> character == MALFORMED).count();
        if (stray > 0
                && asUtf8.chars()
                                .filter(character -> character > Byte.MAX_VALUE)
                                .count()
                        >= 2 * stray) {
            throw notText("it is UTF-8 but for a byte in line " + new Lines(asUtf8).line(asUtf8.indexOf(MALFORMED)));
        }
    }

    private static UnreadableFile notText(String why) {
        return new UnreadableFile(Code.ENCODING, "the file is not readable text: " + why + "; save it as UTF-8");
    }

    /** Replaces the file's content with other text in the same form, all at once or not at all. A link stays a link. */
    public void replace(Path path, String newText) throws IOException {
        ByteBuffer encoded;
        try {
            encoded = charset.newEncoder().encode(CharBuffer.wrap((byteOrderMark ? MARK : "") + newText));
        } catch (CharacterCodingException unmappable) {
            throw new IOException(
                    "the new text has a character that " + charset + " lacks; save the file as UTF-8", unmappable);
        }
        Path target = path.toRealPath();
        if (!Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path scratch = Files.createTempFile(target.getParent(), ".lacuna", ".tmp");
        try {
            Files.copy(target, scratch, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            byte[] bytes = new byte[encoded.remaining()];
            encoded.get(bytes);
            Files.write(scratch, bytes);
            Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }
}
