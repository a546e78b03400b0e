package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.xtext.ast.Hole;
import dev.lacuna.internal.language.xtext.ast.Wildcard;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A phrase with its names looked up. The sort checker narrows its meanings down to one. */
final class Reading {
    /** A meaning that fits the operands, with the kind of its result and the reluctance of the whole subterm. */
    record Choice(Meaning meaning, Sort kind, int reluctance) {}

    final Phrase phrase;
    final List<Reading> operands;
    final List<Meaning> meanings;

    /** Whether a {@code _} or a {@code ?} in it takes its sort from its position. */
    final boolean open;

    /** For a quantifier, its variables. */
    List<Variable> bound = List.of();

    List<Choice> choices = List.of();

    /** The declaration that the name refers to, as far as it is known yet. */
    @Nullable
    Declared target;

    Reading(Phrase phrase, List<Reading> operands, List<Meaning> meanings) {
        this.phrase = phrase;
        this.operands = operands;
        this.meanings = meanings;
        boolean anyOpen = isBlank();
        for (Reading operand : operands) {
            anyOpen |= operand.open;
        }
        this.open = anyOpen;
    }

    /** Whether it is a {@code ?}, or a {@code _} with no sort: either fits any kind. */
    boolean isBlank() {
        return meanings.isEmpty() && (phrase.source() instanceof Hole || phrase.source() instanceof Wildcard);
    }
}
