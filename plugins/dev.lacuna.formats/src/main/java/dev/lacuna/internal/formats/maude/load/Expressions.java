package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.formats.maude.model.Flat;
import dev.lacuna.internal.formats.maude.model.Instantiation;
import dev.lacuna.internal.formats.maude.model.Mapping;
import dev.lacuna.internal.formats.maude.model.View;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Evaluates module expressions: names, instances, renamings and sums. */
final class Expressions {
    private static final int MAX_NESTING = 200;

    private final Catalogue.Entry entry;
    private final Catalogue catalogue;
    private final List<Flat.Parameter> parameters = new ArrayList<>();
    private int nesting;

    Expressions(Catalogue.Entry entry, Catalogue catalogue) {
        this.entry = entry;
        this.catalogue = catalogue;
    }

    /** Reads {@code {X :: T, ...}} if it is there, or Full Maude's older form in parentheses. */
    void readParameters(Cursor cursor) {
        boolean braces = cursor.accept("{");
        if (braces || cursor.accept("(")) {
            do {
                String name = cursor.word("a parameter").text();
                cursor.expect("::");
                parameters.add(new Flat.Parameter(name, closed(cursor)));
            } while (cursor.accept(",") || cursor.accept("|"));
            cursor.expect(braces ? "}" : ")");
        }
    }

    List<Flat.Parameter> parameters() {
        return List.copyOf(parameters);
    }

    /** An expression that leaves no parameter free. */
    Flat closed(Cursor cursor) {
        int start = cursor.position();
        Flat module = sum(cursor);
        if (!module.parameters().isEmpty()) {
            throw new Malformed(
                    Code.UNRESOLVED,
                    cursor.since(start),
                    "the parameter `" + module.parameters().get(0).name() + "` of this module needs a view");
        }
        return module;
    }

    private Flat sum(Cursor cursor) {
        Flat module = summand(cursor);
        while (cursor.accept("+")) {
            Flat other = summand(cursor);
            module = new Flat(
                    Stream.concat(module.parameters().stream(), other.parameters().stream())
                            .toList(),
                    Stream.concat(module.parts().stream(), other.parts().stream())
                            .toList(),
                    module.theory() || other.theory());
        }
        return module;
    }

    private Flat summand(Cursor cursor) {
        Flat module;
        if (cursor.accept("(")) {
            module = nested(cursor, () -> sum(cursor));
            cursor.expect(")");
        } else {
            module = named(cursor.word("the name of a module"), cursor);
        }
        while (cursor.sees("{") || cursor.sees("*")) {
            catalogue.budget().checkCancelled();
            module = cursor.accept("*")
                    ? renaming(cursor).rename(module)
                    : instantiation(module, cursor).module();
        }
        return module;
    }

    private <T> T nested(Cursor cursor, Supplier<T> work) {
        try {
            if (++nesting > MAX_NESTING) {
                throw new Malformed(Code.LIMIT, cursor.since(0), "this module expression is nested more than 200 deep");
            }
            return work.get();
        } finally {
            nesting--;
        }
    }

    private Flat named(Token name, Cursor cursor) {
        if (cursor.sees("[")) {
            throw new Malformed(
                    Code.UNSUPPORTED, name.span(), "Full Maude's `" + name.text() + "[...]` is not supported");
        }
        return catalogue.module(name.text(), entry).orElseThrow(() -> missing("module", name));
    }

    private Malformed missing(String what, Token name) {
        return new Malformed(
                Code.UNRESOLVED,
                name.span(),
                "there is no " + what + " `" + name.text() + "` before this place"
                        + (catalogue.prelude().isPresent()
                                ? ""
                                : "; if it is in Maude's prelude, set MAUDE_LIB to the folder of prelude.maude"));
    }

    private Instantiation instantiation(Flat generic, Cursor cursor) {
        int start = cursor.position();
        cursor.expect("{");
        List<Instantiation.Argument> arguments = new ArrayList<>();
        do {
            arguments.add(nested(cursor, () -> argument(cursor)));
        } while (cursor.accept(","));
        cursor.expect("}");
        if (arguments.size() != generic.parameters().size()) {
            throw new Malformed(
                    Code.SORT_ERROR,
                    cursor.since(start),
                    "the number of parameters is " + generic.parameters().size() + ", not " + arguments.size());
        }
        for (int i = 0; i < arguments.size(); i++) {
            Set<String> needed = generic.parameters().get(i).theory().theorySorts();
            if (arguments
                    .get(i)
                    .view()
                    .filter(view -> !view.from().theorySorts().equals(needed))
                    .isPresent()) {
                throw new Malformed(
                        Code.SORT_ERROR,
                        cursor.since(start),
                        "the view `" + arguments.get(i).name() + "` is not from the theory of its parameter");
            }
        }
        return new Instantiation(generic, arguments);
    }

    private Instantiation.Argument argument(Cursor cursor) {
        Token name = cursor.word("a view");
        if (!cursor.sees("{") && parameters.stream().anyMatch(parameter -> name.is(parameter.name()))) {
            return new Instantiation.Argument(name.text(), Optional.empty());
        }
        View view = catalogue.view(name.text(), entry).orElseThrow(() -> missing("view", name));
        while (cursor.sees("{")) {
            view = instantiation(view.to(), cursor).view(view);
        }
        if (!view.to().parameters().isEmpty()) {
            throw new Malformed(Code.UNSUPPORTED, name.span(), "the view `" + name.text() + "` has a free parameter");
        }
        return new Instantiation.Argument(view.name(), Optional.of(view));
    }

    private static Mapping renaming(Cursor outer) {
        Map<String, String> sorts = new HashMap<>();
        List<Mapping.Renamed> operators = new ArrayList<>();
        outer.expect("(");
        do {
            if (outer.accept("sort")) {
                String from = outer.sort();
                outer.expect("to");
                sorts.put(from, outer.sort());
            } else if (outer.accept("op") || outer.accept("msg")) {
                operators.add(Phrases.renamed(outer, Set.of(",", ")", "[")));
            } else if (outer.accept("label") || outer.accept("strat")) {
                outer.until(Set.of(",", ")"));
            } else {
                throw outer.expected("`sort`, `op`, `label` or `strat`");
            }
        } while (outer.accept(","));
        outer.expect(")");
        return new Mapping(sorts, operators, List.of());
    }
}
