package dev.lacuna.internal.ide.hover;

import dev.lacuna.internal.arithmetic.algebra.Root;
import dev.lacuna.internal.core.budget.Budget;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.core.spec.Query;
import dev.lacuna.internal.language.LacunaProject;
import dev.lacuna.internal.language.ReadFile;
import dev.lacuna.internal.language.text.Tokens;
import dev.lacuna.internal.model.Numeral;
import dev.lacuna.internal.model.Sort;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the {@code root} literals in a text, whether a user wrote it or a report printed it, and approximates them. */
final class Irrationals {
    private static final int MOST_APPROXIMATED = 6;
    private static final long STEPS_FOR_A_LITERAL = 1_000_000;

    private Irrationals() {}

    /** Whether {@code root} with two arguments is a literal at the offset; a spec's own operation hides it. */
    static boolean occurAt(ReadFile file, int offset) {
        return file.specAt(offset)
                .map(spec -> spec.specification().signature())
                .filter(signature -> signature.isNumeric(new Sort("Real"))
                        && signature.symbolsNamed("root").stream().noneMatch(symbol -> symbol.arity() == 2))
                .isPresent();
    }

    static Stream<Span> literals(Tokens tokens) {
        return IntStream.range(0, tokens.size() - 1)
                .filter(token -> tokens.name(token).equals("root")
                        && tokens.written(token + 1).equals("("))
                .boxed()
                .flatMap(token -> closing(tokens, token + 1).map(last -> tokens.span(token, last)).stream());
    }

    private static Optional<Integer> closing(Tokens tokens, int opening) {
        int depth = 0;
        for (int token = opening; token < tokens.size() && !tokens.name(token).equals("root"); token++) {
            depth += tokens.written(token).equals("(") ? 1 : 0;
            if (tokens.written(token).equals(")") && --depth == 0) {
                return Optional.of(token);
            }
        }
        return Optional.empty();
    }

    /** The distinct irrational numbers that the texts spell. */
    static List<Root> in(Stream<String> texts) {
        return texts.filter(text -> text.contains("root"))
                .flatMap(text -> literals(Tokens.of(text)).map(span -> text.substring(span.offset(), span.end())))
                .distinct()
                .limit(MOST_APPROXIMATED)
                .flatMap(literal -> value(literal).stream())
                .distinct()
                .toList();
    }

    private static Optional<Root> value(String literal) {
        ReadFile read = new LacunaProject()
                .read(
                        "literal.lac",
                        "spec Literal import Real eval " + literal + " end",
                        Budget.ofSteps(STEPS_FOR_A_LITERAL));
        return read.specs().get(0).specification().own().queries().stream()
                .flatMap(query -> query instanceof Query.Eval eval
                                && eval.term() instanceof Numeral numeral
                                && numeral.value() instanceof Root root
                        ? Stream.of(root)
                        : Stream.empty())
                .findFirst();
    }
}
