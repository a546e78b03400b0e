package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Flat;
import dev.lacuna.internal.formats.maude.model.Instantiation;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.syntax.Cursor;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a module or theory in the order of need: imports, sorts, operators, variables, and then the terms. */
final class ModuleReader {
    private static final Set<String> OBJECTS = Keywords.words("class subclass subclasses attr attrs");

    private final Catalogue.Entry entry;
    private final Catalogue catalogue;
    private final Expressions expressions;
    private final Draft draft;
    private final List<ReadModule.Used> imports = new ArrayList<>();
    private final List<Item.Statement> broken = new ArrayList<>();
    private final List<Map.Entry<Operator, List<Token>>> identities = new ArrayList<>();

    ModuleReader(Catalogue.Entry entry, Catalogue catalogue) {
        this.entry = entry;
        this.catalogue = catalogue;
        expressions = new Expressions(entry, catalogue);
        draft = new Draft(entry);
    }

    ReadModule read() {
        catalogue.budget().checkCancelled();
        readImports();
        draft.each(Set.of("sort", "sorts"), this::sorts, broken::add);
        Kinds declared = new Kinds(draft.parts());
        draft.each(Set.of("subsort", "subsorts"), statement -> subsorts(statement, declared), broken::add);
        draft.each(Set.of("op", "ops", "msg", "msgs"), statement -> operators(statement, declared), broken::add);
        draft.each(
                Set.of("var", "vars"),
                statement -> Phrases.variables(statement.body(), declared, draft.variables),
                statement -> {});
        for (Item.Statement statement : entry.unit().statements()) {
            if (!Keywords.startsStatement(statement.keyword())) {
                draft.report(new Problem(
                        Code.SYNTAX,
                        statement.tokens().get(0).span(),
                        "expected a declaration or a statement before `" + statement.keyword() + "`"));
                broken.add(statement);
            }
        }
        Statements statements = new Statements(draft, catalogue.budget());
        broken.forEach(statements::loseAllIn);
        identities.forEach(identity -> statements.identity(identity.getKey(), identity.getValue()));
        statements.read(entry.unit().isTheory());
        List<Part> parts = draft.parts();
        return new ReadModule(
                entry.unit(),
                new Flat(expressions.parameters(), parts, entry.unit().isTheory()),
                parts.get(parts.size() - 1),
                imports,
                draft.variables,
                draft.places,
                catalogue.replacedIngredient(entry));
    }

    private void readImports() {
        Span name = entry.unit().name().span();
        if (!entry.unit().isTheory()) {
            entry.automatic()
                    .forEach((module, protecting) -> catalogue
                            .module(module, entry)
                            .ifPresent(found -> use(new ReadModule.Used(module, found.parts(), protecting, name))));
        }
        List<Problem> failures = new ArrayList<>();
        attempt(failures, () -> {
            Cursor header = new Cursor(entry.unit().header(), 1);
            expressions.readParameters(header);
            if (!header.atEnd()) {
                throw header.expected("`is`");
            }
        });
        expressions
                .parameters()
                .forEach(parameter ->
                        use(new ReadModule.Used(parameter.name(), Instantiation.copy(parameter), true, name)));
        for (Item.Statement statement : entry.unit().statements()) {
            if (Keywords.IMPORTS.contains(statement.keyword())) {
                attempt(failures, () -> readImport(statement));
            }
        }
        if (entry.unit().keyword().text().startsWith("o")
                || entry.unit().statements().stream().anyMatch(statement -> OBJECTS.contains(statement.keyword()))) {
            failures.add(new Problem(Code.UNSUPPORTED, name, "object-oriented modules are not supported"));
        }
        failures.forEach(draft::report);
        if (!failures.isEmpty()
                || draft.imported.stream().anyMatch(part -> part.loss().everything())) {
            draft.loseImport();
        }
    }

    private static void attempt(List<Problem> failures, Runnable work) {
        try {
            work.run();
        } catch (Malformed malformed) {
            failures.add(malformed.problem());
        }
    }

    private void readImport(Item.Statement statement) {
        Cursor cursor = statement.body();
        Flat module = expressions.closed(cursor);
        cursor.expectEnd();
        List<Token> tokens = statement.tokens().subList(1, statement.tokens().size());
        String name = tokens.stream()
                .map(Token::text)
                .takeWhile(text -> !text.equals("*"))
                .collect(Collectors.joining());
        use(new ReadModule.Used(name, module.parts(), statement.keyword().startsWith("pr"), Token.span(tokens)));
    }

    private void use(ReadModule.Used used) {
        imports.add(used);
        draft.imported.addAll(used.parts());
    }

    private void sorts(Item.Statement statement) {
        Cursor cursor = statement.body();
        do {
            int start = cursor.position();
            String sort = cursor.sort();
            draft.sorts.add(sort);
            draft.places.put(sort, cursor.since(start));
        } while (!cursor.atEnd());
    }

    private void subsorts(Item.Statement statement, Kinds declared) {
        Cursor cursor = statement.body();
        List<String> lower = layer(cursor, declared);
        do {
            cursor.expect("<");
            List<String> upper = layer(cursor, declared);
            for (String below : lower) {
                for (String above : upper) {
                    Part.Inclusion subsort = new Part.Inclusion(below, above);
                    draft.subsorts.add(subsort);
                    draft.places.put(subsort, statement.span());
                }
            }
            lower = upper;
        } while (!cursor.atEnd());
    }

    private static List<String> layer(Cursor cursor, Kinds declared) {
        List<String> sorts = new ArrayList<>();
        do {
            int start = cursor.position();
            sorts.add(cursor.sort());
            Phrases.requireDeclared(sorts.get(sorts.size() - 1), declared, cursor.since(start));
        } while (!cursor.atEnd() && !cursor.sees("<"));
        return sorts;
    }

    private void operators(Item.Statement statement, Kinds declared) {
        Cursor cursor = statement.body();
        List<Token> written = cursor.until(Set.of(":"));
        cursor.expect(":");
        int start = cursor.position();
        List<String> arguments = Phrases.argumentTypes(cursor);
        boolean partial = cursor.next("an arrow").is("~>");
        String result = cursor.type();
        Span types = cursor.since(start);
        Attributes attributes = new Attributes(cursor, arguments.size());
        cursor.expectEnd();
        for (int i = 0; i <= arguments.size(); i++) {
            if (!attributes.polymorphic.contains(i)) {
                Phrases.requireDeclared(i == 0 ? result : arguments.get(i - 1), declared, types);
            }
        }
        boolean builtIn = entry.source().origin() == Part.Origin.BUILT_IN;
        Map.of(
                        Operator.Flag.PARTIAL, partial,
                        Operator.Flag.BUILT_IN, builtIn,
                        Operator.Flag.IN_THEORY, entry.unit().isTheory())
                .forEach((flag, holds) -> attributes.flags.addAll(holds ? Set.of(flag) : Set.of()));
        for (List<Token> tokens : statement.keyword().endsWith("s") ? Phrases.names(written) : List.of(written)) {
            String name = Phrases.name(tokens);
            Operator operator = new Operator(
                    name,
                    List.copyOf(arguments),
                    result,
                    Set.copyOf(attributes.flags),
                    attributes.binding(),
                    builtIn && attributes.hook.isEmpty() ? name : attributes.hook,
                    Set.copyOf(attributes.polymorphic));
            draft.operators.add(operator);
            draft.places.put(operator, Token.span(tokens));
            if (!attributes.identity.isEmpty()) {
                identities.add(Map.entry(operator, attributes.identity));
            }
        }
    }
}
