package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.formats.maude.model.Expression;
import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.syntax.Malformed;
import dev.lacuna.internal.formats.maude.syntax.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds all terms that start at a token and stay within a precedence. Those that start with a token of their own come
 * first, and each is then tried as the left operand of the operators that can follow. Results are remembered, and
 * readings of the same tokens with the same kind and precedence are merged, so ambiguity costs polynomial time. A term
 * that the next token cannot follow is dropped at once, which makes chains of infix operators linear.
 */
final class Chart {
    private static final int NOT_YET = Integer.MIN_VALUE;
    private static final int FREE_STEPS = 100_000;
    private static final int MAX_STEPS = 10_000_000;
    private static final int MAX_NODES = 2_500_000;
    private static final Pattern ITERATED = Pattern.compile(".+\\^[1-9][0-9]*");

    private final Grammar grammar;
    private final List<Token> tokens;
    private final Atoms atoms;
    private final Budget budget;
    private final Map<Long, List<Node>> known = new HashMap<>();
    private final int[] boundBefore;
    private int furthest;
    private int steps;
    private int nodes;
    private int nesting;

    Chart(Grammar grammar, List<Token> tokens, Atoms atoms, Budget budget) {
        this.grammar = grammar;
        this.tokens = tokens;
        this.atoms = atoms;
        this.budget = budget;
        boundBefore = new int[tokens.size() + 1];
        Arrays.fill(boundBefore, NOT_YET);
    }

    /** Worked out on demand, since a term that is too deep is given up long before its last token. */
    private int boundBefore(int at) {
        if (boundBefore[at] == NOT_YET) {
            boundBefore[at] = grammar.boundBefore(word(at), startsTerm(at));
        }
        return boundBefore[at];
    }

    String word(int at) {
        return at < tokens.size() ? tokens.get(at).text() : "";
    }

    boolean startsTerm(int at) {
        return at < tokens.size()
                && (word(at).equals("(")
                        || !grammar.startingWith(word(at)).isEmpty()
                        || !grammar.afterName(word(at)).isEmpty()
                        || ITERATED.matcher(word(at)).matches()
                        || !atoms.at(at).isEmpty());
    }

    /** The first token that no reading got past. */
    int furthest() {
        return furthest;
    }

    /** The terms that one call has found so far. */
    private final class Found {
        final int start;
        final int bound;
        final List<Node> list = new ArrayList<>(2);
        final Map<Node.Shape, Node> byShape = new HashMap<>();

        Found(int start, int bound) {
            this.start = start;
            this.bound = bound;
        }

        void add(Node node) {
            furthest = Math.max(furthest, node.end);
            if (node.precedence > boundBefore(node.end)) {
                return;
            } else if (node.depth > DeepStack.MAX_NESTING + 1) {
                throw tooDeep();
            }
            Node earlier = byShape.putIfAbsent(new Node.Shape(start, node.end, node.kind, node.precedence), node);
            if (earlier != null) {
                earlier.rival(node);
            } else if (++nodes > MAX_NODES) {
                throw tooHard();
            } else {
                list.add(node);
            }
        }
    }

    List<Node> terms(int start, int bound) {
        long key = (long) start * (Family.ANY_PRECEDENCE + 1) + bound;
        List<Node> terms = start >= tokens.size() ? List.of() : known.get(key);
        furthest = Math.max(furthest, start);
        if (terms == null) {
            // Each level of a term may have a pair of parentheses of its own.
            if (++nesting > 2 * DeepStack.MAX_NESTING + 2) {
                throw tooDeep();
            }
            Found found = new Found(start, bound);
            seed(found);
            for (int i = 0; i < found.list.size(); i++) {
                extend(found.list.get(i), found);
            }
            nesting--;
            terms = found.list;
            known.put(key, terms);
        }
        return terms;
    }

    private void seed(Found found) {
        int start = found.start;
        String first = word(start);
        atoms.at(start).forEach(found::add);
        for (Production production : grammar.startingWith(first)) {
            if (production.precedence() <= found.bound) {
                match(production, 1, start + 1, List.of(), Production.ANY_KIND, found);
            }
        }
        for (Production production : grammar.afterName(first)) {
            match(production, 0, start + 1, List.of(), Production.ANY_KIND, found);
        }
        if (first.equals("(")) {
            parenthesised(found);
        } else if (word(start + 1).equals("(") && ITERATED.matcher(first).matches()) {
            iterated(first.substring(0, first.lastIndexOf('^')), first.substring(first.lastIndexOf('^') + 1), found);
        }
    }

    private void parenthesised(Found found) {
        for (Node inner : terms(found.start + 1, Family.ANY_PRECEDENCE)) {
            step();
            if (word(inner.end).equals(")")) {
                List<Integer> ends = new ArrayList<>(List.of(inner.end + 1));
                if (word(inner.end + 1).startsWith(".")) {
                    atoms.types(word(inner.end + 1).substring(1), inner.end + 2).stream()
                            .filter(type -> grammar.kinds().of(type.name()).equals(inner.kind))
                            .forEach(type -> ends.add(type.end()));
                }
                for (int end : ends) {
                    Node node = new Node(
                            new Node.Shape(found.start, end, inner.kind, 0), List.of(inner), one -> one.get(0));
                    node.depth = inner.depth;
                    found.add(node);
                }
            }
        }
    }

