package dev.lacuna.internal.ide.foreign;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.highlight.Role;
import dev.lacuna.internal.model.Profile;
import java.util.List;

/**
 * A word that spells the name of a spec, a sort, a variable or a symbol.
 *
 * @param spec the spec that it stands in
 * @param profiles the declarations that it may mean, if it is a symbol
 */
public record Word(Span span, Role role, boolean declaration, LocatedSpec spec, List<Profile> profiles) {
    public Word {
        profiles = List.copyOf(profiles);
    }
}
