package dev.lacuna.internal.formats.ari;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.source.Layout;
import dev.lacuna.internal.formats.source.OpenRules;
import dev.lacuna.internal.formats.source.Stubs;
import dev.lacuna.internal.formats.trs.Spelling;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Signature;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes rules whose right side is the constant {@code ?}, or {@code ?Nat} where sorts are declared. */
final class AriStubs implements Stubs {
    private final String text;
    private final Parser file;

    AriStubs(String text, Parser file) {
        this.text = text;
        this.file = file;
    }

    /** Spells each name as its declaration does, since the format forbids one name with and without bars. */
    AriSpelling spelling(Signature signature) {
        return new AriSpelling(signature, symbol -> spelled(symbol.name()), sort -> spelledHole(signature, sort));
    }

    private String spelled(String name) {
        return file.quoted.contains(name) ? "|" + name + "|" : name;
    }

    private String hole(Signature signature, Sort sort) {
        return Spelling.holeName(signature, Optional.of(sort).filter(any -> file.declaresSorts()));
    }

    private String spelledHole(Signature signature, Sort sort) {
        String name = hole(signature, sort);
        return file.syntax.symbols.containsKey(name) ? spelled(name) : AriSpelling.name(name);
    }

    @Override
    public List<Insertion> missingRules(LocatedSpec spec, List<MissingCase> cases) {
        Signature signature = spec.specification().signature();
        AriSpelling spelling = spelling(signature);
        Layout layout = new Layout(text);
        Map<Symbol, Span> lastRules = OpenRules.lastRules(spec);
        int end = file.syntax.rules.stream().mapToInt(rule -> rule.span().end()).reduce(file.endOfSymbols(), Math::max);
        Set<String> declarations = new LinkedHashSet<>();
        List<Insertion> insertions = new ArrayList<>();
        for (MissingCase missing : cases) {
            if (missing.guard().equals(Formula.TRUE)
                    || (file.syntax.integers && AriSpelling.isConstraint(missing.guard()))) {
                Rule rule = OpenRules.of(missing, signature, List.of());
                Sort sort = rule.left().sort();
                if (!file.syntax.symbols.containsKey(hole(signature, sort))) {
                    declarations.add("(fun " + spelledHole(signature, sort) + " "
                            + (file.declaresSorts() ? spelled(sort.name()) : "0") + ")");
                }
                Span last = lastRules.getOrDefault(rule.head(), new Span(end, 0));
                insertions.add(after(layout, last, List.of(spelling.rule(rule))));
            }
        }
        if (!declarations.isEmpty()) {
            insertions.add(0, after(layout, new Span(file.endOfSymbols(), 0), List.copyOf(declarations)));
        }
        return insertions;
    }

    private static Insertion after(Layout layout, Span span, List<String> lines) {
        return layout.after(span.end(), rest -> rest.startsWith(";"), layout.indentation(span.offset()), lines);
    }

    @Override
    public List<Insertion> otherwiseRule(LocatedSpec spec, Profile operation) {
        return List.of();
    }
}
