package dev.lacuna.internal.language;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.link.Resolution;
import dev.lacuna.internal.language.link.SpecLinker;
import dev.lacuna.internal.language.link.SpecSource;
import dev.lacuna.internal.language.syntax.ParsedFile;
import dev.lacuna.internal.language.text.Outline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One version of one file. It is only scanned until somebody checks or imports it. Its lock guards its syntax tree,
 * and no other lock is taken while that is held.
 */
final class SourceUnit {
    private record Linking(List<Resolution> imports, LinkedSpec spec) {}

    private final String path;
    private final String text;
    private final Outline outline;
    private final boolean numeric;
    private final boolean tooLarge;
    private final Set<String> importedNames;
    private final List<ImportableSpec> importable;
    private final Map<Integer, Linking> linkings = new HashMap<>();
    private final Map<String, Integer> firstByName = new HashMap<>();

    /** The latest linked version of each spec, by its name, be it of this text or of an earlier one. */
    private final Map<String, LinkedSpec> latest = new ConcurrentHashMap<>();

    private @Nullable ParsedFile parsed;

    SourceUnit(String path, String text, boolean numeric) {
        this.path = path;
        this.text = text;
        this.numeric = numeric;
        this.tooLarge = exceedsLimit(text);
        this.outline = Outline.of(tooLarge ? "" : text);
        this.importedNames = outline.importedNames();
        this.importable = ImportableSpec.allIn(path, outline);
        for (int i = 0; i < outline.sections().size(); i++) {
            int index = i;
            outline.sections()
                    .get(i)
                    .name()
                    .ifPresent(name -> firstByName.putIfAbsent(outline.tokens().name(name), index));
        }
    }

    /** The next version of the file, which takes over what the edit has not touched. */
    SourceUnit edited(String newText) {
        SourceUnit next = new SourceUnit(path, newText, numeric);
        next.latest.putAll(latest);
        next.latest.keySet().retainAll(next.specNames());
        return next;
    }

    /** The limit is on the size in UTF-8, where half of a surrogate pair counts for two bytes. */
    private static boolean exceedsLimit(String text) {
        return text.length() > Checker.MAX_FILE_BYTES / 3
                && text.chars()
                                .mapToLong(unit ->
                                        unit < 0x80 ? 1 : unit < 0x800 || Character.isSurrogate((char) unit) ? 2 : 3)
                                .sum()
                        > Checker.MAX_FILE_BYTES;
    }

    String path() {
        return path;
    }

    String text() {
        return text;
    }

    boolean isTooLarge() {
        return tooLarge;
    }

    Set<String> specNames() {
        return firstByName.keySet();
    }

    List<ImportableSpec> importable() {
        return importable;
    }

    Set<String> importedNames() {
        return importedNames;
    }

    /** The position of the first spec with one of this file's names. */
    int indexOf(String spec) {
        return firstByName.getOrDefault(spec, -1);
    }

    synchronized ParsedFile parsed(Budget budget) {
        if (parsed == null) {
            parsed = Language.parse(outline, budget);
        }
        return parsed;
    }

    synchronized List<SpecSource.Request> requests(int index, Budget budget) {
        return source(index, budget).requests();
    }

    /** Links a spec, unless it has been linked against the very same imports. */
    synchronized LinkedSpec link(int index, List<Resolution> imports, Budget budget) {
        Linking linking = linkings.get(index);
        if (linking == null || !linking.imports.equals(imports)) {
            // A cancellation leaves the tree half linked, which the old result must not outlive.
            linkings.remove(index);
            SpecSource source = source(index, budget);
            boolean first = indexOf(source.name()) == index;
            linking = new Linking(
                    imports,
                    SpecLinker.link(
                            source, imports, Optional.ofNullable(first ? latest.get(source.name()) : null), budget));
            if (first) {
                latest.put(source.name(), linking.spec);
            }
            linkings.put(index, linking);
        }
        return linking.spec;
    }

    private SpecSource source(int index, Budget budget) {
        return new SpecSource(path, parsed(budget), index, numeric);
    }
}
