package dev.lacuna.internal.core.print;

import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Hole;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.OpaqueValue;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the terms of one rule or query. It remembers which variables have had their sort written. */
final class TermWriter {
    private final StringBuilder text;
    private final Notation notation;
    private final Overloads overloads;
    private final Runnable checkpoint;
    private final Map<String, Sort> known = new HashMap<>();

    /** The way from the term that is being written to the one to mark; empty where it leads past that. */
    private List<Integer> toMark = List.of();

    private int markStart;
    private int markEnd;

    TermWriter(
            StringBuilder text,
            Signature signature,
            Notation notation,
            Collection<Variable> declared,
            Runnable checkpoint) {
        this.checkpoint = checkpoint;
        this.text = text;
        this.notation = notation;
        this.overloads = new Overloads(signature, variable -> !variable.isAnonymous());
        declared.forEach(variable -> known.put(variable.name(), variable.sort()));
    }

    /** Writes a term whose context says nothing about its sort. */
    void alone(Term term) {
        write(term, Fixity.OR, overloads.needsResultSort(term) || term instanceof Variable, true);
    }

    /** Writes a term alone, and notes where the subterm at the position stands. */
    Printer.Marked marking(Term term, List<Integer> position) {
        toMark = position;
        alone(term);
        return new Printer.Marked(text.toString(), markStart, position.isEmpty() ? text.length() : markEnd);
    }

    /** Writes a term whose kind is known from its context. */
    void inContext(Term term) {
        write(term, Fixity.OR, term instanceof Variable, true);
    }

    /** Writes a quantifier's body, in which its variables need no sort. */
    void within(List<Variable> bound, Runnable body) {
        Map<String, Sort> hidden = new HashMap<>();
        for (Variable variable : bound) {
            Sort outer = known.put(variable.name(), variable.sort());
            if (outer != null) {
                hidden.put(variable.name(), outer);
            }
        }
        body.run();
        bound.forEach(variable -> known.remove(variable.name()));
        known.putAll(hidden);
    }

    private void write(Term term, Fixity loosest, boolean withSort, boolean root) {
        checkpoint.run();
        if (term instanceof Variable variable) {
            variable(variable, withSort);
        } else if (term instanceof OpaqueValue value) {
            text.append(notation.name(value.sort().name())).append('#').append(value.index());
        } else if (term instanceof Hole) {
            text.append('?');
        } else {
            boolean ascribed =
                    withSort && notation == Notation.LACUNA && !term.sort().equals(Sort.NONE);
            boolean enclosed = ascribed || fixity(term).compareTo(loosest) < 0;
            text.append(enclosed ? "(" : "");
            if (term instanceof Application application) {
                application(application, root);
            } else if (term instanceof Numeral numeral) {
                text.append(numeral.text());
            }
            text.append(enclosed ? ")" : "");
            if (ascribed) {
                sort(term);
            }
        }
    }

    private Fixity fixity(Term term) {
        if (term instanceof Numeral numeral && numeral.text().contains("/")) {
            return Fixity.PRODUCT;
        } else if (term instanceof Numeral numeral && numeral.text().startsWith("-")) {
            return Fixity.NEGATION;
        }
        return term instanceof Application application ? notation.fixity(application.symbol()) : Fixity.APPLICATION;
    }

    private void variable(Variable variable, boolean anonymousWithSort) {
        text.append(variable.isAnonymous() ? "_" : notation.name(variable.name()));
        boolean withSort = variable.isAnonymous()
                ? anonymousWithSort
                : !variable.sort().equals(known.put(variable.name(), variable.sort()));
        if (withSort && notation == Notation.LACUNA) {
            sort(variable);
        }
    }

    private void sort(Term term) {
        text.append(':').append(notation.name(term.sort().name()));
    }

    private void application(Application term, boolean root) {
        Fixity fixity = notation.fixity(term.symbol());
        if (fixity == Fixity.NEGATION) {
            text.append('-');
            argument(term, 0, fixity, root);
        } else if (fixity != Fixity.APPLICATION) {
            Fixity tighter = fixity.tighter();
            argument(term, 0, fixity.side() == Fixity.Side.LEFT ? fixity : tighter, root);
            String space = fixity == Fixity.POWER && term.symbol().has(Profile.Role.BUILT_IN) ? "" : " ";
            text.append(space).append(term.symbol().name()).append(space);
            boolean nest = term.symbol().isAssociative()
                    && fixity.side() == Fixity.Side.LEFT
                    && Terms.sameSymbol(term, term.arguments().get(1));
            argument(term, 1, fixity.side() == Fixity.Side.RIGHT || nest ? fixity : tighter, root);
        } else {
            text.append(notation.symbolName(term.symbol().name()));
            for (int i = 0; i < term.arguments().size(); i++) {
                text.append(i == 0 ? "(" : ", ");
                argument(term, i, Fixity.OR, root);
            }
            text.append(term.arguments().isEmpty() ? "" : ")");
        }
    }

    private void argument(Application parent, int index, Fixity loosest, boolean parentIsRoot) {
        Term argument = parent.arguments().get(index);
        boolean withSort = overloads.needsArgumentSort(parent, index)
                || (argument instanceof Variable && !overloads.impliesSort(parent, index, parentIsRoot));
        List<Integer> way = toMark;
        boolean onTheWay = !way.isEmpty() && way.get(0) == index;
        int start = text.length();
        toMark = onTheWay ? way.subList(1, way.size()) : List.of();
        write(argument, loosest, withSort, false);
        toMark = way;
        if (onTheWay && way.size() == 1) {
            markStart = start;
            markEnd = text.length();
        }
    }
}
