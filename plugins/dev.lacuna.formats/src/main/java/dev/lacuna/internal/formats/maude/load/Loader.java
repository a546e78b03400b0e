package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.check.Checker;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Outline;
import dev.lacuna.internal.formats.text.TextFile;
import dev.lacuna.internal.formats.text.UnreadableFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Reads a file and follows its {@code load} commands, each file once. Nothing is run. */
public final class Loader {
    private static final int MAX_FILES = 1_000;

    private final Installation installation;
    private final Catalogue catalogue;
    private final Map<String, Boolean> automatic = new LinkedHashMap<>();
    private final Set<Path> loaded = new HashSet<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private long characters;

    private Loader(Installation installation, Catalogue catalogue) {
        this.installation = installation;
        this.catalogue = catalogue;
    }

    /** The modules and theories of the text itself. Those of other files are read as far as these use them. */
    public static List<ReadModule> read(
            Path path, String text, Installation installation, Consumer<Problem> problems, Budget budget) {
        Catalogue builtIn = new Catalogue(Part.Origin.BUILT_IN, Optional.empty(), Optional::empty, budget);
        new Loader(installation, builtIn).file(unseen(path, Part.Origin.BUILT_IN), BuiltIn.text());
        Catalogue own = new Catalogue(
                Part.Origin.USER, Optional.of(builtIn), () -> prelude(installation, builtIn, budget), budget);
        Loader loader = new Loader(installation, own);
        loader.automatic.put("BOOL", true);
        List<ReadModule> modules = new ArrayList<>();
        for (Catalogue.Entry entry : loader.file(new Source(path, Part.Origin.USER, problems), text)) {
            if (entry.unit().isView()) {
                own.view(entry);
            } else {
                modules.add(own.module(entry));
            }
        }
        return modules;
    }

    private static Source unseen(Path path, Part.Origin origin) {
        return new Source(path, origin, problem -> {});
    }

    private static Optional<Catalogue> prelude(Installation installation, Catalogue builtIn, Budget budget) {
        return installation.find("prelude.maude").flatMap(path -> {
            try {
                Catalogue prelude = new Catalogue(Part.Origin.LIBRARY, Optional.of(builtIn), Optional::empty, budget);
                new Loader(installation, prelude).file(unseen(path, Part.Origin.LIBRARY), TextFile.readIncluded(path));
                return Optional.of(prelude);
            } catch (UnreadableFile unreadable) {
                return Optional.empty();
            }
        });
    }

    private List<Catalogue.Entry> file(Source source, String text) {
        open.push(identity(source.path()));
        List<Catalogue.Entry> entries = new ArrayList<>();
        for (Item item : Outline.of(text, source.problems())) {
            if (item instanceof Item.Unit unit) {
                entries.add(catalogue.add(source, unit, new LinkedHashMap<>(automatic)));
            } else if (item instanceof Item.Load load) {
                load(source, load);
            } else if (item instanceof Item.Automatic set) {
                automatic.remove(set.module());
                if (set.on()) {
                    automatic.put(set.module(), set.protecting() || set.module().equals("BOOL"));
                }
            }
        }
        open.pop();
        return entries;
    }

    private void load(Source source, Item.Load load) {
        // Full Maude is what reads the modules in parentheses, and that is done here.
        if (load.file().matches("(.*[/\\\\])?full-maude[^/\\\\]*")) {
            return;
        }
        Path folder = Objects.requireNonNull(source.path().toAbsolutePath().getParent());
        Optional<Path> beside = Installation.find(folder, load.file());
        Optional<Path> found = beside.or(() -> installation.find(load.file()));
        String name = "`" + load.file() + "`";
        if (found.isEmpty()) {
            source.report(Code.UNRESOLVED, load.span(), "cannot find " + name + " beside this file or in MAUDE_LIB");
        } else if (open.contains(identity(found.get()))) {
            source.report(Code.IMPORT_CYCLE, load.span(), name + " loads itself");
        } else if (loaded.size() >= MAX_FILES || characters > Checker.MAX_FILE_BYTES) {
            source.report(Code.LIMIT, load.span(), "the loaded files come to more than 1,000 files or 32 MB");
        } else if (!loaded.contains(identity(found.get()))) {
            try {
                String text = TextFile.readIncluded(found.get());
                loaded.add(identity(found.get()));
                characters += text.length();
                Part.Origin origin = beside.isPresent() ? source.origin() : Part.Origin.LIBRARY;
                file(source.loading(found.get(), text, origin, load.span()), text);
            } catch (UnreadableFile unreadable) {
                Problem cause = unreadable.at(load.span());
                source.report(cause.code(), load.span(), "cannot load " + name + ": " + cause.message());
            }
        }
    }

    private static Path identity(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException unsaved) {
            return path.toAbsolutePath().normalize();
        }
    }
}
