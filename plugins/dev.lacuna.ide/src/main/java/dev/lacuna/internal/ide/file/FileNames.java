package dev.lacuna.internal.ide.file;

import dev.lacuna.internal.formats.Format;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What the names of files tell, with their endings in any case. */
public final class FileNames {
    public static final String LACUNA_ENDING = ".lac";

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private FileNames() {}

    public static boolean isLacuna(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(LACUNA_ENDING);
    }

    public static boolean isSpecification(String name) {
        return isLacuna(name) || Format.of(name).isPresent();
    }

    /** Whether the file is in another format, and one in which a file can bring in others. */
    public static boolean mayLoad(String name) {
        return Format.of(name)
                .filter(format -> format == Format.REC || format == Format.MAUDE)
                .isPresent();
    }

    /**
     * The files in other formats whose reports may change with some files, because they load them, directly or not.
     * A file can load only what it names, so this goes by words: it may give too many, and it also finds those that
     * wait for a file that has been missing.
     *
     * @param texts the files, by paths with {@code /} between their parts
     */
    public static Set<String> loaders(Set<String> changed, Map<String, String> texts) {
        List<String> news = changed.stream().filter(FileNames::mayLoad).toList();
        Map<String, Set<String>> others = new HashMap<>();
        if (!news.isEmpty()) {
            texts.forEach((path, text) -> {
                if (mayLoad(path) && !changed.contains(path)) {
                    others.put(path, words(text));
                }
            });
        }
        Set<String> loaders = new LinkedHashSet<>();
        while (!news.isEmpty()) {
            List<Set<String>> names = news.stream()
                    .map(path -> words(path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'))))
                    .toList();
            news = others.entrySet().stream()
                    .filter(other -> names.stream().anyMatch(other.getValue()::containsAll))
                    .map(Map.Entry::getKey)
                    .toList();
            news.forEach(others::remove);
            loaders.addAll(news);
        }
        return loaders;
    }

    private static Set<String> words(String text) {
        return BETWEEN_WORDS
                .splitAsStream(Normalizer.normalize(text, Normalizer.Form.NFC).toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }
}
