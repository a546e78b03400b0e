package dev.lacuna.internal.arithmetic.strategy;

import dev.lacuna.internal.arithmetic.algebra.Algebra;
import dev.lacuna.internal.arithmetic.condition.Condition;
import dev.lacuna.internal.arithmetic.condition.Conditions;
import dev.lacuna.internal.arithmetic.linear.FerranteRackoff;
import dev.lacuna.internal.arithmetic.linear.FourierMotzkin;
import dev.lacuna.internal.arithmetic.linear.ModelProjection;
import dev.lacuna.internal.arithmetic.tables.SignTables;
import dev.lacuna.internal.arithmetic.virtual.VirtualSubstitution;
import dev.lacuna.internal.core.budget.GaveUp;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods of elimination over the reals that a query can ask for by name. */
public enum Method {
    FOURIER_MOTZKIN,
    FERRANTE_RACKOFF,
    LOOS_WEISPFENNING,
    PROJECTION,
    SIGN_TABLES,
    CAD;

    public static Method named(String name) {
        return Stream.of(values())
                .filter(method -> method.word().equals(name))
                .findFirst()
                .orElseThrow(() -> GaveUp.because("there is no method `" + name + "`; there are "
                        + Stream.of(values())
                                .map(method -> "`" + method.word() + "`")
                                .collect(Collectors.joining(", "))));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Gives up outside the method's fragment. */
    public Condition eliminate(Condition condition, Algebra algebra) {
        if (this != SIGN_TABLES && this != CAD && !Conditions.isLinear(condition)) {
            throw GaveUp.because(
                    "`" + word()
                            + "` is for linear formulas with rational coefficients, and this is not one; use `cad` or leave the method out");
        }
        return switch (this) {
            case FOURIER_MOTZKIN -> FourierMotzkin.eliminate(condition, algebra);
            case FERRANTE_RACKOFF -> FerranteRackoff.method(algebra).eliminate(condition);
            case LOOS_WEISPFENNING ->
                VirtualSubstitution.loosWeispfenning(algebra).eliminate(condition);
            case PROJECTION -> new ModelProjection(algebra).eliminate(condition);
            case SIGN_TABLES -> SignTables.method(algebra).eliminate(condition);
            case CAD -> new Reals(algebra).decompose(condition);
        };
    }
}
