package dev.lacuna.internal.core.print;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** How tightly an operator binds, from loosest to tightest, and to which side. */
public enum Fixity {
    OR(Side.LEFT, "||"),
    AND(Side.LEFT, "&&"),
    COMPARISON(Side.NEITHER, "== < <= > >="),
    LIST(Side.RIGHT, ":: ++"),
    SUM(Side.LEFT, "+ -"),
    PRODUCT(Side.LEFT, "* / %"),
    NEGATION(Side.RIGHT, ""),
    POWER(Side.RIGHT, "^"),
    /** Not an operator: a name, with or without arguments in parentheses. */
    APPLICATION(Side.NEITHER, "");

    /** The side on which a chain of operators groups. */
    public enum Side {
        LEFT,
        RIGHT,
        NEITHER
    }

    private static final Map<String, Fixity> BINARY = new HashMap<>();

    static {
        for (Fixity fixity : values()) {
            Arrays.stream(fixity.operators.split(" "))
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> BINARY.put(name, fixity));
        }
    }

    private final Side side;
    private final String operators;

    Fixity(Side side, String operators) {
        this.side = side;
        this.operators = operators;
    }

    public Side side() {
        return side;
    }

    /** The next level; there is one for every operator. */
    Fixity tighter() {
        return Arrays.stream(values())
                .filter(other -> other.compareTo(this) > 0)
                .findFirst()
                .orElseThrow();
    }

    public static Fixity of(String name, int arity) {
        if (arity == 1 && name.equals("-")) {
            return NEGATION;
        }
        return arity == 2 ? BINARY.getOrDefault(name, APPLICATION) : APPLICATION;
    }
}
