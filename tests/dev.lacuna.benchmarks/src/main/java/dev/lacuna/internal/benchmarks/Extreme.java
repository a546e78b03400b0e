package dev.lacuna.internal.benchmarks;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Inputs at and past the limits. */
enum Extreme {
    DEEP_TERM("a term 9,000 deep"),
    OPERATORS("a chain of 2,000 operators"),
    LITERALS("65,000 rules on literals"),
    IMPORTS("500 chained imports"),
    TOO_DEEP("a term a million deep");

    private static final String NUMBERS =
            "spec S0 sort N ctor z : N ctor s : N -> N op +, f0 : N, N -> N var x, y : N rule z + y -> y rule s(x) + y -> s(x + y) ";

    private final String description;

    Extreme(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    String text() {
        return switch (this) {
            case DEEP_TERM -> numeral(9_000);
            case TOO_DEEP -> numeral(1_000_000);
            case OPERATORS -> NUMBERS + "rule f0(x, y) -> " + "x + ".repeat(2_000) + "y end";
            case LITERALS ->
                "spec Table import Int op f : Int -> Int\n" + lines(65_000, i -> "rule f(" + i + ") -> " + i) + "end";
            case IMPORTS ->
                NUMBERS + "rule f0(x, y) -> x end\n"
                        + lines(
                                500,
                                i -> "spec S%d import S%d op f%1$d : N, N -> N rule f%1$d(x:N, y:N) -> f%2$d(y, x) end"
                                        .formatted(i + 1, i));
        };
    }

    private static String numeral(int depth) {
        return NUMBERS + "rule f0(x, y) -> " + "s(".repeat(depth) + "x" + ")".repeat(depth) + " end";
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
