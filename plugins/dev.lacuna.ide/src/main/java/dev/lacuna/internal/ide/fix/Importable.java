package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.language.ImportableSpec;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The specs that one spec could import. */
public final class Importable {
    private Importable() {}

    /** Those of its file, then of the project, then of the library; none that it imports, and none that imports it. */
    public static List<ImportableSpec> by(LinkedSpec spec, ReadFile file, LacunaProject project) {
        Set<String> excluded = new HashSet<>();
        spec.specification()
                .imports()
                .forEach(used -> excluded.add(used.specification().name()));
        file.specs().stream()
                .map(LinkedSpec::specification)
                .filter(other -> other.closure().contains(spec.specification()))
                .forEach(importer -> excluded.add(importer.name()));
        Stream<ImportableSpec> elsewhere = project
                .importable(file.path(), spec.specification().name())
                .stream()
                .sorted(Comparator.comparing((ImportableSpec other) -> LacunaProject.isLibrary(other.path()))
                        .thenComparing(ImportableSpec::name));
        return Stream.concat(ImportableSpec.allIn(file.path(), file.outline()).stream(), elsewhere)
                .filter(other -> excluded.add(other.name()))
                .toList();
    }
}
