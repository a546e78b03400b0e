package dev.lacuna.internal.formats.wst;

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
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes rules whose right side is the constant {@code ?}, or {@code ?Nat} where sorts are declared. */
final class WstStubs implements Stubs {
    private final String text;
    private final Parser file;

    WstStubs(String text, Parser file) {
        this.text = text;
        this.file = file;
    }

    WstSpelling spelling(Signature signature) {
        return new WstSpelling(
                signature,
                sort -> Spelling.holeName(signature, Optional.of(sort).filter(any -> file.declaresSorts())));
    }

    @Override
    public List<Insertion> missingRules(LocatedSpec spec, List<MissingCase> cases) {
        Signature signature = spec.specification().signature();
        WstSpelling spelling = spelling(signature);
        Layout layout = new Layout(text);
        Map<Symbol, Span> lastRules = OpenRules.lastRules(spec);
        Set<String> variables = new LinkedHashSet<>();
        Set<String> holes = new LinkedHashSet<>();
        List<Insertion> insertions = new ArrayList<>();
        for (MissingCase missing : cases) {
            Span last = lastRules.get(missing.left().symbol());
            if (last != null && missing.guard().equals(Formula.TRUE)) {
                Rule rule = OpenRules.of(missing, signature, List.of());
                String hole = spelling.term(rule.right());
                Terms.variables(rule.left()).forEach(variable -> variables.add(variable.name()));
                if (!file.syntax.symbols.containsKey(hole)) {
                    holes.add(" (" + hole
                            + (file.declaresSorts() ? " -> " + rule.right().sort() : " 0") + ")");
                }
                insertions.add(layout.after(
                        last.end(), rest -> false, layout.indentation(last.offset()), List.of(spelling.rule(rule))));
            }
        }
        variables.removeAll(file.variables);
        if (!variables.isEmpty() && !file.declaresSorts()) {
            String names = " " + String.join(" ", variables);
            int first = file.section("SIG")
                    .or(() -> file.section("RULES"))
                    .orElseThrow()
                    .start();
            insertions.add(append("VAR", names).orElseGet(() -> layout.before(first, List.of("(VAR" + names + ")"))));
        }
        if (!holes.isEmpty()) {
            append("SIG", String.join("", holes)).ifPresent(insertions::add);
        }
        return insertions;
    }

    private Optional<Insertion> append(String keyword, String added) {
        return file.section(keyword)
                .map(section -> new Insertion(
                        text.substring(0, section.end()).stripTrailing().length(), added));
    }

    @Override
    public List<Insertion> otherwiseRule(LocatedSpec spec, Profile operation) {
        return List.of();
    }
}
