package dev.lacuna.internal.formats.rec;

import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.core.report.LocatedSpec;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.formats.source.Layout;
import dev.lacuna.internal.formats.source.OpenRules;
import dev.lacuna.internal.formats.source.Stubs;
import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Terms;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes rules whose right side is an operation named after its sort, which has no rule and reads as a hole. */
final class RecStubs implements Stubs {
    private static final List<String> SECTIONS = List.of("OPNS", "VARS", "RULES", "EVAL", "END-SPEC");

    private final String text;
    private final List<Includes.Part> parts;
    private final Syntax syntax;

    RecStubs(String text, List<Includes.Part> parts) {
        this.text = text;
        this.parts = parts;
        this.syntax = parts.get(parts.size() - 1).syntax();
    }

    static String holeName(String sort) {
        return "TODO_" + sort;
    }

    @Override
    public List<Insertion> missingRules(LocatedSpec spec, List<MissingCase> cases) {
        if (header("END-SPEC").isEmpty()) {
            return List.of();
        }
        Layout layout = new Layout(text);
        List<Variable> variables = new ArrayList<>(spec.specification().own().variables());
        Set<String> holes = new LinkedHashSet<>();
        List<String> declarations = new ArrayList<>();
        List<Insertion> amongRules = new ArrayList<>();
        List<String> lastRules = new ArrayList<>();
        for (MissingCase missing : cases) {
            Rule rule = OpenRules.of(missing, spec.specification().signature(), variables);
            List<String> lines = lines(spec.printer(), rule);
            if (lines.isEmpty()) {
                continue;
            }
            for (Variable variable : Terms.variables(rule.left())) {
                if (!variables.contains(variable)) {
                    variables.add(variable);
                    declarations.add(variable.name() + " : " + variable.sort());
                }
            }
            holes.add(rule.left().sort().name());
            lastRule(spec, rule.head())
                    .ifPresentOrElse(
                            span -> amongRules.add(layout.after(
                                    span.end(),
                                    rest -> rest.matches("[#%].*"),
                                    layout.indentation(span.offset()),
                                    lines)),
                            () -> lastRules.addAll(lines));
        }
        List<Insertion> insertions = new ArrayList<>(amongRules);
        append(layout, "OPNS", holeDeclarations(holes)).ifPresent(insertions::add);
        append(layout, "VARS", declarations).ifPresent(insertions::add);
        append(layout, "RULES", lastRules).ifPresent(insertions::add);
        return insertions;
    }

    @Override
    public List<Insertion> otherwiseRule(LocatedSpec spec, Profile operation) {
        return List.of();
    }

    private List<String> holeDeclarations(Set<String> sorts) {
        return sorts.stream()
                .filter(sort -> parts.stream()
                        .flatMap(part -> part.syntax().declarations.stream())
                        .noneMatch(declaration -> declaration.name().is(holeName(sort))))
                .map(sort -> holeName(sort) + " : -> " + sort)
                .toList();
    }

    private List<String> lines(Printer printer, Rule rule) {
        String start =
                printer.term(rule.left()) + " -> " + holeName(rule.left().sort().name());
        return OpenRules.alternatives(rule.guard())
                .filter(alternatives -> rule.guardOnlyVariables().isEmpty())
                .orElse(List.of())
                .stream()
                .map(conditions -> start
                        + (conditions.isEmpty() ? "" : " if ")
                        + conditions.stream()
                                .map(condition -> condition(printer, condition))
                                .collect(Collectors.joining(" and-if ")))
                .toList();
    }

    private String condition(Printer printer, Formula condition) {
        String current = printer.formula(condition);
        boolean older = text.contains("#include") || text.contains("-><-") || text.contains("->/<-");
        return older ? current.replace(" = ", " -><- ").replace(" <> ", " ->/<- ") : current;
    }

    /** The last rule for the symbol, unless that stands in an included file. */
    private Optional<Span> lastRule(LocatedSpec spec, Symbol head) {
        return spec.specification().own().rules().stream()
                .filter(rule -> rule.head().equals(head))
                .reduce((first, second) -> second)
                .map(rule -> spec.places().of(rule))
                .filter(span -> !text.substring(span.offset(), span.end()).contains("#include"));
    }

    /** Lines at the end of a section, which is opened if the file lacks it. */
    private Optional<Insertion> append(Layout layout, String section, List<String> added) {
        List<String> lines = new ArrayList<>(header(section).isPresent() ? List.of() : List.of(section));
        added.forEach(line -> lines.add("  " + line));
        return SECTIONS.subList(SECTIONS.indexOf(section) + 1, SECTIONS.size()).stream()
                .flatMap(later -> header(later).stream())
                .findFirst()
                .filter(next -> !added.isEmpty())
                .map(next -> layout.before(next.span().offset(), lines));
    }

    private Optional<Token> header(String section) {
        return syntax.headers.stream()
                .filter(token ->
                        token.is(section) && token.source().includedAt().isEmpty())
                .findFirst();
    }
}
