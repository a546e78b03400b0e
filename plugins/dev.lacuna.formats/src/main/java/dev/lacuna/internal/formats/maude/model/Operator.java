package dev.lacuna.internal.formats.maude.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One declaration of an operator. Sorts are names, and a kind is one of its sorts in brackets.
 *
 * @param hook the {@code id-hook} of a special operator; for any other built-in one, the name that it was declared with
 * @param polymorphic the arguments, counted from 1, that may have any kind; 0 is the result
 */
public record Operator(
        String name,
        List<String> arguments,
        String result,
        Set<Flag> flags,
        Binding binding,
        String hook,
        Set<Integer> polymorphic) {
    public static final String SUCCESSOR = "SuccSymbol";
    public static final String MINUS = "MinusSymbol";
    public static final String DIVISION = "DivisionSymbol";
    public static final String STRINGS = "StringSymbol";
    public static final String QIDS = "QuotedIdentifierSymbol";
    public static final String FLOATS = "FloatSymbol";
    public static final String TRUE = "SystemTrue";
    public static final String FALSE = "SystemFalse";
    public static final String BRANCH = "BranchSymbol";

    /** The attributes that bear on the meaning, and where the declaration stands. */
    public enum Flag {
        CONSTRUCTOR,
        ASSOC,
        COMM,
        IDEM,
        ITER,
        LEFT_IDENTITY,
        RIGHT_IDENTITY,
        PARTIAL,
        /** It has a strategy other than "all arguments first". */
        LAZY,
        SPECIAL,
        /** {@code pconst}: a constant of a theory, which is called {@code X$c} in a module with the parameter X. */
        PARAMETER_CONSTANT,
        BUILT_IN,
        IN_THEORY
    }

    /** {@code prec} and {@code gather}, as far as they are given; the letters of the latter are joined. */
    public record Binding(OptionalInt precedence, String gather) {
        public static final Binding DEFAULT = new Binding(OptionalInt.empty(), "");
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    /** Whether it stands for all strings, quoted identifiers or floats. */
    public boolean standsForLiterals() {
        return hook.equals(STRINGS) || hook.equals(QIDS) || hook.equals(FLOATS);
    }

    /** The sorts of the arguments, then that of the result. */
    public List<String> sorts() {
        return Stream.concat(arguments.stream(), Stream.of(result)).toList();
    }

    public Operator named(String newName, Binding newBinding) {
        return new Operator(newName, arguments, result, flags, newBinding, hook, polymorphic);
    }

    Operator withSorts(UnaryOperator<String> sorts) {
        return new Operator(
                name, arguments.stream().map(sorts).toList(), sorts.apply(result), flags, binding, hook, polymorphic);
    }
}
