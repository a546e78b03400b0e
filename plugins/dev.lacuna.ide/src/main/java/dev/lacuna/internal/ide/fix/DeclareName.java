package dev.lacuna.internal.ide.fix;

import dev.lacuna.internal.core.budget.DeepStack;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.spec.Specification;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.ide.sketch.Sketch;
import dev.lacuna.internal.ide.sketch.SortGuess;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Declares an unknown name with the profile that its use suggests. A sort that nothing suggests is guessed, and is a tab
 * stop.
 */
final class DeclareName {
    private final Unknown unknown;
    private final Tokens tokens;
    private final Specification spec;

    private DeclareName(Unknown unknown) {
        this.unknown = unknown;
        this.tokens = unknown.file().tokens();
        this.spec = unknown.spec().specification();
    }

    static List<Fix> offer(Unknown unknown) {
        DeclareName name = new DeclareName(unknown);
        if (unknown.isSort()) {
            return List.of(
                    name.fix(TokenKind.SORT, Fix.Kind.DECLARE_SORT, Snippet.of(Notation.LACUNA.name(unknown.name()))));
        } else if (name.tokens.kind(unknown.token()) == TokenKind.DECIMAL
                || name.spec.signature().sorts().isEmpty()) {
            return List.of();
        }
        return DeepStack.call(() -> unknown.isInTerms() ? name.inTerm() : name.identity());
    }

    /** The name follows {@code id:}, and has the sort before the bracket. */
    private List<Fix> identity() {
        int bracket = unknown.token();
        while (tokens.kind(bracket) != TokenKind.OPEN_BRACKET) {
            bracket--;
        }
        boolean alone = tokens.kind(unknown.token() - 1) == TokenKind.COLON
                && tokens.kind(unknown.token()) == TokenKind.NAME
                && tokens.kind(unknown.token() + 1) != TokenKind.OPEN;
        return alone
                ? List.of(fix(
                        TokenKind.CTOR,
                        Fix.Kind.DECLARE_CONSTRUCTOR,
                        profile(List.of(), Snippet.of(tokens.written(bracket - 1)))))
                : List.of();
    }

    private List<Fix> inTerm() {
        Sketch whole = Sketch.of(tokens, unknown.declaration());
        SortGuess guess = new SortGuess(tokens, unknown.declaration(), spec);
        List<Sketch> path = whole.pathTo(unknown.token());
        if (path.isEmpty()) {
            // No term has it at its top, so it is a quantifier's variable.
            int use = IntStream.rangeClosed(
                            unknown.token() + 1, unknown.declaration().last())
                    .filter(token -> tokens.name(token).equals(unknown.name()))
                    .findFirst()
                    .orElse(unknown.token());
            return List.of(variable(guess.expected(whole.pathTo(use))));
        }
        List<Snippet> arguments = path.get(path.size() - 1).operands().stream()
                .map(operand -> sort(guess.possible(operand)))
                .toList();
        List<Sort> result = guess.isFormula(path) ? truthSorts() : guess.expected(path);
        Snippet profile = profile(arguments, sort(result));
        boolean inLeftSide = IntStream.rangeClosed(
                        unknown.token(), unknown.declaration().last())
                .anyMatch(token -> tokens.kind(token) == TokenKind.ARROW);
        boolean head = inLeftSide
                && path.size() > 1
                && tokens.kind(path.get(path.size() - 2).token()) == TokenKind.ARROW;
        List<Fix> fixes = new ArrayList<>();
        if (arguments.isEmpty() && !head && !Character.isDigit(unknown.name().charAt(0))) {
            fixes.add(variable(result));
        }
        fixes.add(fix(TokenKind.OP, Fix.Kind.DECLARE_OPERATION, profile));
        if (result.stream().limit(1).allMatch(sort -> MakeConstructor.mayGrow(sort, spec))) {
            boolean likelier = !head && (inLeftSide || arguments.isEmpty());
            fixes.add(fixes.size() - (likelier ? 1 : 0), fix(TokenKind.CTOR, Fix.Kind.DECLARE_CONSTRUCTOR, profile));
        }
        return fixes;
    }

    private List<Sort> truthSorts() {
        return spec.signature().symbolsNamed("true").stream()
                .map(symbol -> symbol.profiles().get(0).result())
                .toList();
    }

    private Fix variable(List<Sort> sorts) {
        return fix(
                TokenKind.VAR,
                Fix.Kind.DECLARE_VARIABLE,
                Snippet.of(Notation.LACUNA.name(unknown.name()) + " : ").then(sort(sorts)));
    }

    private Snippet profile(List<Snippet> arguments, Snippet result) {
        return Snippet.of(tokens.written(unknown.token()) + " : ")
                .then(Snippet.join(", ", arguments))
                .then(arguments.isEmpty() ? "" : " -> ")
                .then(result);
    }

    private Snippet sort(List<Sort> candidates) {
        Sort first = Stream.of(candidates, spec.own().sorts(), spec.signature().sorts())
                .flatMap(List::stream)
                .findFirst()
                .orElseThrow();
        String written = Notation.LACUNA.name(first.name());
        return candidates.size() == 1 ? Snippet.of(written) : Snippet.stop(written);
    }

    private Fix fix(TokenKind keyword, Fix.Kind kind, Snippet declared) {
        return unknown.fix(
                "Declare `" + keyword.spellings().get(0) + " " + declared.text().replace("`", "") + "`",
                kind,
                draft -> draft.declare(keyword, unknown.name(), declared));
    }
}
