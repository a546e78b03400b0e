package dev.lacuna.internal.model;

import java.util.Optional;
import java.util.stream.Stream;

/** What an operation computes that no rule defines. */
public enum BuiltIn {
    NEGATION("-", 1),
    SUM("+", 2),
    DIFFERENCE("-", 2),
    PRODUCT("*", 2),
    /** Over the integers, the quotient that leaves a remainder which is not negative. */
    QUOTIENT("/", 2),
    REMAINDER("%", 2),
    POWER("^", 2),
    LESS("<", 2),
    AT_MOST("<=", 2),
    GREATER(">", 2),
    AT_LEAST(">=", 2);

    private final String operator;
    private final int arity;

    BuiltIn(String operator, int arity) {
        this.operator = operator;
        this.arity = arity;
    }

    /** The one that the library writes with this operator. */
    public static BuiltIn spelled(String operator, int arity) {
        return Stream.of(values())
                .filter(builtIn -> builtIn.operator.equals(operator) && builtIn.arity == arity)
                .findFirst()
                .orElseThrow();
    }

    /** That of the term's top symbol, if it has one. */
    public static Optional<BuiltIn> of(Term term) {
        return term instanceof Application call ? call.symbol().builtIn() : Optional.empty();
    }

    /** The name that the library gives it. */
    public String operator() {
        return operator;
    }

    public boolean isComparison() {
        return this == LESS || this == AT_MOST || this == GREATER || this == AT_LEAST;
    }
}
