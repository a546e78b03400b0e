package dev.lacuna.internal.ide.outline;

import dev.lacuna.internal.core.report.OperationReport;
import dev.lacuna.internal.core.report.Places;
import dev.lacuna.internal.core.report.QueryReport;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.report.SpecReport;
import dev.lacuna.internal.core.report.Witness;
import dev.lacuna.internal.core.verdict.Verdict;
import dev.lacuna.internal.ide.outline.OutlineItem.Kind;
import dev.lacuna.internal.language.CheckedFile;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Section;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds the outline of one spec from its declarations, so that a half-typed one keeps its line. */
final class SpecOutline {
    private static final int MOST_TOKENS = 60;

    private final ReadFile file;
    private final Tokens tokens;
    private final LinkedSpec spec;
    private final Optional<SpecReport> report;
    private final Map<Span, OperationReport> operations = new HashMap<>();
    private final Map<Span, QueryReport> queries = new HashMap<>();
    private final Map<Span, List<OutlineItem>> rulesByName = new HashMap<>();
    private final Set<Span> placedRules = new HashSet<>();

    SpecOutline(CheckedFile checked, LinkedSpec spec) {
        this.file = checked.read();
        this.tokens = file.tokens();
        this.spec = spec;
        this.report = checked.reportOn(spec);
        report.ifPresent(found -> {
            found.operations().forEach(operation -> operations.put(operation.span(), operation));
            found.queries().forEach(query -> queries.put(query.span(), query));
        });
    }

    OutlineItem item() {
        placeRules();
        Section section = spec.section();
        return OutlineItem.ofSpec(
                spec.specification().name(),
                tokens.span(section.keyword(), section.last()),
                spec.definition().span(),
                report,
                section.declarations().stream().flatMap(this::items).toList());
    }

    private void placeRules() {
        Set<Profile> own = Set.copyOf(spec.specification().own().profiles());
        Places places = spec.located().places();
        for (Rule rule : spec.specification().own().rules()) {
            List<Sort> sorts = rule.left().arguments().stream().map(Term::sort).toList();
            Span span = places.of(rule);
            rule.head().applicable(sorts).stream()
                    .filter(own::contains)
                    .findFirst()
                    .ifPresent(profile -> {
                        placedRules.add(span);
                        rulesByName
                                .computeIfAbsent(places.of(profile), key -> new ArrayList<>())
                                .add(whole(
                                        spec.section()
                                                .declarationOf(tokens.from(span.offset()))
                                                .orElseThrow(),
                                        Kind.RULE));
                    });
        }
    }

    private Stream<OutlineItem> items(Statement declaration) {
        return switch (tokens.kind(declaration.first())) {
            case IMPORT, EXTEND -> Stream.of(whole(declaration, Kind.IMPORT));
            case SORT -> names(declaration, Kind.SORT);
            case CTOR -> names(declaration, Kind.CONSTRUCTOR);
            case OP -> names(declaration, Kind.OPERATION);
            case RULE ->
                Stream.of(declaration)
                        .filter(rule -> !placedRules.contains(tokens.span(rule.first(), rule.last())))
                        .map(rule -> whole(rule, Kind.RULE));
            case VAR, SUBSORT -> Stream.empty();
            default -> Stream.of(whole(declaration, Kind.QUERY));
        };
    }

    private OutlineItem whole(Statement declaration, Kind kind) {
        Span span = tokens.span(declaration.first(), declaration.last());
        Optional<Verdict<Witness>> result =
                Optional.ofNullable(queries.get(span)).map(QueryReport::result);
        boolean withoutKeyword = kind == Kind.RULE && declaration.first() < declaration.last();
        return new OutlineItem(
                oneLine(declaration.first() + (withoutKeyword ? 1 : 0), declaration.last()),
                "",
                kind,
                span,
                span,
                result.map(Status::of).orElse(Status.NONE),
                result.map(Verdict::word).orElse(""),
                List.of());
    }

    private Stream<OutlineItem> names(Statement declaration, Kind kind) {
        int last = file.outline().beforeColon(declaration).last();
        String profile = oneLine(last + 2, declaration.last());
        return IntStream.rangeClosed(declaration.first() + 1, last)
                .filter(token -> tokens.kind(token) == TokenKind.NAME
                        || tokens.kind(token).isOperator())
                .mapToObj(token -> {
                    Optional<OperationReport> operation = Optional.ofNullable(operations.get(tokens.span(token)));
                    return new OutlineItem(
                            tokens.name(token),
                            profile,
                            kind,
                            tokens.span(declaration.first(), declaration.last()),
                            tokens.span(token),
                            operation.map(Status::of).orElse(Status.NONE),
                            operation.map(OutlineItem::verdictOn).orElse(""),
                            rulesByName.getOrDefault(tokens.span(token), List.of()));
                });
    }

    private String oneLine(int first, int last) {
        StringBuilder text = new StringBuilder();
        for (int token = first; token <= Math.min(last, first + MOST_TOKENS); token++) {
            text.append(token > first && tokens.start(token) > tokens.end(token - 1) ? " " : "");
            text.append(tokens.written(token).lines().findFirst().orElse(""));
        }
        return Mining.shortened(text + (last > first + MOST_TOKENS ? "…" : ""));
    }
}
