package dev.lacuna.internal.ide.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lacuna.internal.ide.Caret;
import dev.lacuna.internal.ide.highlight.SemanticColour;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private static final Caret HALF_TYPED = Caret.in("""
            spec A
              sort N
              ctor 0 : N
              ctor s : N -> N
              op f, g, h : N -> N
              op k : N ->
              var x : N
              rule f(x) -> x
              rule g(0) -> 0
              rule h(s(x), -> f(
              eval f(s(0))
              check valid x = 0
              solve x != x
              eval f(
            end
            """);

    private static Stream<String> lines(OutlineItem item, String indent) {
        return Stream.concat(
                Stream.of(indent + item.label() + (item.status() == Status.NONE ? "" : " " + item.status())),
                item.children().stream().flatMap(child -> lines(child, indent + "  ")));
    }

    @Test
    void halfTypedTextKeepsItsOutlineAndTheOtherVerdicts() {
        assertEquals(
                """
                A NO
                  N
                  0
                  s
                  f YES
                    f(x) -> x
                  g NO
                    g(0) -> 0
                  h UNKNOWN
                  k
                  h(s(x), -> f(
                  eval f(s(0)) YES
                  check valid x = 0 NO
                  solve x != x NO
                  eval f( UNKNOWN""", lines(OutlineItem.allIn(HALF_TYPED.check()).get(0), "").collect(Collectors.joining("\n")));
        assertEquals(
                15,
                lines(OutlineItem.allIn(HALF_TYPED.read().unchecked()).get(0), "")
                        .count());
    }

    @Test
    void halfTypedTextKeepsItsColours() {
        int line = HALF_TYPED.text().indexOf("rule h");
        assertEquals(
                List.of("h OPERATION", "s CONSTRUCTOR", "x VARIABLE", "f OPERATION"),
                SemanticColour.allIn(HALF_TYPED.read()).stream()
                        .filter(colour -> colour.span().offset() > line)
                        .limit(4)
                        .map(colour -> HALF_TYPED.at(colour.span()) + " " + colour.role())
                        .toList());
    }

    @Test
    void soundQueriesShowTheirResults() {
        assertEquals(
                List.of("→ s(0)", "no: x = s(0)", "no solution"),
                Mining.allIn(HALF_TYPED.check()).stream().map(Mining::text).toList());
    }
}
