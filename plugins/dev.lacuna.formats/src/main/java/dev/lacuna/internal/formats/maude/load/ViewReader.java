package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.formats.maude.mixfix.Grammar;
import dev.lacuna.internal.formats.maude.mixfix.StatementParser;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Flat;
import dev.lacuna.internal.formats.maude.model.Instantiation;
import dev.lacuna.internal.formats.maude.model.Mapping;
import dev.lacuna.internal.formats.maude.model.View;
import dev.lacuna.internal.formats.maude.model.Vocabulary;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a view. Whether its target satisfies the theory is taken on trust, as Maude takes it. */
final class ViewReader {
    private final Catalogue.Entry entry;
    private final Catalogue catalogue;
    private final Map<String, String> sorts = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final List<Mapping.Renamed> operators = new ArrayList<>();
    private final List<Mapping.Defined> terms = new ArrayList<>();

    ViewReader(Catalogue.Entry entry, Catalogue catalogue) {
        this.entry = entry;
        this.catalogue = catalogue;
    }

    Optional<View> read() {
        try {
            return Optional.of(view());
        } catch (Malformed malformed) {
            entry.source().problems().accept(malformed.problem());
            return Optional.empty();
        }
    }

    private View view() {
        Expressions expressions = new Expressions(entry, catalogue);
        Cursor header = new Cursor(entry.unit().header(), 1);
        expressions.readParameters(header);
        header.expect("from");
        Flat from = expressions.closed(header);
        header.expect("to");
        Flat target = expressions.closed(header);
        Flat to = new Flat(
                expressions.parameters(),
                Stream.concat(
                                expressions.parameters().stream().flatMap(each -> Instantiation.copy(each).stream()),
                                target.parts().stream())
                        .toList(),
                target.theory());
        Vocabulary source = new Vocabulary(from.parts());
        Vocabulary image = new Vocabulary(to.parts());
        List<Item.Statement> later = new ArrayList<>();
        for (Item.Statement statement : entry.unit().statements()) {
            Cursor cursor = statement.body();
            switch (statement.keyword()) {
                case "sort" -> {
                    String sort = cursor.sort();
                    cursor.expect("to");
                    sorts.put(sort, cursor.sort());
                    cursor.expectEnd();
                }
                case "var", "vars" -> Phrases.variables(cursor, source.kinds(), variables);
                case "op", "msg" -> later.add(statement);
                case "strat" -> {}
                default -> throw new Cursor(statement.tokens(), 0).expected("`sort`, `op`, `var` or `strat`");
            }
        }
        if (!to.isIncomplete()) {
            from.theorySorts().stream()
                    .sorted()
                    .forEach(sort -> Phrases.requireDeclared(
                            sorts.getOrDefault(sort, sort),
                            image.kinds(),
                            entry.unit().name().span()));
            later.forEach(statement -> operator(statement, source, image));
        }
        return new View(entry.unit().name().text(), from, to, new Mapping(sorts, operators, terms));
    }

    private void operator(Item.Statement statement, Vocabulary source, Vocabulary image) {
        List<Token> tokens = statement.tokens();
        int split = IntStream.range(2, tokens.size() - 2)
                .filter(i -> tokens.get(i).is("to") && tokens.get(i + 1).is("term"))
                .findFirst()
                .orElse(0);
        if (split == 0) {
            operators.add(Phrases.renamed(statement.body(), Set.of()));
            return;
        }
        Mapping mapping = new Mapping(sorts, List.of(), List.of());
        Map<String, String> mapped = new HashMap<>();
        variables.forEach((name, sort) -> mapped.put(name, mapping.sort(sort)));
        Expression left = new StatementParser(
                        new Grammar(source), tokens.subList(1, split), variables, catalogue.budget())
                .term(kind -> true);
        List<String> names = left.variables().stream().map(Expression.Var::name).toList();
        if (!(left instanceof Expression.Call call) || !left.variables().equals(left.arguments())) {
            throw new Malformed(
                    Code.SYNTAX, statement.span(), "expected an operator applied to variables before `to term`");
        }
        String kind = image.kinds().of(mapping.sort(call.operator().result()));
        StatementParser parser = new StatementParser(
                new Grammar(image), tokens.subList(split + 2, tokens.size()), mapped, catalogue.budget());
        Expression right = parser.term(kind::equals);
        if (parser.isDoubtful()) {
            throw new Malformed(Code.SYNTAX, statement.span(), "the term has more than one reading; add parentheses");
        } else if (!right.variables().stream().allMatch(variable -> names.contains(variable.name()))) {
            throw new Malformed(Code.BAD_RULE, statement.span(), "the term has a variable that the operator lacks");
        }
        terms.add(new Mapping.Defined(call.operator(), names, right));
    }
}
