package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.language.ImportableSpec;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Unexpected;
import java.util.List;

/** Imports a spec that declares an unknown name. */
final class AddImport {
    private static final int MOST_OFFERED = 5;

    private AddImport() {}

    static List<Fix> offer(LacunaProject project, Unknown unknown) {
        return Importable.by(unknown.spec(), unknown.file(), project).stream()
                .filter(spec ->
                        unknown.isSort() ? spec.sorts().contains(unknown.name()) : declaresSymbol(spec, unknown.name()))
                .limit(MOST_OFFERED)
                .map(spec -> unknown.fix(
                        "Import " + Unexpected.quote(spec.name()),
                        Fix.Kind.ADD_IMPORT,
                        draft -> draft.declare(
                                TokenKind.IMPORT, spec.name(), Snippet.of(Notation.LACUNA.name(spec.name())))))
                .toList();
    }

    private static boolean declaresSymbol(ImportableSpec spec, String name) {
        boolean literal = (spec.name().equals("Int") && name.matches("[0-9]+"))
                || (spec.name().equals("Real") && name.matches("[0-9]+(\\.[0-9]+)?|root"));
        return spec.symbols().contains(name) || (literal && LacunaProject.isLibrary(spec.path()));
    }
}
