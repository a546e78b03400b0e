package dev.lacuna.internal.formats.maude.load;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Severity;
import dev.lacuna.internal.formats.maude.mixfix.Grammar;
import dev.lacuna.internal.formats.maude.mixfix.StatementParser;
import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Part;
import dev.lacuna.internal.formats.maude.model.Vocabulary;
import dev.lacuna.internal.formats.maude.syntax.Item;
import dev.lacuna.internal.formats.maude.syntax.Keywords;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the equations and memberships of a module whose operators are known, and notes what their errors cost. */
final class Statements {
    private static final Set<Operator.Flag> AXIOMS = Set.of(
            Operator.Flag.ASSOC,
            Operator.Flag.COMM,
            Operator.Flag.IDEM,
            Operator.Flag.LEFT_IDENTITY,
            Operator.Flag.RIGHT_IDENTITY);

    private final Draft draft;
    private final Budget budget;
    private final Vocabulary vocabulary;
    private final Grammar grammar;

    /** A statement without its keyword, label and attributes. */
    private record Body(List<Token> tokens, Set<String> attributes) {}

    Statements(Draft draft, Budget budget) {
        this.draft = draft;
        this.budget = budget;
        vocabulary = new Vocabulary(draft.parts());
        grammar = new Grammar(vocabulary);
        draft.operators.forEach(this::checkAxioms);
    }

    private void checkAxioms(Operator operator) {
        List<String> kinds =
                operator.sorts().stream().map(vocabulary.kinds()::of).toList();
        boolean fits = kinds.size() == 3
                && (!operator.has(Operator.Flag.COMM) || kinds.get(0).equals(kinds.get(1)))
                && (!operator.has(Operator.Flag.LEFT_IDENTITY) || kinds.get(1).equals(kinds.get(2)))
                && (!operator.has(Operator.Flag.RIGHT_IDENTITY) || kinds.get(0).equals(kinds.get(2)))
                && (!(operator.has(Operator.Flag.ASSOC) || operator.has(Operator.Flag.IDEM))
                        || Set.copyOf(kinds).size() == 1);
        if (!fits && operator.polymorphic().isEmpty() && AXIOMS.stream().anyMatch(operator::has)) {
            draft.report(new Problem(
                    Code.SORT_ERROR,
                    Objects.requireNonNull(draft.places.get(operator)),
                    "the axioms of `" + operator.name() + "` do not fit its sorts"));
            draft.lostOperators.add(operator);
        }
    }

    /** The axioms of a theory are checked and not kept, since a parameter can be anything that satisfies them. */
    void read(boolean theory) {
        draft.each(Set.of("eq", "ceq", "cq"), statement -> equation(statement, theory), this::loseEquation);
        draft.each(Set.of("mb", "cmb"), this::membership, this::loseAllIn);
    }

    void identity(Operator operator, List<Token> tokens) {
        try {
            int side = operator.has(Operator.Flag.LEFT_IDENTITY) ? 0 : 1;
            String kind = vocabulary
                    .kinds()
                    .of(operator.sorts().get(Math.min(side, operator.arguments().size())));
            StatementParser parser = new StatementParser(grammar, tokens, Map.of(), budget);
            draft.identities.add(new Part.Neutral(operator, parser.term(kind::equals)));
        } catch (Malformed malformed) {
            draft.report(malformed.problem());
            draft.lostOperators.add(operator);
        }
    }

    private static Body body(Item.Statement statement) {
        List<Token> tokens = statement.tokens();
        int start = tokens.size() > 5
                        && tokens.get(1).is("[")
                        && tokens.get(3).is("]")
                        && tokens.get(4).is(":")
                ? 5
                : 1;
        int end = tokens.size();
        if (tokens.get(end - 1).is("]")) {
            int open = end - 1;
            while (open > start && !tokens.get(open).is("[")) {
                open--;
            }
            if (open > start
                    && Keywords.STATEMENT_ATTRIBUTES.contains(
                            tokens.get(open + 1).text())) {
                end = open;
            }
        }
        if (start >= end) {
            throw statement.body().expected("a term");
        }
        Set<String> attributes = IntStream.range(end + 1, tokens.size())
                .filter(i -> !tokens.get(i - 1).is("label"))
                .mapToObj(i -> tokens.get(i).text())
                .collect(Collectors.toSet());
        return new Body(tokens.subList(start, end), attributes);
    }

