package dev.lacuna.internal.ide.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lacuna.internal.core.report.Code;
import dev.lacuna.internal.core.report.Problem;
import dev.lacuna.internal.core.report.Span;
import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.Samples;
import dev.lacuna.internal.language.text.Tokens;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static String formatted(String text) {
        return Formatter.format(Caret.in(text, "base.lac", Samples.BASE).read(), "  ")
                .applyTo(text);
    }

    @Test
    void eachDeclarationGetsALineAndTheUsualSpaces() {
        assertEquals("""
                // Above.
                spec A
                  sort N // Beside.
                  ctor 0 : N
                  op -, s : N -> N [partial]

                  // Below one blank line.
                  rule s(-x:N) -> -(0)   // Far.
                    if ~exists y, z : N . y != z
                  // Last.
                end

                spec B
                end
                """, formatted("""

                   // Above.
                spec   A sort N// Beside.
                ctor 0:N op -,s:N->N[ partial ]


                // Below one blank line.
                      rule s ( - x : N )->- ( 0 )   // Far.
                if ~ exists y,z:N.y!=z
                // Last.
                  end spec B end"""));
    }

    @Test
    void aSpecWithASyntaxErrorIsLeftAlone() {
        assertEquals(
                "spec A  rule f( end\r\nspec B\r\n  sort S\r\nend\r\n",
                formatted("spec A  rule f( end\r\nspec B sort S end"));
    }

    @Test
    void itChangesOnlySpaceKeepsTheErrorsAndIsIdempotent() {
        int changed = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String text = seed % 2 == 0 ? Samples.mutated(random) : respaced(random);
            String once = formatted(text);
            assertEquals(words(text), words(once), text);
            assertEquals(errors(text), errors(once), text);
            assertEquals(once, formatted(once), text);
            changed += once.equals(text) ? 0 : 1;
        }
        assertTrue(changed > 100);
    }

    private static String respaced(Random random) {
        Tokens tokens = Tokens.of(Samples.RICH);
        List<String> gaps = List.of(" ", " ", " ", "  ", "\t", "\n", "\r\n\r\n\r\n", " // note \n", "\n// line\n\n");
        return IntStream.range(0, tokens.size())
                .mapToObj(token -> gaps.get(random.nextInt(gaps.size())) + tokens.written(token))
                .collect(Collectors.joining());
    }

    /** The tokens and the comments, in their order. */
    private static List<String> words(String text) {
        Tokens tokens = Tokens.of(text);
        return Stream.concat(IntStream.range(0, tokens.size()).mapToObj(tokens::span), tokens.comments().stream())
                .sorted(Comparator.comparingInt(Span::offset))
                .map(span -> text.substring(span.offset(), span.end()))
                .toList();
    }

    private static List<Code> errors(String text) {
        return Caret.in(text, "base.lac", Samples.BASE).read().problems().stream()
                .map(Problem::code)
                .toList();
    }
}
