package dev.lacuna.internal.formats.maude.model;

import dev.lacuna.internal.formats.maude.syntax.OperatorNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The declarations of one name over the same kinds. They share all attributes but {@code ctor}. */
public final class Family {
    public static final int ANY_PRECEDENCE = 127;

    /** The highest precedence of an argument in parentheses and commas. */
    public static final int IN_CALL = 95;

    private static final int UNARY = 15;
    private static final int INFIX = 41;

    private final List<Operator> members = new ArrayList<>();
    private final Kinds kinds;

    Family(Kinds kinds) {
        this.kinds = kinds;
    }

    void add(Operator member) {
        members.add(member);
    }

    public List<Operator> members() {
        return Collections.unmodifiableList(members);
    }

    public Operator first() {
        return members.get(0);
    }

    public String name() {
        return first().name();
    }

    public String hook() {
        return first().hook();
    }

    public boolean has(Operator.Flag flag) {
        return members.stream().anyMatch(member -> member.has(flag));
    }

    public String kind() {
        return kinds.of(first().result());
    }

    /** Whether terms can be written with the arguments in the holes of the name, or it is a constant. */
    public boolean isMixfix() {
        return OperatorNames.holes(name()) == first().arguments().size() && !name().equals(OperatorNames.HOLE);
    }

    public int precedence() {
        if (first().arguments().isEmpty() || !isMixfix()) {
            return 0;
        }
        boolean bare = name().startsWith(OperatorNames.HOLE) || name().endsWith(OperatorNames.HOLE);
        return members.stream()
                .flatMapToInt(member -> member.binding().precedence().stream())
                .findFirst()
                .orElse(!bare ? 0 : first().arguments().size() == 1 ? UNARY : INFIX);
    }

    /** The highest precedence that each hole takes: by {@code gather}, or by the defaults of the manual's section 3.9. */
    public List<Integer> bounds() {
        int own = precedence();
        int arity = first().arguments().size();
        for (Operator member : members) {
            if (member.binding().gather().length() == arity) {
                return member.binding()
                        .gather()
                        .chars()
                        .mapToObj(letter -> letter == '&' ? ANY_PRECEDENCE : Math.max(0, letter == 'e' ? own - 1 : own))
                        .toList();
            }
        }
        List<String> items = OperatorNames.items(name());
        List<Integer> bounds = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i).equals(OperatorNames.HOLE)) {
                boolean enclosed = i > 0
                        && i + 1 < items.size()
                        && !items.get(i - 1).equals(OperatorNames.HOLE)
                        && !items.get(i + 1).equals(OperatorNames.HOLE);
                bounds.add(enclosed ? ANY_PRECEDENCE : own);
            }
        }
        if (own > 0 && name().startsWith(OperatorNames.HOLE) && name().endsWith(OperatorNames.HOLE)) {
            if (has(Operator.Flag.ASSOC)) {
                bounds.set(0, own - 1);
            } else if (isInOwnKind(0) && isInOwnKind(arity - 1) && nests(0) != nests(arity - 1)) {
                bounds.set(nests(0) ? arity - 1 : 0, own - 1);
            }
        }
        return bounds;
    }

    private boolean isInOwnKind(int argument) {
        return first().polymorphic().isEmpty()
                && kinds.of(first().arguments().get(argument)).equals(kind());
    }

    private boolean nests(int argument) {
        return members.stream()
                .anyMatch(outer -> outer.has(Operator.Flag.PARTIAL)
                        || members.stream()
                                .anyMatch(inner -> !inner.has(Operator.Flag.PARTIAL)
                                        && kinds.isBelow(
                                                inner.result(),
                                                outer.arguments().get(argument))));
    }
}
