package dev.lacuna.internal.kernel;

import dev.lacuna.internal.model.Formula;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Term;

/** What a theorem can say about a rule system. */
public sealed interface Claim {
    /** Applied to values, the operation is a value or reducible. */
    record Covered(Profile operation) implements Claim {}

    /** Applied to values, the operation rewrites to a value. */
    record Convertible(Profile operation) implements Claim {}

    /** Applied to values, it evaluates to a value of its result sort, whichever rules are chosen. */
    record Total(Profile profile) implements Claim {}

    /** Each instance of the call on values evaluates as expected. */
    record Meets(Proof.Expectation expectation) implements Claim {}

    /** Every operation is convertible. */
    record Complete() implements Claim {}

    /** Applied to normal forms, the symbol's evaluation ends, and so does that of every guard on the way. */
    record Evaluates(Symbol symbol) implements Claim {}

    /** Applied to terms whose rewriting ends, its rewriting ends too, in any order. */
    record Terminates(Symbol symbol) implements Claim {}

    /** All rewriting ends. */
    record Terminating() implements Claim {}

    /** A term whose rewriting ends has just one normal form. */
    record LocallyConfluent() implements Claim {}

    /** No term has two normal forms. */
    record Confluent() implements Claim {}

    /** Every normal form of the sort is a value. */
    record OnlyValues(Sort sort) implements Claim {}

    /** The rule rewrites no call on values. */
    record Unreachable(Rule rule) implements Claim {}

    /** Every ground instance of the term is reducible. */
    record Reducible(Term term) implements Claim {}

    /** The formula holds for all values of its free variables. */
    record Valid(Formula formula) implements Claim {}

    /** The formula holds for all rational trees. */
    record ValidOverTrees(Formula formula) implements Claim {}
}
