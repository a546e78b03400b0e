package dev.lacuna.internal.formats.maude.print;

import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.maude.load.ReadModule;
import dev.lacuna.internal.formats.maude.lower.Symbols;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.source.Layout;
import dev.lacuna.internal.formats.source.Stubs;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Writes {@code eq f(0) = ?:Nat [nonexec] .} after the last equation of the operation, or else at the end of the
 * module. Maude loads that without a warning and never runs it, and it needs no declaration.
 */
public final class MaudeStubs implements Stubs {
    private static final String NOT_RUN = "nonexec";

    private final Layout layout;
    private final Map<Specification, Target> targets;

    /** A module of the text, and the way to write in it. */
    public record Target(ReadModule module, Symbols symbols, MaudeDialect dialect) {}

    public MaudeStubs(String text, Map<Specification, Target> targets) {
        this.layout = new Layout(text);
        this.targets = Map.copyOf(targets);
    }

    @Override
    public List<Insertion> missingRules(LocatedSpec spec, List<MissingCase> cases) {
        return insertions(
                spec,
                cases.stream()
                        .filter(missing -> !belongsToImport(spec, missing))
                        .toList(),
                NOT_RUN);
    }

    @Override
    public List<Insertion> otherwiseRule(LocatedSpec spec, Profile operation) {
        Application call = spec.specification()
                .signature()
                .symbol(operation)
                .apply(IntStream.range(0, operation.arguments().size())
                        .mapToObj(
                                i -> Variable.anonymous(i, operation.arguments().get(i)))
                        .toList());
        return insertions(spec, List.of(new MissingCase(call, Formula.TRUE)), "owise " + NOT_RUN);
    }

    /** A gap that an imported module of this file has on its own is filled there, and would be filled twice. */
    private boolean belongsToImport(LocatedSpec spec, MissingCase missing) {
        Target target = Objects.requireNonNull(targets.get(spec.specification()));
        Set<Profile> own = Set.copyOf(spec.specification().own().profiles());
        List<Term> parts = Terms.subterms(missing.left());
        boolean imported = parts.stream()
                .noneMatch(part -> part instanceof Application call
                        ? call.symbol().profiles().stream().anyMatch(own::contains)
                        : spec.specification().own().subsorts().stream()
                                .anyMatch(subsort -> subsort.lower().equals(part.sort())));
        return imported
                && target.symbols().family(missing.left().symbol()).stream()
                        .anyMatch(family -> targets.values().stream()
                                .anyMatch(other ->
                                        other.module().own().operators().contains(family.first())));
    }

    private List<Insertion> insertions(LocatedSpec spec, List<MissingCase> cases, String attributes) {
        Target target = Objects.requireNonNull(targets.get(spec.specification()));
        Map<Symbol, Set<String>> stubs = new LinkedHashMap<>();
        for (MissingCase missing : target.module().text().whole() ? cases : List.<MissingCase>of()) {
            target.dialect()
                    .stub(missing, attributes)
                    .ifPresent(stub -> stubs.computeIfAbsent(missing.left().symbol(), key -> new LinkedHashSet<>())
                            .add(stub));
        }
        return stubs.entrySet().stream()
                .map(entry -> insertion(target, entry.getKey(), List.copyOf(entry.getValue())))
                .toList();
    }

    private Insertion insertion(Target target, Symbol operation, List<String> stubs) {
        ReadModule module = target.module();
        Optional<Family> family = target.symbols().family(operation);
        Span last = module.own().equations().stream()
                .filter(equation ->
                        target.symbols().vocabulary().head(equation.left()).equals(family))
                .map(module::place)
                .reduce((earlier, later) -> later)
                .or(() -> module.text().statements().stream()
                        .map(Item.Statement::span)
                        .reduce((earlier, later) -> later))
                .orElse(new Span(module.text().end(), 0));
        return layout.after(
                last.end(),
                rest -> rest.matches("(\\*\\*\\*|---)\\s*+[^(].*"),
                layout.indentation(last.offset()),
                stubs);
    }
}
