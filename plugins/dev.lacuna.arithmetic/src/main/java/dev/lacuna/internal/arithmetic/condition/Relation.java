package dev.lacuna.internal.arithmetic.condition;

import java.util.List;

/** A set of signs. These are the eight operators of the White-Box algorithm. */
public enum Relation {
    NEVER(0b000),
    LESS(0b001),
    EQUAL(0b010),
    AT_MOST(0b011),
    GREATER(0b100),
    UNEQUAL(0b101),
    AT_LEAST(0b110),
    ALWAYS(0b111);

    private static final List<Relation> BY_BITS = List.of(values());

    private final int bits;

    Relation(int bits) {
        this.bits = bits;
    }

    /** The set with just the sign of this number. */
    public static Relation ofSign(int number) {
        return BY_BITS.get(1 << (Integer.signum(number) + 1));
    }

    public boolean accepts(int number) {
        return ofSign(number).implies(this);
    }

    public boolean implies(Relation other) {
        return (bits & ~other.bits) == 0;
    }

    public Relation and(Relation other) {
        return BY_BITS.get(bits & other.bits);
    }

    public Relation or(Relation other) {
        return BY_BITS.get(bits | other.bits);
    }

    /** The other signs. */
    public Relation not() {
        return BY_BITS.get(bits ^ 0b111);
    }

    /** What holds of the negated number. */
    public Relation mirrored() {
        return BY_BITS.get((bits & 0b010) | (bits >> 2) | ((bits & 1) << 2));
    }

    public boolean isOneSign() {
        return Integer.bitCount(bits) == 1;
    }

    /** The signs of a product. */
    public Relation times(Relation other) {
        Relation product = accepts(0) ? EQUAL : NEVER;
        product = accepts(1) ? product.or(other) : product;
        return accepts(-1) ? product.or(other.mirrored()) : product;
    }
}