    /** {@code s_^3(t)}. */
    private void iterated(String name, String count, Found found) {
        for (Production production : grammar.afterName(name)) {
            for (Node inner : terms(found.start + 2, Family.IN_CALL)) {
                if (production.operator().has(Operator.Flag.ITER)
                        && production.operator().arguments().size() == 1
                        && inner.kind.equals(production.kind())
                        && word(inner.end).equals(")")) {
                    int times = count.length() > 5 ? 2 * DeepStack.MAX_NESTING : Integer.parseInt(count);
                    Node node =
                            new Node(new Node.Shape(found.start, inner.end + 1, inner.kind, 0), List.of(inner), one -> {
                                Expression term = one.get(0);
                                for (int i = 0; i < times; i++) {
                                    term = new Expression.Call(production.operator(), List.of(term));
                                }
                                return term;
                            });
                    node.depth = inner.depth + times;
                    found.add(node);
                }
            }
        }
    }

    private void extend(Node left, Found found) {
        if (left.end == tokens.size()) {
            return;
        }
        for (String token : List.of(word(left.end), "")) {
            for (Production production : grammar.continuingWith(token)) {
                step();
                Production.Slot first = production.slots().get(0);
                if (production.precedence() <= found.bound && left.precedence <= first.bound()) {
                    fill(production, 0, left, List.of(), Production.ANY_KIND, found);
                }
            }
        }
        if (word(left.end).equals("::") && left.precedence <= Grammar.SORT_TEST && found.bound >= Grammar.SORT_TEST) {
            grammar.truthKind()
                    .ifPresent(truth -> sortsAfter(left)
                            .forEach(type -> found.add(new Node(
                                    new Node.Shape(found.start, type.end(), truth, Grammar.SORT_TEST),
                                    List.of(left),
                                    one -> new Expression.SortTest(one.get(0), type.name())))));
        }
    }

    /** The sorts of the term's kind that stand one token after it. */
    List<Atoms.Type> sortsAfter(Node term) {
        furthest = Math.max(furthest, term.end + 1);
        return term.end + 1 >= tokens.size()
                ? List.of()
                : atoms.types(word(term.end + 1), term.end + 2).stream()
                        .filter(type -> grammar.kinds().of(type.name()).equals(term.kind))
                        .toList();
    }

    private void match(Production production, int from, int position, List<Node> children, String chosen, Found found) {
        List<Production.Slot> slots = production.slots();
        int slot = from;
        int at = position;
        if (production.repeats() && slot == slots.size() - 1 && word(at).equals(",")) {
            slot -= 2;
        }
        for (; slot < slots.size() && !slots.get(slot).isHole(); slot++, at++) {
            furthest = Math.max(furthest, at);
            if (!word(at).equals(slots.get(slot).token())) {
                return;
            }
        }
        if (slot == slots.size()) {
            complete(production, at, children, chosen, found);
            return;
        }
        for (Node child : terms(at, slots.get(slot).bound())) {
            fill(production, slot, child, children, chosen, found);
        }
    }

    private void fill(Production production, int slot, Node child, List<Node> before, String chosen, Found found) {
        step();
        String declared = production.slots().get(slot).kind();
        boolean any = declared.equals(Production.ANY_KIND);
        String wanted = any ? chosen : declared;
        if (wanted.equals(Production.ANY_KIND) || wanted.equals(child.kind)) {
            if (before.size() > DeepStack.MAX_NESTING) {
                throw tooDeep();
            }
            List<Node> children = new ArrayList<>(before.size() + 1);
            children.addAll(before);
            children.add(child);
            match(production, slot + 1, child.end, children, any ? child.kind : chosen, found);
        }
    }

    private void complete(Production production, int end, List<Node> children, String chosen, Found found) {
        Operator operator = production.operator();
        String kind = production.kind().equals(Production.ANY_KIND) ? chosen : production.kind();
        Node node = new Node(
                new Node.Shape(found.start, end, kind, production.precedence()),
                children,
                arguments ->
                        production.repeats() ? nested(operator, arguments) : new Expression.Call(operator, arguments));
        node.depth += production.repeats() ? children.size() - 2 : 0;
        if (operator.has(Operator.Flag.BUILT_IN)
                && children.size() == 2
                && children.get(0).start == found.start
                && children.get(0).kind.equals(kind)
                && grammar.truthKind().filter(kind::equals).isEmpty()) {
            node.markArithmetic();
        }
        found.add(node);
    }

    private static Expression nested(Operator operator, List<Expression> arguments) {
        Expression term = arguments.get(arguments.size() - 1);
        for (int i = arguments.size() - 2; i >= 0; i--) {
            term = new Expression.Call(operator, List.of(arguments.get(i), term));
        }
        return term;
    }

    /** An ordinary statement is read whatever the time, so that its errors are found. */
    void step() {
        if (++steps > FREE_STEPS && (steps > MAX_STEPS || (steps % 1024 == 0 && budget.isExhausted()))) {
            throw tooHard();
        }
    }

    private Malformed tooDeep() {
        return new Malformed(Code.LIMIT, tokens.get(0).span(), DeepStack.TOO_DEEP);
    }

    private Malformed tooHard() {
        return new Malformed(
                Code.LIMIT,
                tokens.get(0).span(),
                "this statement has too many partial readings; add parentheses, or `prec` and `gather` attributes");
    }
}
