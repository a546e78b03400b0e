package dev.lacuna.internal.ide.highlight;

import dev.lacuna.internal.language.link.Definition;

/** What a name is. */
public enum Role {
    SPEC,
    SORT,
    CONSTRUCTOR,
    OPERATION,
    VARIABLE;

    public static Role of(Definition definition) {
        Definition.Subject subject = definition.subject();
        if (subject instanceof Definition.OfProfile of) {
            return of.profile().isConstructor() ? CONSTRUCTOR : OPERATION;
        } else if (subject instanceof Definition.OfSort) {
            return SORT;
        }
        return subject instanceof Definition.OfSpec ? SPEC : VARIABLE;
    }
}
