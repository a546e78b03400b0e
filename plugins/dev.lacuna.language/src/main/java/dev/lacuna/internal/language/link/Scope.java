package dev.lacuna.internal.language.link;

import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The declarations that a spec sees and passes on to its importers. Nothing changes it once the spec is linked. */
final class Scope {
    /** What makes two profiles the same declaration, whatever their roles and attributes. */
    record Rank(String name, List<Sort> arguments, Sort result) {
        static Rank of(Profile profile) {
            return new Rank(profile.name(), profile.arguments(), profile.result());
        }

        // Written out, since every name in a term is looked up by these, and the generated ones are slow to start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Rank that
                    && name.equals(that.name)
                    && result.equals(that.result)
                    && arguments.equals(that.arguments);
        }

        @Override
        public int hashCode() {
            return 31 * name.hashCode() + result.hashCode();
        }
    }

    final Map<String, Declared> sorts = new LinkedHashMap<>();
    final Map<Rank, Declared> profiles = new LinkedHashMap<>();

    /** Names that broken text may have declared. Errors about them would only repeat that one. */
    final Set<String> doubtfulNames = new HashSet<>();

    /** Likewise, sorts that are not declared or may have lost a subsort. */
    final Set<Sort> doubtfulSorts = new HashSet<>();

    /** Whether an import failed, which could have declared any name. */
    boolean lacksImport;

    boolean mayDeclare(String name) {
        return lacksImport || doubtfulNames.contains(name);
    }
}