    private StatementParser parser(Body body) {
        return new StatementParser(grammar, body.tokens(), draft.variables, budget);
    }

    private void equation(Item.Statement statement, boolean theory) {
        Body body = body(statement);
        StatementParser parser = parser(body);
        Equation equation = parser.equation(
                statement.keyword().startsWith("c"),
                body.attributes().contains("owise") || body.attributes().contains("otherwise"));
        List<Expression.Var> unbound = equation.unbound();
        boolean stub = !unbound.isEmpty()
                && unbound.stream().allMatch(variable -> variable.name().equals(Expression.Var.OPEN));
        if (theory || (body.attributes().contains("nonexec") && !stub)) {
            return;
        } else if (equation.left().head().isEmpty()) {
            if (equation.left() instanceof Expression.Var variable) {
                draft.lostSorts.add(variable.sort());
            }
            throw new Malformed(Code.BAD_RULE, statement.span(), "the left side has no operator at its top");
        } else if (!unbound.isEmpty() && !stub) {
            throw new Malformed(
                    Code.BAD_RULE,
                    statement.span(),
                    "the variable `" + unbound.get(0).name() + "` is used before anything binds it");
        }
        parser.ambiguity()
                .ifPresent(span ->
                        draft.report(new Problem(Code.SYNTAX, span, "this has more than one reading; add parentheses")
                                .as(Severity.WARNING)));
        if (parser.isDoubtful()) {
            loseEquation(statement);
            return;
        }
        draft.equations.add(equation);
        draft.places.putAll(parser.spans());
        draft.places.put(equation, statement.span());
    }

    private void membership(Item.Statement statement) {
        Body body = body(statement);
        String sort = parser(body).membership(statement.keyword().startsWith("c"));
        if (!body.attributes().contains("nonexec")) {
            draft.memberships.add(sort);
        }
    }

    private void loseEquation(Item.Statement statement) {
        List<Operator> heads;
        try {
            heads = parser(body(statement)).heads();
        } catch (Malformed unreadable) {
            heads = List.of();
        }
        if (heads.isEmpty()) {
            List<Operator> named = named(statement.tokens().stream()
                    .takeWhile(token -> !token.is("="))
                    .toList());
            List<Operator> defined = named.stream()
                    .filter(operator ->
                            !operator.has(Operator.Flag.CONSTRUCTOR) && !operator.has(Operator.Flag.BUILT_IN))
                    .toList();
            heads = defined.isEmpty() ? named : defined;
        }
        draft.lostOperators.addAll(heads);
    }

    /** For a statement of which nothing is known but its words. */
    void loseAllIn(Item.Statement statement) {
        List<Token> tokens = statement.tokens();
        boolean operator = statement.keyword().startsWith("op");
        draft.lostOperators.addAll(named(
                operator ? tokens.stream().takeWhile(token -> !token.is(":")).toList() : tokens));
        Set<String> words = tokens.stream()
                .dropWhile(
                        token -> operator && !token.is("->") && tokens.stream().anyMatch(other -> other.is("->")))
                .map(Token::text)
                .collect(Collectors.toSet());
        draft.parts().stream()
                .flatMap(part -> part.sorts().stream())
                .filter(sort -> words.contains(sort.replaceFirst("\\{.*", "")))
                .forEach(draft.lostSorts::add);
    }

    /** The operators that could be written with these tokens. */
    private List<Operator> named(List<Token> tokens) {
        Set<String> words = tokens.stream()
                .flatMap(token -> OperatorNames.items(token.text()).stream())
                .collect(Collectors.toCollection(HashSet::new));
        words.add(OperatorNames.HOLE);
        return vocabulary.families().stream()
                .filter(family -> words.containsAll(OperatorNames.items(family.name())))
                .map(Family::first)
                .toList();
    }
}
