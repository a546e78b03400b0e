package dev.lacuna.internal.language.link;

import dev.lacuna.internal.language.syntax.Phrase;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Formula;
import java.util.ArrayList;
import java.util.List;

/** Builds a formula as it was written, with no simplification. */
final class FormulaReader {
    private final Tokens tokens;
    private final SortChecker sorts;

    FormulaReader(Tokens tokens, SortChecker sorts) {
        this.tokens = tokens;
        this.sorts = sorts;
    }

    static boolean isEquation(Phrase phrase, Tokens tokens) {
        TokenKind kind = tokens.kind(phrase.token());
        return kind == TokenKind.EQUALS || kind == TokenKind.DIFFERS;
    }

    Formula read(Reading reading) {
        if (!reading.meanings.isEmpty() || reading.isBlank()) {
            return sorts.condition(reading);
        }
        TokenKind kind = tokens.kind(reading.phrase.token());
        if (isEquation(reading.phrase, tokens)) {
            Formula equation = sorts.equation(reading.operands.get(0), reading.operands.get(1));
            return kind == TokenKind.EQUALS ? equation : new Formula.Not(equation);
        }
        List<Formula> operands = new ArrayList<>();
        for (Reading operand : reading.operands) {
            operands.add(read(operand));
        }
        return switch (kind) {
            case NOT -> new Formula.Not(operands.get(0));
            case AND -> new Formula.And(operands);
            case OR -> new Formula.Or(operands);
            case IMPLIES -> new Formula.Implies(operands.get(0), operands.get(1));
            case IFF -> new Formula.Iff(operands.get(0), operands.get(1));
            case FORALL -> new Formula.ForAll(reading.bound, operands.get(0));
            case EXISTS -> new Formula.Exists(reading.bound, operands.get(0));
            default -> new Formula.Truth(tokens.name(reading.phrase.token()).equals("true"));
        };
    }
}
