package dev.lacuna.internal.core.report;

import dev.lacuna.internal.core.confluence.Divergence;
import dev.lacuna.internal.core.convertibility.StuckCall;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.core.termination.Loop;
import dev.lacuna.internal.core.verdict.MissingCase;
import dev.lacuna.internal.model.Application;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Rule;
import dev.lacuna.internal.model.Sort;

/** Something that an analysis has established about a spec, and that a {@link Review} may withdraw. */
public sealed interface Finding {
    /** On values, the operation is always a value or reducible. */
    record Covered(Profile operation) implements Finding {}

    /** No rule rewrites this call on values. */
    record Gap(Profile operation, Application witness) implements Finding {}

    /** No rule rewrites any call of this case. */
    record Missing(Profile operation, MissingCase calls) implements Finding {}

    /** The calls outside the missing cases are all covered. */
    record NoOtherGap(Profile operation) implements Finding {}

    /** On values, the operation always rewrites to a value. */
    record Convertible(Profile operation) implements Finding {}

    /** This call cannot reach a value. */
    record NotConvertible(Profile operation, StuckCall witness) implements Finding {}

    /** All rewriting ends. */
    record Terminating() implements Finding {}

    /** Rewriting can go round this loop. */
    record Looping(Loop witness) implements Finding {}

    /** The rules are confluent. */
    record Confluent() implements Finding {}

    /** This term has two normal forms. */
    record Diverging(Divergence witness) implements Finding {}

    /** The rule rewrites no call on values. */
    record Unreachable(Rule rule) implements Finding {}

    /** The sort has no value. */
    record Empty(Sort sort) implements Finding {}

    /** A declaration or rule adds a value to an imported sort, or makes two equal. */
    record Unprotected() implements Finding {}

    /** The query has the answer that was found. */
    record Answered(Query query) implements Finding {}
}
