package dev.lacuna.internal.ide.navigate;

import dev.lacuna.internal.core.print.Fixity;
import dev.lacuna.internal.core.print.Notation;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.edit.Change;
import dev.lacuna.internal.ide.edit.Edit;
import dev.lacuna.internal.ide.sketch.Binding;
import dev.lacuna.internal.ide.sketch.Sketch;
import dev.lacuna.internal.ide.sketch.Sketch.Form;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.link.Definition;
import dev.lacuna.internal.language.link.Occurrence;
import dev.lacuna.internal.language.text.TokenKind;
import dev.lacuna.internal.language.text.Tokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes a new name over the uses of an old one in one file. Where an operator becomes a function, a function an
 * operator, or the precedence changes, it rearranges the operands and parentheses so that each term keeps its shape.
 */
final class Respelling {
    private final ReadFile file;
    private final Tokens tokens;
    private final String name;
    private final Fixity fixity;
    private final String spelling;
    private final Set<Integer> renamed = new HashSet<>();
    private final Map<Integer, String> before = new HashMap<>();
    private final Map<Integer, String> instead = new TreeMap<>();
    private final Map<Integer, String> after = new HashMap<>();
    private final Set<Integer> tightened = new HashSet<>();

    Respelling(ReadFile file, Set<Definition> family, String name) {
        this.file = file;
        this.tokens = file.tokens();
        this.name = name;
        this.fixity = family.iterator().next().subject() instanceof Definition.OfProfile of
                ? Fixity.of(name, of.profile().arguments().size())
                : Fixity.APPLICATION;
        boolean symbol = family.iterator().next().subject() instanceof Definition.OfProfile;
        this.spelling = fixity != Fixity.APPLICATION
                ? name
                : symbol ? Notation.LACUNA.symbolName(name) : Notation.LACUNA.name(name);
        for (Occurrence use : file.occurrences()) {
            if (family.contains(use.definition())) {
                renamed.add(tokens.from(use.span().offset()));
            }
        }
    }

    Change change() {
        renamed.forEach(token -> instead.put(token, spelling));
        if (fixity != Fixity.APPLICATION
                || renamed.stream().anyMatch(token -> tokens.kind(token).isOperator())) {
            file.outline().sections().stream()
                    .flatMap(section -> section.declarations().stream())
                    .filter(statement -> tokens.kind(statement.first()) == TokenKind.RULE
                            || tokens.kind(statement.first()).startsQuery())
                    .forEach(statement -> reshape(Sketch.of(tokens, statement)));
        }
        Stream.concat(before.keySet().stream(), after.keySet().stream())
                .forEach(token -> instead.putIfAbsent(token, tokens.written(token)));
        List<Edit> edits = new ArrayList<>();
        instead.forEach((token, text) -> {
            boolean tight = tightened.contains(token) && !tokens.startsLine(token);
            String all = before.getOrDefault(token, "") + text + after.getOrDefault(token, "");
            edits.add(new Edit(
                    Span.between(tight ? tokens.end(token - 1) : tokens.start(token), tokens.end(token)),
                    spaced(token, all)));
        });
        return new Change(edits);
    }

    /** Text that stood right against a sign must not run together with it, or with a keyword. */
    private String spaced(int token, String text) {
        boolean touches = token > 0 && tokens.end(token - 1) == tokens.start(token);
        if (tokens.kind(token).isOperator()
                && text.equals(spelling)
                && fixity != Fixity.NEGATION
                && fixity != Fixity.APPLICATION) {
            boolean touchesNext = token + 1 < tokens.size()
                    && tokens.end(token) == tokens.start(token + 1)
                    && tokens.kind(token + 1) != TokenKind.COMMA;
            return (touches ? " " : "") + text + (touchesNext ? " " : "");
        }
        return touches && tokens.kind(token - 1).isKeyword() ? " " + text : text;
    }

    private boolean isRenamed(Sketch part) {
        return renamed.contains(part.token())
                && part.operands().stream().noneMatch(operand -> operand.form() == Form.MISSING)
                && (part.form() == Form.INFIX
                        || part.form() == Form.PREFIX
                        || (part.form() == Form.NAMED
                                && tokens.kind(part.last()) == TokenKind.CLOSE
                                && Fixity.of(name, part.operands().size()) == fixity));
    }

    private Binding binding(Sketch part) {
        return isRenamed(part) ? Binding.of(fixity) : Binding.of(part, tokens);
    }

    private void reshape(Sketch part) {
        if (isRenamed(part)) {
            if (part.form() != Form.NAMED && fixity == Fixity.APPLICATION) {
                toFunction(part);
            } else if (part.form() == Form.NAMED && fixity != Fixity.APPLICATION) {
                toOperator(part);
            }
        }
        for (int i = 0; i < part.operands().size(); i++) {
            Sketch operand = part.operands().get(i);
            if (part.form() != Form.SORTED
                    && operand.form() != Form.MISSING
                    && (isRenamed(part) || isRenamed(operand))) {
                Fixity.Side side = i == 0 && part.operands().size() == 2 ? Fixity.Side.LEFT : Fixity.Side.RIGHT;
                parenthesise(
                        operand,
                        needs(Binding.of(part, tokens), Binding.of(operand, tokens), side),
                        needs(binding(part), binding(operand), side));
            }
            reshape(operand);
        }
    }

    private static boolean needs(Binding outer, Binding inner, Fixity.Side side) {
        return !outer.equals(Binding.of(Fixity.APPLICATION)) && outer.encloses(inner, side);
    }

    private void parenthesise(Sketch operand, boolean wasNeeded, boolean isNeeded) {
        if (isNeeded && operand.parentheses() == 0) {
            before.merge(operand.first(), "(", String::concat);
            after.merge(operand.last(), ")", String::concat);
        } else if (wasNeeded && !isNeeded && operand.parentheses() > 0) {
            instead.put(operand.outerFirst(), "");
            instead.put(operand.outerLast(), "");
        }
    }

    private void toFunction(Sketch part) {
        if (part.form() == Form.INFIX) {
            before.merge(part.first(), spelling + "(", String::concat);
            boolean spaceFollows = tokens.end(part.token()) < tokens.start(part.token() + 1);
            instead.put(part.token(), spaceFollows ? "," : ", ");
            tightened.add(part.token());
        } else {
            instead.put(part.token(), spelling + "(");
        }
        after.merge(part.last(), ")", String::concat);
    }

    private void toOperator(Sketch part) {
        instead.put(part.token() + 1, "");
        instead.put(part.last(), "");
        if (fixity != Fixity.NEGATION) {
            int comma = part.operands().get(0).outerLast() + 1;
            instead.put(part.token(), "");
            instead.put(comma, " " + name + (tokens.end(comma) < tokens.start(comma + 1) ? "" : " "));
        }
    }
}
