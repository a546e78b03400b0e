package dev.lacuna.internal.ide.assist;

import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.print.Printer;
import dev.lacuna.internal.ide.assist.Proposal.Kind;
import dev.lacuna.internal.ide.edit.Snippet;
import dev.lacuna.internal.ide.sketch.Sketch;
import dev.lacuna.internal.ide.sketch.SortGuess;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.LinkedSpec;
import dev.lacuna.internal.language.text.Statement;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Profile;
import dev.lacuna.internal.model.Sort;
import dev.lacuna.internal.model.Symbol;
import dev.lacuna.internal.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Proposals inside a term: the operands that fit the expected sort, and the operators that can follow one. */
final class TermAssist {
    private final LinkedSpec spec;
    private final Printer printer;
    private final Proposals proposals;
    private final Tokens tokens;
    private final Statement statement;
    private final int gap;
    private final SortGuess guess;

    /** The declaration's text comes in two parts, without the word that is being typed between them. */
    TermAssist(LinkedSpec spec, String before, String after, Proposals proposals) {
        this.spec = spec;
        this.printer = spec.located().printer();
        this.proposals = proposals;
        this.tokens = Tokens.of(before + " ? " + after);
        this.statement = new Statement(0, tokens.size() - 1);
        this.gap = tokens.from(before.length());
        this.guess = new SortGuess(tokens, statement, spec.specification());
    }

    void operands() {
        List<Sketch> path = Sketch.of(tokens, statement).pathTo(gap);
        boolean rule = tokens.kind(0) == TokenKind.RULE;
        boolean leftSide = rule && !hasBefore(TokenKind.ARROW);
        boolean head = leftSide && gap == 1;
        List<Sort> expected = head ? List.of() : guess.expected(path);
        boolean applied = tokens.kind(gap + 1) == TokenKind.OPEN;
        if (!applied) {
            variables(expected, rule && !leftSide && !hasBefore(TokenKind.IF));
        }
        for (Symbol symbol : spec.specification().signature().symbols()) {
            symbol.profiles().stream()
                    .filter(profile -> guess.fits(profile.result(), expected))
                    .filter(profile -> !leftSide || head || profile.isConstructor())
                    .filter(profile -> !head || profile.role() != Profile.Role.BUILT_IN)
                    .forEach(profile -> symbol(profile, applied));
        }
        if (guess.isFormula(path)) {
            proposals.keywords("forall ", "exists ");
        }
    }

    /** A right side can use only the variables that the rest of its rule has. */
    private void variables(List<Sort> expected, boolean rightSide) {
        Set<String> used =
                IntStream.range(0, tokens.size()).mapToObj(tokens::name).collect(Collectors.toSet());
        for (Variable variable : guess.variables()) {
            if (guess.fits(variable.sort(), expected) && (!rightSide || used.contains(variable.name()))) {
                String name = Notation.LACUNA.name(variable.name());
                proposals.add(name, Kind.VARIABLE, printer.sort(variable.sort()), "", Snippet.of(name));
            }
        }
    }

    private void symbol(Profile profile, boolean applied) {
        Fixity fixity = Fixity.of(profile.name(), profile.arguments().size());
        List<Snippet> arguments = profile.arguments().stream()
                .map(sort -> Snippet.stop(printer.sort(sort)))
                .toList();
        String name = fixity == Fixity.APPLICATION ? Notation.LACUNA.symbolName(profile.name()) : profile.name();
        Snippet text =
                switch (fixity) {
                    case APPLICATION ->
                        applied || arguments.isEmpty()
                                ? Snippet.of(name)
                                : Snippet.of(name + "(")
                                        .then(Snippet.join(", ", arguments))
                                        .then(")");
                    case NEGATION -> Snippet.of(name).then(arguments.get(0));
                    default -> enclosed(Snippet.join(" " + name + " ", arguments));
                };
        if (!applied || (fixity == Fixity.APPLICATION && !arguments.isEmpty())) {
            add(name, profile, text);
        }
    }

    private Snippet enclosed(Snippet infix) {
        return tokens.kind(gap - 1).isOperator() || tokens.kind(gap + 1).isOperator()
                ? Snippet.of("(").then(infix).then(")")
                : infix;
    }

    /** The operators whose left argument can be a term that ends before the caret, and what else can go on from there. */
    void continuations() {
        List<Sort> ending = new ArrayList<>();
        Optional<Sketch> next = Optional.of(Sketch.of(tokens, new Statement(0, gap - 1)));
        while (next.isPresent()) {
            Sketch part = next.get();
            boolean open = part.form() == Sketch.Form.NAMED
                    && !part.operands().isEmpty()
                    && part.operands().get(part.operands().size() - 1).outerLast() == part.last();
            if (!open) {
                ending.addAll(guess.possible(part));
            }
            next = part.operands().stream()
                    .filter(operand -> operand.outerLast() == gap - 1)
                    .findFirst();
        }
        spec.specification().signature().symbols().stream()
                .filter(symbol -> symbol.arity() == 2 && Fixity.of(symbol.name(), 2) != Fixity.APPLICATION)
                .flatMap(symbol -> symbol.profiles().stream())
                .filter(profile -> ending.stream()
                        .anyMatch(sort -> guess.fits(sort, profile.arguments().subList(0, 1))))
                .forEach(profile -> add(profile.name(), profile, Snippet.of(profile.name() + " ")));
        if (tokens.kind(0) == TokenKind.RULE && !hasBefore(TokenKind.IF)) {
            proposals.keywords(hasBefore(TokenKind.ARROW) ? new String[] {"if ", "otherwise"} : new String[] {"-> "});
        }
    }

    private void add(String name, Profile profile, Snippet text) {
        String written = printer.profile(profile);
        proposals.add(
                name,
                profile.isConstructor() ? Kind.CONSTRUCTOR : Kind.OPERATION,
                written.substring(name.length() + " : ".length()),
                spec.definition(profile).map(Definition::documentation).orElse(""),
                text);
    }

    private boolean hasBefore(TokenKind kind) {
        return IntStream.range(0, gap).anyMatch(token -> tokens.kind(token) == kind);
    }
}
