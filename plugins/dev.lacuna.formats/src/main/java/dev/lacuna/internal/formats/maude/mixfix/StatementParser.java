package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.formats.maude.model.Condition;
import dev.lacuna.internal.formats.maude.model.Equation;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Parses the terms of one statement. */
public final class StatementParser {
    private final Grammar grammar;
    private final List<Token> tokens;
    private final Chart chart;
    private final Map<Integer, List<List<Supplier<Condition>>>> conditions = new HashMap<>();
    private final IdentityHashMap<Expression, Span> spans = new IdentityHashMap<>();
    private Optional<Span> ambiguity = Optional.empty();
    private boolean doubtful;
    private int reached;

    /** There is at least one token. The variables are the declared ones, with their sorts. */
    public StatementParser(Grammar grammar, List<Token> tokens, Map<String, String> variables, Budget budget) {
        budget.checkCancelled();
        this.grammar = grammar;
        this.tokens = tokens;
        this.chart = new Chart(grammar, tokens, new Atoms(grammar, tokens, variables), budget);
    }

    /** Tokens that have more than one reading. */
    public Optional<Span> ambiguity() {
        return ambiguity;
    }

    /** Whether Maude may have chosen another reading. */
    public boolean isDoubtful() {
        return doubtful;
    }

    /** Where each part of the result stands. */
    public IdentityHashMap<Expression, Span> spans() {
        return spans;
    }

    /** All the tokens as a term, whose kind passes the test. */
    public Expression term(Predicate<String> kind) {
        return build(only(terms(0).stream()
                .filter(node -> node.end == tokens.size() && kind.test(node.kind))
                .toList()));
    }

    public Equation equation(boolean conditional, boolean otherwise) {
        List<Supplier<Equation>> readings = new ArrayList<>();
        for (Node left : terms(0)) {
            for (Node right : sees(left.end, "=") ? partners(left) : List.<Node>of()) {
                for (List<Supplier<Condition>> parts : ending(right.end, conditional)) {
                    readings.add(() -> new Equation(
                            build(left),
                            build(right),
                            parts.stream().map(Supplier::get).toList(),
                            otherwise));
                }
            }
        }
        return only(readings).get();
    }

    /** The sort that a membership axiom gives. */
    public String membership(boolean conditional) {
        List<String> sorts = new ArrayList<>();
        for (Node term : terms(0)) {
            if (sees(term.end, ":")) {
                chart.sortsAfter(term).stream()
                        .filter(type -> !ending(type.end(), conditional).isEmpty())
                        .forEach(type -> sorts.add(type.name()));
            }
        }
        return only(sorts);
    }

    /** The operators that may be at the top of an equation that has an error further on, or several readings. */
    public List<Operator> heads() {
        return terms(0).stream()
                .filter(left -> sees(left.end, "="))
                .flatMap(left -> left.heads().stream())
                .toList();
    }

    private List<Node> terms(int start) {
        return chart.terms(start, Family.ANY_PRECEDENCE);
    }

    private List<Node> partners(Node left) {
        return terms(left.end + 1).stream()
                .filter(right -> right.kind.equals(left.kind))
                .toList();
    }

    private boolean sees(int at, String word) {
        chart.step();
        reached = Math.max(reached, at);
        return chart.word(at).equals(word);
    }

    private List<List<Supplier<Condition>>> ending(int at, boolean conditional) {
        if (!sees(at, conditional ? "if" : "")) {
            return List.of();
        }
        return conditional ? conditions(at + 1) : List.of(List.of());
    }

    /** At most two readings of the rest of the tokens. */
    private List<List<Supplier<Condition>>> conditions(int start) {
        List<List<Supplier<Condition>>> known = conditions.get(start);
        if (known != null) {
            return known;
        } else if (conditions.size() > DeepStack.MAX_NESTING) {
            throw new Malformed(Code.LIMIT, tokens.get(0).span(), "this condition has more than 10,000 parts");
        }
        List<List<Supplier<Condition>>> readings = new ArrayList<>();
        conditions.put(start, readings);
        for (Node first : terms(start)) {
            if (grammar.truthKind().filter(first.kind::equals).isPresent()) {
                goOn(() -> new Condition.Holds(build(first)), first.end, readings);
            }
            boolean matching = sees(first.end, ":=");
            if (matching || sees(first.end, "=")) {
                for (Node second : partners(first)) {
                    goOn(() -> new Condition.Equal(build(first), build(second), matching), second.end, readings);
                }
            } else if (sees(first.end, ":")) {
                for (Atoms.Type type : chart.sortsAfter(first)) {
                    goOn(
                            () -> new Condition.Holds(new Expression.SortTest(build(first), type.name())),
                            type.end(),
                            readings);
                }
            }
        }
        return readings;
    }

    private void goOn(Supplier<Condition> first, int at, List<List<Supplier<Condition>>> readings) {
        for (List<Supplier<Condition>> rest : sees(at, "/\\") ? conditions(at + 1) : ending(at, false)) {
            if (readings.size() < 2) {
                readings.add(Stream.concat(Stream.of(first), rest.stream()).toList());
            }
        }
    }

    private <T> T only(List<T> readings) {
        if (readings.isEmpty()) {
            throw noReading();
        } else if (readings.size() > 1) {
            ambiguity = Optional.of(Token.span(tokens));
            doubtful = true;
        }
        return readings.get(0);
    }

    private Expression build(Node root) {
        return root.expression((node, term) -> {
            Span span = Token.span(tokens.subList(node.start, node.end));
            spans.putIfAbsent(term, span);
            if (node.isAmbiguous() && (ambiguity.isEmpty() || (node.isDoubtful() && !doubtful))) {
                ambiguity = Optional.of(span);
            }
            doubtful |= node.isDoubtful();
        });
    }

    private Malformed noReading() {
        int at = Math.max(reached, chart.furthest());
        if (at >= tokens.size()) {
            return new Malformed(
                    Code.SORT_ERROR,
                    Token.span(tokens),
                    "this has no reading: it ends too early, or the sorts or precedences of its parts do not fit");
        }
        Token token = tokens.get(at);
        return grammar.knows(token.text()) || chart.startsTerm(at)
                ? new Malformed(
                        Code.SYNTAX,
                        token.span(),
                        "no reading gets past `" + token.text() + "`; check the sorts and precedences before it")
                : new Malformed(
                        Code.UNRESOLVED,
                        token.span(),
                        "`" + token.text() + "` is no variable, and no part of a declared operator");
    }
}
