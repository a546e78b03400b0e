package dev.lacuna.internal.formats.maude.mixfix;

import dev.lacuna.internal.formats.maude.model.Family;
import dev.lacuna.internal.formats.maude.model.Kinds;
import dev.lacuna.internal.formats.maude.model.Operator;
import dev.lacuna.internal.formats.maude.model.Vocabulary;
import dev.lacuna.internal.formats.maude.syntax.Lexer;
import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The productions of a module, by the token that tells when to try them. */
public final class Grammar {
    static final int SORT_TEST = 51;

    private static final Set<String> CLOSERS = Set.of("", ")", "=", ":=", ":", "if", "/\\");

    private final Vocabulary vocabulary;
    private final Map<String, List<Production>> starting = new HashMap<>();
    private final Map<String, List<Production>> prefix = new HashMap<>();
    private final Map<String, List<Production>> continuing = new HashMap<>();
    private final Map<String, Integer> before = new HashMap<>();
    private final Map<String, List<Family>> hooked = new HashMap<>();
    private final Set<String> words = new HashSet<>(CLOSERS);
    private final int[] rightEdge = new int[Family.ANY_PRECEDENCE + 1];

    public Grammar(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        Arrays.setAll(rightEdge, precedence -> precedence);
        for (Family family : vocabulary.families()) {
            hooked.computeIfAbsent(family.hook(), key -> new ArrayList<>()).add(family);
            if (!family.first().standsForLiterals()) {
                addPrefixForm(family);
                if (family.isMixfix()) {
                    addMixfixForm(family);
                }
            }
        }
        before.merge(",", Family.IN_CALL, Math::max);
        before.merge("::", SORT_TEST, Math::max);
        before.replaceAll((token, bound) -> reach(bound));
    }

    private String kind(Operator operator, int position) {
        String type = position == 0 ? operator.result() : operator.arguments().get(position - 1);
        return operator.polymorphic().contains(position)
                ? Production.ANY_KIND
                : vocabulary.kinds().of(type);
    }

    private void addPrefixForm(Family family) {
        Operator operator = family.first();
        int arity = operator.arguments().size();
        if (arity == 0 && OperatorNames.items(family.name()).equals(List.of(family.name()))) {
            return;
        }
        List<Production.Slot> slots = new ArrayList<>();
        for (int i = 1; i <= arity; i++) {
            slots.add(Production.Slot.of(i == 1 ? "(" : ","));
            slots.add(Production.Slot.hole(kind(operator, i), Family.IN_CALL));
        }
        if (arity > 0) {
            slots.add(Production.Slot.of(")"));
        }
        boolean repeats = arity == 2 && family.has(Operator.Flag.ASSOC);
        add(
                prefix,
                OperatorNames.asToken(family.name()),
                new Production(slots, kind(operator, 0), 0, operator, repeats));
    }

    private void addMixfixForm(Family family) {
        List<Integer> bounds = family.bounds();
        List<Production.Slot> slots = new ArrayList<>();
        int holes = 0;
        for (String item : OperatorNames.items(family.name())) {
            boolean hole = item.equals(OperatorNames.HOLE);
            holes += hole ? 1 : 0;
            slots.add(
                    hole
                            ? Production.Slot.hole(kind(family.first(), holes), bounds.get(holes - 1))
                            : Production.Slot.of(item));
            words.add(item);
        }
        Production production =
                new Production(slots, kind(family.first(), 0), family.precedence(), family.first(), false);
        boolean leftBare = slots.get(0).isHole();
        add(leftBare ? continuing : starting, slots.get(leftBare ? 1 : 0).token(), production);
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).isHole() && i + 1 < slots.size()) {
                before.merge(slots.get(i + 1).token(), slots.get(i).bound(), Math::max);
            } else if (slots.get(i).isHole()) {
                rightEdge[family.precedence()] =
                        Math.max(rightEdge[family.precedence()], slots.get(i).bound());
            }
        }
    }

    private static void add(Map<String, List<Production>> index, String token, Production production) {
        index.computeIfAbsent(token, key -> new ArrayList<>()).add(production);
    }

    /** The highest precedence of a subterm that ends where a term of at most this precedence does. */
    private int reach(int bound) {
        int highest = bound;
        for (int precedence = 0; precedence <= highest; precedence++) {
            highest = Math.max(highest, rightEdge[precedence]);
        }
        return highest;
    }

    /** The highest precedence of a term that the token can follow, where the empty token is the end. */
    int boundBefore(String token, boolean startsTerm) {
        return CLOSERS.contains(token)
                ? Family.ANY_PRECEDENCE
                : Math.max(before.getOrDefault(token, 0), startsTerm ? before.getOrDefault("", 0) : 0);
    }

    Kinds kinds() {
        return vocabulary.kinds();
    }

    List<Production> startingWith(String token) {
        return starting.getOrDefault(token, List.of());
    }

    /** What may follow the name of an operator that is written as one token. */
    List<Production> afterName(String token) {
        return prefix.getOrDefault(token, List.of());
    }

    /** The productions that have this token after a first hole; for the empty token, those with a second hole there. */
    List<Production> continuingWith(String token) {
        return continuing.getOrDefault(token, List.of());
    }

    List<Family> hooked(String hook) {
        return hooked.getOrDefault(hook, List.of());
    }

    boolean knows(String token) {
        return words.contains(token) || prefix.containsKey(token) || Lexer.standsAlone(token.charAt(0));
    }

    Optional<String> truthKind() {
        return hooked(Operator.TRUE).stream().map(Family::kind).findFirst();
    }
}
